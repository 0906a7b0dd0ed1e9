"""The register: a hash-chained log of events, and tables that hold nothing but what the log implies."""

import hashlib
import json
import sqlite3
from collections.abc import Iterator, Mapping
from typing import Any

from tribocheck.verification.keys import now

SCHEMA_VERSION = 1
GENESIS = "0" * 64
TABLES = ("notes", "signatures", "certificates")
_SCHEMA = (
    """CREATE TABLE log (sequence INTEGER PRIMARY KEY, time TEXT NOT NULL, actor TEXT NOT NULL, action TEXT NOT NULL,
        note TEXT NOT NULL, data TEXT NOT NULL, hash TEXT NOT NULL)""",
    "CREATE INDEX log_by_note ON log (note)",
    "CREATE TRIGGER log_no_update BEFORE UPDATE ON log BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END",
    "CREATE TRIGGER log_no_delete BEFORE DELETE ON log BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END",
    """CREATE TABLE notes (id TEXT PRIMARY KEY, number TEXT NOT NULL, revision TEXT NOT NULL, title TEXT NOT NULL,
        project TEXT NOT NULL, rule TEXT NOT NULL, material TEXT NOT NULL, verdict TEXT NOT NULL, utilisation REAL,
        file TEXT NOT NULL UNIQUE, sha256 TEXT NOT NULL, number_key TEXT NOT NULL, stage TEXT NOT NULL,
        superseded INTEGER NOT NULL, added INTEGER NOT NULL)""",
    "CREATE INDEX notes_by_number ON notes (number_key)",
    "CREATE INDEX notes_by_content ON notes (sha256)",
    """CREATE TABLE signatures (note TEXT NOT NULL, role TEXT NOT NULL, name TEXT NOT NULL, fingerprint TEXT NOT NULL,
        time TEXT NOT NULL, waiver TEXT NOT NULL, recorded INTEGER NOT NULL, PRIMARY KEY (note, role))""",
    """CREATE TABLE certificates (fingerprint TEXT PRIMARY KEY, name TEXT NOT NULL, expires TEXT NOT NULL,
        withdrawn INTEGER)""",
    f"PRAGMA user_version = {SCHEMA_VERSION}",
)


def chained(previous: str, sequence: int, time: str, actor: str, action: str, note: str, data: str) -> str:
    return hashlib.sha256(json.dumps([previous, sequence, time, actor, action, note, data]).encode()).hexdigest()


class Register:
    """Writes belong inside a transaction of the caller's."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self.connection = connection
        connection.row_factory = sqlite3.Row

    def rows(self, query: str, *values: Any) -> list[dict[str, Any]]:
        return [dict(row) for row in self.connection.execute(query, values)]

    @property
    def version(self) -> int:
        return int(self.connection.execute("PRAGMA user_version").fetchone()[0])

    def create(self) -> None:
        for statement in _SCHEMA:  # one by one, since executescript would commit
            self.connection.execute(statement)

    @property
    def head(self) -> tuple[int, str]:
        last = self.connection.execute("SELECT sequence, hash FROM log ORDER BY sequence DESC LIMIT 1").fetchone()
        return (last[0], last[1]) if last else (0, GENESIS)

    def events(self) -> Iterator[dict[str, Any]]:
        return map(dict, self.connection.execute("SELECT * FROM log ORDER BY sequence"))

    def first_break(self) -> int | None:
        """The first entry whose hash does not follow from the one before it."""
        previous = GENESIS
        for expected, event in enumerate(self.events(), 1):
            stated = event.pop("hash")
            if event["sequence"] != expected or not all(isinstance(value, int | str) for value in event.values()):
                return expected
            if chained(previous, **event) != stated:
                return expected
            previous = stated
        return None

    def record(self, actor: str, action: str, note: str, data: Mapping[str, Any]) -> None:
        sequence, previous = self.head
        event: dict[str, Any] = {"sequence": sequence + 1, "time": now().isoformat(), "actor": actor, "action": action}
        event |= {"note": note, "data": json.dumps(data, ensure_ascii=False)}
        self.replay(event | {"hash": chained(previous, **event)})

    def replay(self, event: Mapping[str, Any]) -> None:
        """The one way in which the tables change."""
        run = self.connection.execute
        run("INSERT INTO log VALUES (:sequence, :time, :actor, :action, :note, :data, :hash)", event)
        data = json.loads(event["data"]) | {"note": event["note"], "sequence": event["sequence"]}
        match event["action"]:
            case "add":
                run(
                    """INSERT INTO notes VALUES (:note, :number, :revision, :title, :project, :rule, :material,
                    :verdict, :utilisation, :file, :sha256, :number_key, 'unsigned', 0, :sequence)""",
                    data,
                )
            case "supersede":
                run("UPDATE notes SET superseded = 1 WHERE id = :note", data)
            case "sign":
                run(
                    "INSERT INTO signatures VALUES (:note, :role, :name, :fingerprint, :time, :waiver, :sequence)", data
                )
                run("UPDATE notes SET stage = :role, sha256 = :sha256 WHERE id = :note", data)
            case "reject":
                run("UPDATE notes SET stage = 'rejected' WHERE id = :note", data)
            case "trust":
                run("INSERT OR REPLACE INTO certificates VALUES (:fingerprint, :name, :expires, NULL)", data)
            case "distrust":
                run("UPDATE certificates SET withdrawn = :sequence WHERE fingerprint = :fingerprint", data)
