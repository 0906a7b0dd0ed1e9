"""The XML parts of a zipped workbook."""

import io
import zipfile
from collections.abc import Callable, Iterator
from operator import itemgetter

from lxml import etree

from tribocheck.messages import Message, Refusal
from tribocheck.tables.sheets.grid import LARGEST_TABLE

Element = etree._Element
_ENCRYPTED = 0x1
# `element[:]`: a list is quicker to make than an iterator.
children_of: Callable[[Element], list[Element]] = itemgetter(slice(None))


class Package:
    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        if sum(part.file_size for part in self._zip.infolist()) > LARGEST_TABLE:
            raise Refusal(Message("cells.too_large_unpacked", megabytes=LARGEST_TABLE // 1_000_000))
        if any(part.flag_bits & _ENCRYPTED for part in self._zip.infolist()):
            raise Refusal(Message("tables.locked_workbook"))
        self._names = {name.replace("\\", "/").lower(): name for name in self._zip.namelist()}

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._names

    def _name(self, part: str) -> str:
        if part not in self:
            raise Refusal(Message("cells.missing_part", part=part))
        return self._names[part.lower()]

    def read(self, part: str) -> bytes:
        with self._zip.open(self._name(part)) as stream:
            # No more than the archive declares, which is what the limit was checked against.
            return stream.read(self._zip.getinfo(self._name(part)).file_size + 1)

    def tree(self, part: str) -> Element:
        return etree.fromstring(self.read(part), etree.XMLParser(resolve_entities=False))

    def elements(self, part: str, *tags: str) -> Iterator[Element]:
        """Each element once it is complete. It is emptied afterwards, so that a large part takes little memory."""
        with self._zip.open(self._name(part)) as stream:
            for _, element in etree.iterparse(stream, tag=tags, resolve_entities=False):
                yield element
                element.clear()


def local_name(tag: object) -> str:
    return str(tag).rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    """Without their namespaces, which differ between the editions of a format."""
    return {local_name(key): str(value) for key, value in element.items()}
