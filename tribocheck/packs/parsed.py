"""A file of a pack, once read."""

import re
from copy import copy
from functools import cached_property
from typing import Generic

from tribocheck.model.source_file import SourceFile
from tribocheck.reading.document import AnySchema, Document
from tribocheck.reading.formats import read_document
from tribocheck.units.spellings import latin_look


class Parsed(Generic[AnySchema]):
    """A file is parsed when first needed, since a check uses few of the built-in ones."""

    def __init__(self, file: SourceFile, schema: type[AnySchema], trusted: bool) -> None:
        """`trusted` is for a file of this release, whose `id` and `kind` each stand plainly on a line."""
        self.file, self._schema, self.trusted = file, schema, trusted

    @cached_property
    def document(self) -> Document:
        return read_document(self.file.content, self.file.path or self.file.name)

    @cached_property
    def spec(self) -> AnySchema:
        return self.document.validate(self._schema)

    def narrowed(self, **keys: object) -> "Parsed[AnySchema]":
        """The same file, read as if it had these values under those keys."""
        spec, narrowed = self.spec.model_copy(update=keys), copy(self)
        narrowed.spec = spec
        return narrowed

    def _key(self, name: str) -> str:
        line = re.search(rf'(?m)^{name}: "?([^"#\r\n]+)"?\r?$'.encode(), self.file.content) if self.trusted else None
        return line[1].decode() if line else str(getattr(self.spec, name))

    @cached_property
    def id(self) -> str:
        return self._key("id")

    @cached_property
    def kind(self) -> str:
        """Of a material."""
        return self._key("kind")


def fold_name(name: str) -> str:
    """Blind to letter case, spaces, hyphens and look-alike letters."""
    return re.sub(r"[\s_-]+", "", latin_look(name.upper()))
