"""Where Pango comes from on Windows: the user's own, or else the one in the `gstreamer-libs` wheel."""

import ctypes
import importlib.util
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

OWN_FOLDERS = "WEASYPRINT_DLL_DIRECTORIES"
_NEEDED = ("pangoft2-1.0-0", "pango-1.0-0", "gobject-2.0-0", "fontconfig-1", "harfbuzz", "harfbuzz-0")
# The second holds Microsoft's C++ runtime, which only an administrator could install otherwise.
_WHEELS = ("gstreamer_libs", "gstreamer_ext_runtime")


def _library(folder: str, name: str = _NEEDED[0]) -> str | None:
    """Under the name that MinGW gives it, or MSVC."""
    paths = (str(Path(folder, f"{prefix}{name}.dll")) for prefix in ("lib", ""))
    return next(filter(os.path.isfile, paths), None)


def _loads(folder: str) -> bool:
    """PATH may lead to another program's Pango, which is 32-bit or not whole."""
    library = _library(folder)
    try:
        return library is not None and bool(ctypes.CDLL(str(Path(library).absolute())))
    except OSError:
        return False


def _bundled() -> list[str]:
    found = map(importlib.util.find_spec, _WHEELS)
    return [str(Path(package.origin).with_name("bin")) for package in found if package and package.origin]


def _listed(variables: Mapping[str, str], name: str) -> list[str]:
    return [folder.strip('"') for folder in variables.get(name, "").split(os.pathsep) if folder]


def loader_variables(variables: Mapping[str, str]) -> dict[str, str]:
    """What WeasyPrint needs set, to load one Pango whole. Nothing, where none is known."""
    own, path = _listed(variables, OWN_FOLDERS), _listed(variables, "PATH")
    folders = own if any(map(_library, own)) else next(([folder] for folder in path if _loads(folder)), _bundled())
    if not folders:
        return {}
    # WeasyPrint looks for some names along PATH, one library at a time, and would mix two builds.
    others = [folder for folder in path if not any(_library(folder, name) for name in _NEEDED)]
    return {OWN_FOLDERS: os.pathsep.join(folders), "PATH": os.pathsep.join([*folders, *others])}


@contextmanager
def findable() -> Iterator[None]:
    """For the import of WeasyPrint. Afterwards the variables are the user's again."""
    needed = loader_variables(os.environ)
    before = {name: os.environ[name] for name in needed if name in os.environ}
    os.environ.update(needed)
    try:
        yield
    finally:
        for name in needed.keys() - before.keys():
            del os.environ[name]
        os.environ.update(before)
