"""Verifies a note from its PDF alone, and says what that does and does not prove."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from tribocheck.engine.export import result_data
from tribocheck.engine.outcome import Outcome
from tribocheck.messages import InputError, Joined, Message, Refusal
from tribocheck.model.parts import METHODS
from tribocheck.note.content import NoteContent
from tribocheck.note.making import pdf_of
from tribocheck.note.templates import Template, TemplateName
from tribocheck.packs.library import Library
from tribocheck.packs.releases import is_earlier_release, release_of
from tribocheck.pdf.archival import has_seal
from tribocheck.pdf.own_fonts import FontsUnusable
from tribocheck.pdf.rendering import renderer
from tribocheck.reading.settings import BUILT_IN_TEMPLATES
from tribocheck.verification.approval import check_next, doubts_about
from tribocheck.verification.findings import Filed, Finding, Verification
from tribocheck.verification.note_file import Claim, NoteFile, open_note
from tribocheck.verification.page_comparison import comments_added, same_pages
from tribocheck.verification.page_text import shows_verdict
from tribocheck.verification.rule_comparison import compare_rules, later_files
from tribocheck.verification.signatures import Signature, last_sound_state, read_signatures

Trusts = Callable[[Signature], bool]
Filings = Callable[[NoteFile], Filed | None]
# What no release can read otherwise, and what a corrected one may compute otherwise. Wording is not compared.
_STATED = ("basis", "title", "document", "rule", "material")
_COMPUTED = (
    "verdict",
    "governing_check",
    "utilisation",
    "inputs",
    "methods",
    "checks",
    "load_cases",
    "quantities",
    "parts",
)
LISTED_ONE_LOAD_CASE = ("1.0.0", "1.1.0")  # whose top-level `checks` are the governing load case's, not each worst
AGREEMENT = 1e-6  # what the numerical kernels promise
MOST_PLACES_SHOWN = 6


def _tied(stored: dict[str, Any], again: dict[str, Any]) -> set[str]:
    """The names of a winner that only rounding chose. Release 1.0.0 let the last bit decide, and so the processor."""
    if "status" in again:
        return {"method"} if stored.get("method") in METHODS and again.get("method") in METHODS else set()
    checks = {check["id"]: check for check in again.get("checks", ())}
    rivals = [checks.get(str(each.get("governing_check")), {}).get("utilisation") for each in (stored, again)]
    return {"governing_check"} if None not in rivals and not any(differences(rivals[0], rivals[1], "used")) else set()


def differences(stored: Any, again: Any, path: str) -> Iterator[str]:
    """Where they differ. A key that only a later version writes is no difference."""
    if isinstance(stored, dict) and isinstance(again, dict):
        for key in stored.keys() - {"message", "reason", "warnings"} - _tied(stored, again):
            yield from differences(stored[key], again.get(key), f"{path}.{key}")
    elif isinstance(stored, list) and isinstance(again, list) and len(stored) == len(again):
        for index, pair in enumerate(zip(stored, again, strict=True)):
            yield from differences(*pair, f"{path}[{index}]")
    elif isinstance(stored, float) and isinstance(again, float):
        if not math.isclose(stored, again, rel_tol=AGREEMENT, abs_tol=1e-12):
            yield path
    elif stored != again:
        yield path


def _read_additions(found: Verification, note: NoteFile) -> None:
    try:
        found.signatures = read_signatures(note)
        found.add("integrity", "ok", "intact")
        return
    except Refusal as refusal:
        fault = Finding("integrity", "fault", refusal.message)
    comments = []
    if sound := last_sound_state(note):
        found.signatures = sound[1]
        with suppress(InputError):
            comments = comments_added(sound[0].content, note.content)
    if not sound or not comments:
        found.findings.append(fault)
        return
    found.note, found.commented = sound[0], True
    covers, pages = any(each.covers for each in comments), Joined(sorted({each.page for each in comments}))
    found.add("comments", "fault" if covers else "unproven", "drawn_over" if covers else "commented", pages=pages)


def _recompute(found: Verification, note: NoteFile, excused: bool) -> None:
    """`excused` says that a result which comes out otherwise today is no sign of an alteration."""
    try:
        found.outcome = note.outcome()
    except InputError as error:
        found.add("results", "unproven" if excused and note.claim else "fault", "cannot_recompute", problem=error)
        return
    again, stored = result_data(found.outcome, "en"), note.results if note.claim else {}
    if found.earlier_release in LISTED_ONE_LOAD_CASE and "load_cases" in again:
        again["checks"] = again["load_cases"][again["governing_load_case"]]["checks"]
    tied = _tied(stored, again)
    changed, moved = (
        sorted(place for key in keys if key not in tied for place in differences(stored.get(key), again.get(key), key))
        for keys in (_STATED, _COMPUTED)
    )
    told = [warning.id for warning in note.claim.warnings] if note.claim else []
    moved += ["warnings"] * any(w["id"] == "methods_disagree" and w["id"] not in told for w in again["warnings"])
    verdict, where = Message(f"results.{found.outcome.verdict}"), Joined((changed + moved)[:MOST_PLACES_SHOWN])
    if changed or (moved and not excused):
        found.add("results", "fault", "results_differ", verdict=verdict, where=where)
    elif moved:
        stated = Message(f"results.{stored['verdict']}")
        found.add("results", "unproven", "results_moved", stated=stated, verdict=verdict, where=where)
    else:
        found.add("results", "ok", "results_agree", verdict=verdict)


def _remade(note: NoteFile, outcome: Outcome, template: TemplateName | None) -> bytes | Message:
    """The note made again, or why it cannot be."""
    manifest = note.manifest
    try:
        if manifest.renderer != renderer():
            return Message("archive.pages_other_versions")
    except InputError:
        return Message("archive.pages_no_pango")
    if manifest.template is None and template in (None, *BUILT_IN_TEMPLATES):
        return Message("archive.pages_need_template")
    layout = Template(manifest.template or template or "")
    content = NoteContent(outcome, manifest.language, manifest.date, manifest.program)
    html = layout.render(content, for_browser=False)
    if layout.digest != manifest.template_digest:
        return Message("archive.pages_other_template")
    try:
        return pdf_of(content, layout, html)
    except FontsUnusable:
        return Message("archive.pages_no_fonts")


def _proof_of_pages(note: NoteFile, outcome: Outcome | None, template: TemplateName | None) -> Finding:
    remade = _remade(note, outcome, template) if outcome else Message("archive.pages_other_versions")
    if isinstance(remade, Message):
        return Finding("pages", "unproven", remade)
    if not same_pages(remade, note.original or b""):
        return Finding("pages", "fault", Message("archive.pages_differ"))
    if open_note(remade, "").manifest.signature_boxes != note.manifest.signature_boxes:
        return Finding("pages", "fault", Message("archive.boxes_moved"))
    if (
        outcome
        and not note.manifest.template
        and not shows_verdict(remade, NoteContent(outcome, note.manifest.language))
    ):
        verdict = Message(f"results.{outcome.verdict}")
        return Finding("pages", "unproven", Message("archive.pages_hide_verdict", verdict=verdict))
    return Finding("pages", "ok", Message("archive.pages_agree"))


def _judge_pages(
    found: Verification, note: NoteFile, template: TemplateName | None, filed: Filed | None, remake: bool
) -> None:
    if any(place.oversized for place in note.manifest.signature_boxes.values()):
        found.add("pages", "fault", "boxes_moved")
        return
    proof = _proof_of_pages(note, found.outcome, template) if remake else None
    if filed and filed.pages_proven and (proof is None or proof.status == "unproven"):
        found.add("pages", "ok", "pages_proven_when_filed")
    elif proof:
        found.findings.append(proof)


def _judge_by_today(found: Verification, note: NoteFile, library: Library, filed: Filed | None) -> None:
    with suppress(InputError):
        found.today = note.outcome(library)
    found.findings += compare_rules(note, library, filed, found.today)
    if found.statuses("release") == {"ok"} and not found.earlier_release:
        versions = {release_of(file) or "" for file in note.files}
        found.earlier_release = max(filter(is_earlier_release, versions), default=note.manifest.program)
    # Failed examples are recorded by the note itself, which could leave them out.
    same_files = found.statuses("rules") == {"ok"} and not found.earlier_release and not filed
    is_stricter = note.manifest.require_tested_rules and not library.require_tested_rules
    is_stricter = is_stricter and bool(found.outcome and found.outcome.verdict == "incomplete")
    if (
        same_files
        and not is_stricter
        and found.today
        and found.outcome
        and found.today.verdict != found.outcome.verdict
    ):
        found.add("results", "fault", "verdict_differs_today", verdict=Message(f"results.{found.today.verdict}"))


def _judge_signatures(found: Verification, claim: Claim | None, trusts: Trusts | None) -> None:
    for index, signature in enumerate(found.signatures):
        who = Message(
            "archive.signed_by", role=Message(f"note.{signature.role}"), name=signature.name, time=signature.time
        )
        who_and_why = Joined([who, Message("archive.waiver", reason=signature.waiver) if signature.waiver else ""], " ")
        if trusts is None:
            found.add(
                "signature", "unproven", "signer_unknown", who=who_and_why, fingerprint=signature.fingerprint[:16]
            )
        elif trusts(signature):
            found.add("signature", "ok", "signer_trusted", who=who_and_why)
        else:
            found.add(
                "signature", "fault", "signer_untrusted", name=signature.name, fingerprint=signature.fingerprint[:16]
            )
        if claim is None:
            continue
        earlier = found.signatures[:index]
        found.findings += [Finding("signers", "unproven", doubt) for doubt in doubts_about(earlier, signature, claim)]
        try:
            check_next(earlier, signature, claim)
        except Refusal as refusal:
            found.findings.append(Finding("approval", "fault", refusal.message))
    if not found.signatures:
        found.add("signature", "unproven", "unsigned")


def verify(
    content: bytes,
    name: str,
    library: Library | None,
    trusts: Trusts | None = None,
    *,
    remake_pages: bool = True,
    template: TemplateName | None = None,
    filings: Filings | None = None,
) -> Verification:
    """With no library, the installed rules are not compared. A file that never was a note is bad input."""
    found = Verification()
    try:
        note = found.note = open_note(content, name)
    except InputError as error:
        if not has_seal(content) or any("note.json" in fault.place.file for fault in error.faults):
            raise
        found.add("integrity", "fault", "seal_broken")
        return found
    _read_additions(found, note)
    intact = not found.statuses("integrity") & {"fault"}
    filed = filings(note) if filings and note.original else None
    if later := later_files(note):
        files = Joined([f"{file.name} ({release_of(file)})" for file in later])
        found.add("release", "fault", "files_of_later_release", version=note.manifest.program, files=files)
    elif is_earlier_release(note.manifest.program):
        found.earlier_release = note.manifest.program
    _recompute(found, note, excused=bool(found.earlier_release or filed))
    if intact:
        _judge_pages(found, note, template, filed, remake_pages)
    if library:
        _judge_by_today(found, note, library, filed)
    if intact:
        _judge_signatures(found, note.claim, trusts)
    return found
