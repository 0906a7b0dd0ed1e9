"""A temporary folder from which Fontconfig can take fonts. On Windows its path must be ASCII."""

import ctypes
import gc
import os
import shutil
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

ASCII_ONLY = sys.platform == "win32"
_PAUSES = (0, 0.02, 0.1, 0.3, 0.6)  # seconds


def _short_name(folder: str) -> str:
    """Like C:\\Users\\5D29~1, where the volume keeps such names."""
    if sys.platform == "win32":
        name = ctypes.create_unicode_buffer(32768)
        if ctypes.windll.kernel32.GetShortPathNameW(folder, name, len(name)):
            return name.value
    return folder


def _places() -> Iterator[str]:
    """The user's own first, then those in which Windows lets any user make a folder."""
    with suppress(OSError):
        own = tempfile.gettempdir()
        yield own if own.isascii() else _short_name(own)
    if ASCII_ONLY:
        for variable, below in (("PROGRAMDATA", ""), ("PUBLIC", ""), ("SYSTEMROOT", "Temp")):
            if folder := os.environ.get(variable):
                yield str(Path(folder, below))


def _made() -> Path:
    for place in _places():
        if place.isascii() or not ASCII_ONLY:
            # Not by mkdtemp, which on Windows tries name after name in a folder that is closed to the user.
            folder = Path(place, f"tribocheck-{os.urandom(6).hex()}")
            with suppress(OSError):
                folder.mkdir(mode=0o700)
                return folder
    raise FileNotFoundError("no temporary folder for fonts")


def _remove(folder: Path) -> None:
    """Windows keeps a font's file until Pango's objects are collected, or the process that had them is gone."""
    for pause in _PAUSES:
        time.sleep(pause)
        shutil.rmtree(folder, ignore_errors=True)
        if not os.path.lexists(folder):
            return
        gc.collect()


@contextmanager
def scratch_folder() -> Iterator[Path]:
    folder = _made()
    try:
        yield folder
    finally:
        _remove(folder)
