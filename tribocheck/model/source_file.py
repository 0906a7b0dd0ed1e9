"""A file that a result rests on, kept byte for byte so that the note can carry it."""

from dataclasses import dataclass

from tribocheck.files import digest
from tribocheck.messages import Text


@dataclass(frozen=True)
class SourceFile:
    name: str  # its place inside a pack, such as materials/steel.yaml
    content: bytes
    pack: str = ""  # empty for the built-in pack
    path: str = ""

    @property
    def digest(self) -> str:
        """The same wherever the file was checked out, whatever its line ends."""
        return digest(self.content.replace(b"\r\n", b"\n"))


@dataclass(frozen=True)
class Amendment:
    """One in force, as a note names it."""

    id: str
    amends: str
    source: Text
    file: SourceFile
