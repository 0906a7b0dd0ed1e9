"""Who may sign what."""

from collections.abc import Iterator, Sequence

from tribocheck.messages import Message, Refusal
from tribocheck.model.manifest import ROLES
from tribocheck.packs.parsed import fold_name
from tribocheck.verification.note_file import Claim
from tribocheck.verification.signatures import Signature

_NAMED_AS = {"prepared": "author", "checked": "checker", "approved": "approver"}


def _words(name: str) -> list[str]:
    return sorted(map(fold_name, name.replace(".", " ").replace(",", " ").split()))


def _same_name(one: str, other: str) -> bool:
    """Blind to the order of the words, to points and to letter case."""
    return _words(one) == _words(other)


def _could_be(one: str, other: str) -> bool:
    """Also where one gives initials, or fewer names."""
    fewer, more = sorted((_words(one), _words(other)), key=len)

    def matches(word: str) -> bool:
        return any(word == each or (min(len(word), len(each)) == 1 and word[:1] == each[:1]) for each in more)

    return all(map(matches, fewer)) and any(len(word) > 1 and word in more for word in fewer)


def waiver_ground(claim: Claim) -> Message | None:
    """Why this result cannot be approved as it stands."""
    if claim.verdict != "pass":
        return Message("archive.ground_verdict", verdict=Message(f"results.{claim.verdict}"))
    if any(warning.id == "methods_disagree" for warning in claim.warnings):
        return Message("archive.ground_disagreement")
    return None


def doubts_about(earlier: Sequence[Signature], new: Signature, claim: Claim) -> Iterator[Message]:
    """What is allowed, but should not go unnoticed."""
    named = claim.document.get(_NAMED_AS.get(new.role, ""))
    if named and not _could_be(new.name, named):
        yield Message("archive.not_the_one_named", role=Message(f"note.{new.role}"), name=new.name, named=named)
    if any(s.role == "checked" and (s.fingerprint == new.fingerprint or _same_name(s.name, new.name)) for s in earlier):
        yield Message("archive.checks_and_approves", name=new.name)


def check_next(earlier: Sequence[Signature], new: Signature, claim: Claim) -> None:
    """Refusal unless `new` may follow the earlier signatures on a note that claims this."""
    if len(earlier) == len(ROLES):
        raise Refusal(Message("archive.fully_signed"))
    if new.role != ROLES[len(earlier)]:
        raise Refusal(Message("archive.wrong_role", role=ROLES[len(earlier)]))
    if earlier:
        authors = (earlier[0].name, claim.document.get("author", ""))
        if new.fingerprint == earlier[0].fingerprint or any(_same_name(new.name, author) for author in authors):
            raise Refusal(Message("archive.own_note", name=new.name))
    if new.role != "approved" and new.waiver:
        raise Refusal(Message("archive.waiver_role"))
    if new.role == "approved" and not new.waiver and (ground := waiver_ground(claim)):
        raise Refusal(Message("archive.needs_waiver", ground=ground))
