"""A file of a pack, once read."""

import re
from dataclasses import dataclass
from typing import Generic

from tribocheck.model.source_file import SourceFile
from tribocheck.reading.document import AnySchema, Document
from tribocheck.units.spellings import latin_look


@dataclass(frozen=True)
class Parsed(Generic[AnySchema]):
    spec: AnySchema
    document: Document
    file: SourceFile


def fold_name(name: str) -> str:
    """Blind to letter case, spaces, hyphens and look-alike letters."""
    return re.sub(r"[\s_-]+", "", latin_look(name.upper()))
