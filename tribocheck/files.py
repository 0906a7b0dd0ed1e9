"""Files in general: where the packaged data lies, safe names and cells, and writing that is never left half done."""

import hashlib
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PureWindowsPath
from typing import BinaryIO

from tribocheck.messages import InputError, Message

WINDOWS_NAMES = sys.platform == "win32"
_DEVICE = r"(?i:con|prn|aux|nul|com\d|lpt\d)"


def packaged(folder: str) -> Path:
    """`rules` or `report_templates`: at the top of a checkout, inside the package once installed."""
    package = Path(__file__).parent
    installed = package / "_data" / folder
    return installed if installed.is_dir() else package.parent / folder


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digest(content: bytes) -> str:
    return "sha256:" + sha256(content)


def refuse_forbidden_name(path: os.PathLike[str] | str) -> None:
    """Windows would give an obscure error, write to a device, or after a colon hide the content in another file."""
    named = PureWindowsPath(path)
    for part in named.parts[bool(named.anchor) :] if WINDOWS_NAMES else ():
        if sign := re.search(r'[<>:"|?*]', part):
            raise InputError.of(Message("reading.forbidden_sign", sign=sign[0]), path)
        if device := re.match(rf"({_DEVICE}) *(\.|$)", part):
            raise InputError.of(Message("reading.device_name", name=device[1].upper()), path)


@contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    """A stream that replaces `path` only when the block ends without an error."""
    refuse_forbidden_name(path)
    draft = path.parent / f".{os.urandom(6).hex()}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(path)
    except OSError as error:
        raise InputError.of(Message("reading.unwritable", reason=error.strerror or error), path) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def write_atomically(path: Path, content: bytes) -> None:
    with atomic_file(path) as stream:
        stream.write(content)


def file_name(*parts: str) -> str:
    """The parts as one readable name, without a suffix, that is safe on Windows too."""
    words = "_".join(re.sub(r"[^\w.-]+", "-", part)[:40].strip("-.") for part in parts if part)
    return re.sub(rf"^(?={_DEVICE}(\.|$))", "_", words.strip("_")) or "_"


def inert(cell: str) -> str:
    """A CSV cell that no spreadsheet will run as a formula. A signed number stays a number."""
    start = cell.lstrip()[:1]
    risky = cell[:1] in ("\t", "\r") or (start and start in "=+-@＝＋－＠")
    return "'" + cell if risky and not re.fullmatch(r"\s*[-+][0-9]*[.,]?[0-9]+([eE][-+]?[0-9]+)?\s*", cell) else cell
