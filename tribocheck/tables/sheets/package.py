"""The XML parts of a zipped workbook."""

import io
import zipfile
from collections.abc import Iterator
from typing import Any

from lxml import etree

from tribocheck.messages import Message, Refusal
from tribocheck.tables.sheets.grid import LARGEST_TABLE


class Package:
    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        if sum(part.file_size for part in self._zip.infolist()) > LARGEST_TABLE:
            raise Refusal(Message("reading.too_large", megabytes=LARGEST_TABLE // 1_000_000))
        self._names = {name.replace("\\", "/").lower(): name for name in self._zip.namelist()}

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._names

    def tree(self, part: str) -> Any:
        return etree.fromstring(self._zip.read(self._names[part.lower()]), etree.XMLParser(resolve_entities=False))

    def elements(self, part: str, *tags: str) -> Iterator[Any]:
        """Each element once it is complete. It is emptied afterwards, so that a large part takes little memory."""
        with self._zip.open(self._names[part.lower()]) as stream:
            for _, element in etree.iterparse(stream, tag=tags, resolve_entities=False):
                yield element
                element.clear()


def local_name(tag: Any) -> str:
    return str(tag).rpartition("}")[2]


def attributes(element: Any) -> dict[str, str]:
    """Without their namespaces, which differ between the editions of a format."""
    return {local_name(key): value for key, value in element.items()}
