"""A file of a pack, once read."""

import re
from contextlib import suppress
from copy import copy
from functools import cached_property
from itertools import pairwise
from typing import Generic

import yaml

from tribocheck.messages.words import YAML_LOADER
from tribocheck.model.source_file import SourceFile
from tribocheck.reading.document import AnySchema, Document
from tribocheck.reading.formats import read_document
from tribocheck.units.spellings import latin_look


class Parsed(Generic[AnySchema]):
    """A file is parsed when first needed, since a check uses few of the built-in ones."""

    def __init__(self, file: SourceFile, schema: type[AnySchema], trusted: bool) -> None:
        """`trusted` is for a file of this release, whose `id` and `kind` may be taken before it is validated."""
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
        """The text under a top-level key. A trusted file is read only so far: all of them in full would take 0.3 s."""
        with suppress(yaml.YAMLError):  # `spec` reports it, with its place
            for key, value in pairwise(yaml.parse(self.file.content, YAML_LOADER) if self.trusted else ()):
                is_top_level = key.start_mark is not None and key.start_mark.column == 0
                if is_top_level and getattr(key, "value", None) == name and isinstance(value, yaml.ScalarEvent):
                    return str(value.value)
        return str(getattr(self.spec, name))

    @cached_property
    def id(self) -> str:
        return self._key("id")

    @cached_property
    def kind(self) -> str:
        """The kind of a material."""
        return self._key("kind")


def fold_name(name: str) -> str:
    """A name as it is compared: blind to letter case, spaces, hyphens and look-alike letters."""
    return re.sub(r"[\s_-]+", "", latin_look(name.upper()))
