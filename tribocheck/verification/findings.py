"""What verifying a note has found."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from tribocheck.engine.export import finite_or_none
from tribocheck.engine.outcome import Outcome
from tribocheck.messages import Language, Message, Words
from tribocheck.verification.note_file import NoteFile
from tribocheck.verification.signatures import Signature

Status = Literal["ok", "unproven", "fault"]
Answer = Literal["intact", "earlier-release", "other-rules", "altered"]
# Other faults are of its standing: an untrusted signer, or a revision that is no longer in force.
_ALTERATIONS = ("integrity", "comments", "results", "pages", "rules", "release")


@dataclass(frozen=True)
class Finding:
    id: str
    status: Status
    message: Words
    other_rules: bool = False  # a fault that an honest note has too, once the office's rules are not its own


@dataclass(frozen=True)
class Filed:
    """What an archive can say for a note that it holds."""

    pages_proven: bool
    with_other_rules: bool


@dataclass
class Verification:
    findings: list[Finding] = field(default_factory=list)
    note: NoteFile | None = None  # without a viewer's comments
    outcome: Outcome | None = None  # by the files inside
    today: Outcome | None = None  # by the installed rules, where they could give another
    signatures: list[Signature] = field(default_factory=list)
    earlier_release: str = ""
    commented: bool = False

    @property
    def faults(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.status == "fault"]

    def statuses(self, subject: str) -> set[Status]:
        return {finding.status for finding in self.findings if finding.id == subject}

    @property
    def pages_proven(self) -> bool:
        return self.statuses("pages") == {"ok"} and not self.commented and "fault" not in self.statuses("integrity")

    @property
    def answer(self) -> Answer:
        if any(fault.id in _ALTERATIONS and not fault.other_rules for fault in self.faults):
            return "altered"
        if any(fault.other_rules for fault in self.faults):
            return "other-rules"
        return "earlier-release" if self.earlier_release else "intact"

    @property
    def verdict(self) -> str | None:
        """The one that its files give, whatever the note states."""
        return self.outcome.verdict if self.outcome else None

    @property
    def stated_verdict(self) -> str | None:
        return self.note.claim.verdict if self.note and self.note.claim else None

    @property
    def verdict_confirmed(self) -> bool:
        return self.verdict is not None and self.verdict == self.stated_verdict

    def add(self, subject: str, status: Status, key: str, **blanks: object) -> None:
        self.findings.append(Finding(subject, status, Message(f"archive.{key}", **blanks)))

    def data(self, language: Language) -> dict[str, Any]:
        today = self.today
        return {
            "verified": not self.faults,
            "answer": self.answer,
            "made_by": self.note.manifest.program if self.note else None,
            "pages_proven": self.pages_proven,
            "verdict": self.verdict,
            "stated_verdict": self.stated_verdict,
            "today": today and {"verdict": today.verdict, "utilisation": finite_or_none(today.utilisation)},
            "findings": [
                {"id": f.id, "status": f.status, "message": f.message.render(language)} for f in self.findings
            ],
            "signatures": [asdict(signature) for signature in self.signatures],
        }
