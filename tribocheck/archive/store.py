"""The archive's folder, and how a file and its register entry change together.

A new file waits in `pending/` under its digest. The register's commit is the one moment of change: whoever next holds
the lock moves a pending file that the register knows into place, and deletes one that was never committed. No other
file is ever deleted: one that is in the way goes into `set-aside/`.
"""

import getpass
import os
import re
import sqlite3
import stat
import time
import unicodedata
from collections.abc import Iterator
from contextlib import closing, contextmanager, nullcontext, suppress
from pathlib import Path
from typing import Any

from tribocheck.archive.register import SCHEMA_VERSION, Register
from tribocheck.files import sha256, write_atomically
from tribocheck.messages import InputError, Message
from tribocheck.reading.text_files import read_bytes
from tribocheck.verification.note_file import LARGEST_NOTE

REGISTER, NOTES, PENDING, SET_ASIDE = "register.sqlite", "notes", "pending", "set-aside"
_STAGED, _DRAFT = re.compile(r"[0-9a-f]{64}"), re.compile(r"\.[0-9a-f]{12}\.part")
LONGEST_WAIT = 300  # seconds, for the lock
WAIT_FOR_COMMIT = 30
Record = dict[str, Any]


class DamagedRegister(InputError):
    """Unlike one that is only busy or out of reach, it may be replaced."""


def login() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError):
        return "unknown"


def is_own_pending(path: Path) -> bool:
    """True for what a command has staged, or was staging when it was stopped."""
    try:
        return bool(_DRAFT.fullmatch(path.name) or (_STAGED.fullmatch(path.name) and path.is_file()))
    except OSError:
        return False


def same_name(name: str) -> str:
    """Some file systems hand back й as и and a breve."""
    return unicodedata.normalize("NFC", name)


def share(path: Path, folder: Path) -> None:
    """In a group's folder, gives the group the rights that the owner has. SQLite and the umask would withhold them."""
    with suppress(OSError):
        if folder.stat().st_mode & stat.S_IWGRP:
            mode = stat.S_IMODE(path.stat().st_mode)
            if (shared := mode | (mode & stat.S_IRWXU) >> 3) != mode:
                path.chmod(shared)


def sync(folder: Path) -> None:
    """Makes a rename survive a power cut. Windows cannot open a folder, and does not need to."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def take_lock(connection: sqlite3.Connection) -> None:
    """In short waits, since Ctrl-C cannot interrupt SQLite's own."""
    deadline = time.monotonic() + LONGEST_WAIT
    connection.execute("PRAGMA busy_timeout = 250")
    try:
        while not connection.in_transaction:
            try:
                connection.execute("BEGIN IMMEDIATE")
            except sqlite3.OperationalError as error:
                if not error.sqlite_errorname.startswith("SQLITE_BUSY") or time.monotonic() > deadline:
                    raise
    finally:
        connection.execute(f"PRAGMA busy_timeout = {WAIT_FOR_COMMIT * 1000}")


