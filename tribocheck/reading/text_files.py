"""Bytes to text, in the encodings that editors on Windows produce."""

import codecs
import errno
import re
from contextlib import suppress
from pathlib import Path

from tribocheck.messages import Fault, InputError, Message, Place

LARGEST_FILE = 2_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONSOLE_PAGES = ("cp866", "cp437", "cp850")


# Signs that Russian text lacks, or Cyrillic within a Latin word whose letters have no Cyrillic twins.
_NOT_CYRILLIC = re.compile(
    "[ЂЃЉЊЌЋЏђѓљњќћџЈјЅѕ‚†‡¤¦¬¶\ufffd]|§[А-я]|[A-Za-z]Г[ґў§®]|[А-я]Ґ"
    "|[bdfgijlnqrstuvwz][а-я][a-z]|[A-Za-z][a-z][а-я](?![а-я])"
)


def read_bytes(path: Path, limit: int = LARGEST_FILE) -> bytes:
    try:
        with path.open("rb") as stream:
            content = stream.read(limit + 1)
    except FileNotFoundError as error:
        raise InputError.of(Message("reading.no_file"), path) from error
    except OSError as error:
        if error.errno == errno.EINVAL and re.search(r"[*?]", str(path)):  # on Windows, a pattern that matched nothing
            raise InputError.of(Message("reading.no_file"), path) from error
        raise InputError.of(Message("reading.unreadable", reason=error.strerror or error), path) from error
    if len(content) > limit:
        raise InputError.of(Message("reading.too_large", megabytes=limit // 1_000_000), path)
    return content


def encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # Any bytes decode as Windows-1251, so damaged UTF-8 and other code pages are known by the letters they give.
        if not re.search(rb"(?:[\xd0\xd1][\x80-\xbf]){2}", content) and not _NOT_CYRILLIC.search(
            content.decode("cp1251", "replace")
        ):
            return "cp1251"
    return "utf-8"


def decode(content: bytes, name: str) -> str:
    """The text, with every line ending in a line feed."""
    encoding = encoding_of(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        raise InputError([Fault(Message("reading.bad_encoding"), Place(name, line))]) from error
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if control := re.search("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ufffe\uffff]", text):
        line = text.count("\n", 0, control.start()) + 1
        raise InputError([Fault(Message("reading.not_text", code=f"U+{ord(control[0]):04X}"), Place(name, line))])
    return text


def garbling(content: bytes, name: str) -> list[Fault]:
    """The first place, outside comments, where UTF-8 was taken for a console's code page and saved so."""
    for number, line in enumerate(content.decode(encoding_of(content), "replace").split("\n"), 1):
        for run in re.findall(r"[^\x00-\x7f\ufeff]{2,}", re.split(r"(?:^|\s)#", line)[0]):
            for page in _CONSOLE_PAGES:
                with suppress(UnicodeError):
                    meant = run.encode(page).decode()
                    # Some Russian words are UTF-8 by chance, but of rarer signs.
                    if re.search("[°-·×Α-ωЁ-ё]", meant):
                        return [
                            Fault(Message("reading.garbled", found=run[:40], meant=meant[:20]), Place(name, number))
                        ]
    return []
