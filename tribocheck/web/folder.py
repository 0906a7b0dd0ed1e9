"""The folder of cases that the page works in.

It has no folders within it: one of those could have works standards of its own, which the page has not loaded.
"""

import datetime
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from tribocheck.files import file_name, sha256, write_atomically
from tribocheck.messages import InputError, Message
from tribocheck.model.schema import fold_key
from tribocheck.reading.formats import read_document
from tribocheck.reading.settings import NAMES
from tribocheck.reading.text_files import read_bytes

WRITTEN_ENDINGS = (".yaml", ".yml")
CASE_ENDINGS = (*WRITTEN_ENDINGS, ".json", ".toml")
MOST_LISTED = 500


@dataclass(frozen=True)
class Listed:
    """A case in the folder."""

    name: str
    title: str
    changed: datetime.datetime


def _has_comments(content: bytes, name: str) -> bool:
    """Whether a # stands outside the keys and the values."""
    return content.count(b"#") > repr(read_document(content, name).data).count("#")


@dataclass(frozen=True)
class Folder:
    """Lists, reads and saves the cases of one folder, and no file outside it."""

    path: Path

    def _holds(self, path: Path) -> bool:
        """Whether that is a place for a case. A link may lead out of the folder."""
        is_case = path.suffix.lower() in CASE_ENDINGS and path.name.lower() not in NAMES
        return is_case and not path.is_symlink() and path.is_file()

    def _files(self) -> dict[str, Path]:
        try:
            return {path.name: path for path in self.path.iterdir() if self._holds(path)}
        except OSError as error:
            raise InputError.of(Message("web.folder_unreadable", reason=error.strerror), self.path) from error

    def cases(self) -> list[Listed]:
        """The latest first. A file that cannot be read is listed too, so that opening it says why."""
        listed = []
        for path in sorted(self._files().values(), key=lambda path: -path.stat().st_mtime)[:MOST_LISTED]:
            keys = {"rule": ""}
            with suppress(InputError):
                data = read_document(read_bytes(path), path.name).data
                keys = {fold_key(key): value for key, value in data.items()} if isinstance(data, dict) else {}
            if keys.keys() & {"rule", "parts"}:
                title = next((text for key in ("title", "rule") if isinstance(text := keys.get(key), str)), "")
                listed.append(Listed(path.name, title, datetime.datetime.fromtimestamp(path.stat().st_mtime)))
        return listed

    def read(self, name: str) -> bytes:
        """Only by a name that the folder lists, so that none is ever taken for a path."""
        if (path := self._files().get(name)) is None:
            raise InputError.of(Message("web.no_such_case"), name[:100])
        return read_bytes(path)

    def save(self, name: str, content: bytes, opened_digest: str) -> tuple[str, str]:
        """Returns the name of the file, and that of the copy that keeps the old one's comments, if it had any.

        A file is replaced only if it is, byte for byte, the one that the form was opened from or last saved as.
        """
        if name not in self._files() or Path(name).suffix.lower() not in WRITTEN_ENDINGS:
            stem = name.rpartition(".")[0] if name.lower().endswith(CASE_ENDINGS) else name
            name = file_name(stem) + WRITTEN_ENDINGS[0]
        path, copy = self.path / name, ""
        if path.exists() or path.is_symlink():
            if not self._holds(path) or sha256(old := read_bytes(path)) != opened_digest:
                raise InputError.of(Message("web.name_taken"), name)
            if _has_comments(old, name):
                write_atomically(self.path / (copy := f"{name}.{opened_digest[:8]}.bak"), old)
        write_atomically(path, content)
        return name, copy