class Store:
    def __init__(self, folder: Path, register: Register) -> None:
        self.folder = folder
        self.register = register

    @contextmanager
    def locked(self) -> Iterator[None]:
        """SQLite's write lock is the archive's lock. The block is one transaction."""
        connection = self.register.connection
        take_lock(connection)
        try:
            self._settle()
            yield
            connection.execute("COMMIT")
        finally:
            connection.rollback()

    @contextmanager
    def changing(self) -> Iterator[None]:
        """Like `locked`, and then what was staged goes into place. After a failure, the next writer clears it."""
        with self.locked():
            yield
        with suppress(sqlite3.Error), self.locked():
            pass

    @contextmanager
    def steady(self) -> Iterator[None]:
        """Writers wait meanwhile. A read-only copy has none, and cannot be locked."""
        writable = os.access(self.folder / REGISTER, os.W_OK) and os.access(self.folder, os.W_OK)
        with self.locked() if writable else nullcontext():
            yield

    def _subfolder(self, name: str) -> Path:
        (self.folder / name).mkdir(exist_ok=True)
        share(self.folder / name, self.folder)
        return self.folder / name

    def stage(self, content: bytes) -> str:
        name = sha256(content)
        write_atomically(self.folder / PENDING / name, content)
        share(self._subfolder(PENDING) / name, self.folder)
        sync(self.folder / PENDING)
        sync(self.folder)
        return name

    def _settle(self) -> None:
        for staged in list(filter(is_own_pending, (self.folder / PENDING).glob("*"))) if self.register.version else ():
            owners = self.register.rows("SELECT file FROM notes WHERE sha256 = ?", staged.name)
            # A viewer on Windows may hold the old file open. The new one then waits, and is read where it is.
            with suppress(OSError):
                if owners:
                    self._subfolder(NOTES)
                    final = self.final_path(owners[0])
                    if final.exists() and not staged.read_bytes().startswith(final.read_bytes()):
                        final.replace(self._subfolder(SET_ASIDE) / f"{os.urandom(3).hex()}_{final.name}")
                    staged.replace(final)
                    sync(self.folder / NOTES)
                else:
                    staged.unlink()

    def final_path(self, record: Record) -> Path:
        name = Path(str(record["file"]).replace("\\", "/")).name
        path = self.folder / NOTES / name
        if name.isascii() or path.exists():
            return path
        others = (path.with_name(unicodedata.normalize(form, name)) for form in ("NFD", "NFC"))
        return next((other for other in others if os.path.exists(other)), path)  # noqa: PTH110 - it may be too long

    def path_of(self, record: Record) -> Path:
        staged = self.folder / PENDING / Path(str(record["sha256"])).name
        return staged if staged.is_file() else self.final_path(record)

    def is_waiting(self, record: Record) -> bool:
        """True if its file could not be moved out of `pending/`."""
        return self.path_of(record).parent.name == PENDING

    def content_of(self, record: Record) -> bytes:
        """The file, if it is the one that the register knows."""
        path = self.path_of(record)
        content = read_bytes(path, LARGEST_NOTE)
        if sha256(content) != record["sha256"]:
            raise InputError.of(Message("archive.file_changed"), path)
        return content


@contextmanager
def connect(path: Path) -> Iterator[Register]:
    try:
        # Not WAL: it needs shared memory, which a network folder lacks.
        with closing(sqlite3.connect(path, timeout=WAIT_FOR_COMMIT, isolation_level=None)) as connection:
            connection.execute("PRAGMA synchronous = EXTRA")
            yield Register(connection)
    except sqlite3.Error as error:
        cause = getattr(error, "sqlite_errorname", "")
        if cause.startswith("SQLITE_READONLY"):
            raise InputError.of(Message("archive.register_read_only"), path) from error
        if cause.startswith(("SQLITE_FULL", "SQLITE_BUSY", "SQLITE_IOERR", "SQLITE_CANTOPEN")):
            raise InputError.of(Message("archive.register_unavailable", problem=error), path) from error
        raise DamagedRegister.of(Message("archive.register_damaged", problem=error), path) from error


@contextmanager
def open_store(folder: Path, create: bool = False) -> Iterator[Store]:
    missing = InputError.of(
        Message("archive.register_lost" if (folder / NOTES).is_dir() else "archive.no_archive"), folder
    )
    if not (folder / REGISTER).is_file():
        # The register is looked for again, since another writer may have started the archive meanwhile.
        if not create or ((folder / NOTES).is_dir() and not (folder / REGISTER).is_file()):
            raise missing
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError.of(Message("reading.unwritable", reason=error.strerror), folder) from error
    with connect(folder / REGISTER) as register:
        store = Store(folder, register)
        for name in (REGISTER, NOTES, PENDING):
            share(folder / name, folder)
        if register.version == 0:
            with store.locked():
                if register.version == 0 and (folder / NOTES).is_dir():
                    raise missing
                if register.version == 0:
                    register.create()
        if register.version != SCHEMA_VERSION:
            raise InputError.of(Message("reading.unknown_format", found=register.version, known=SCHEMA_VERSION), folder)
        yield store
