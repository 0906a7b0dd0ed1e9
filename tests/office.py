"""What the archive's tests do again and again."""

import datetime
import io
import json

import pikepdf
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

from tests.samples import ROOT, case, write_pack
from tribocheck.archive import catalogue, decisions, filing
from tribocheck.archive.audit import audit
from tribocheck.archive.store import open_store
from tribocheck.cases.case_loader import load_case_mapping
from tribocheck.engine.checking import check_case
from tribocheck.note.content import NoteContent
from tribocheck.note.making import attachments_of
from tribocheck.packs.library import open_library
from tribocheck.pdf.archival import finish
from tribocheck.verification import keys
from tribocheck.verification.verifying import verify

PAINT = b"1 g 0 600 595 200 re f"
PASSWORD = "пароль для тестов"
SIGNERS = {
    "prepared": "Тестовый Автор",
    "checked": "Test Checker",
    "approved": "Test Approver",
    "stranger": "Test Stranger",
}


def note_case(number="TC-014", revision="A", **changes):
    document = {"number": number, "revision": revision, "project": "Crane", "date": "2026-12-21"}
    defaults = {"material": "acetal", "allowable_pressure": None, "document": document | changes.pop("document", {})}
    return case("cylindrical-guide", **defaults | changes)


def quick_note(packs=(), **changes):
    """A real note in all but its pages, which take seconds to set: it has one blank page."""
    content = NoteContent(check_case(load_case_mapping(note_case(**changes), open_library(packs))), "en")
    blank, stream = pikepdf.new(), io.BytesIO()
    blank.add_blank_page()
    blank.save(stream)
    return finish(stream.getvalue(), attachments_of(content, None, {}), content.date)


def add(store, content, library=None):
    return filing.add_note(
        store, verify(content, "note.pdf", library, catalogue.trust_of(store), remake_pages=False), "note.pdf"
    )


def sign(store, office, role, who=None, waiver="", number="TC-014", packs=()):
    key = keys.read_key(office.key(who or role), PASSWORD)
    record, library = catalogue.find_note(store, number), open_library(packs)
    examined = verify(store.content_of(record), "", None, remake_pages=False, filings=catalogue.filings_of(store))
    return decisions.sign_note(store, record, examined, key, role, waiver, library)[0]


def audit_faults(folder, **options):
    with open_store(folder) as store:
        return [finding.id for finding in audit(store, **options).findings]


def weaker_acetal(folder):
    text = (ROOT / "rules/materials/acetal.yaml").read_text(encoding="utf-8")
    return write_pack(folder, materials=text.replace("1000 psi", "100 psi") + "overrides: true\n")


def resaved(content, change):
    stream = io.BytesIO()
    with pikepdf.open(io.BytesIO(content)) as pdf:
        change(pdf)
        pdf.save(stream)
    return stream.getvalue()


def forged(content, change=lambda pdf: None, **replaced):
    """Edited by someone who knows how the seal is made."""
    with pikepdf.open(io.BytesIO(content)) as pdf:
        carried = {name: spec.get_file().read_bytes() for name, spec in pdf.attachments.items()}
    carried |= {name: edit(carried[name]) for name, edit in replaced.items()}
    return finish(resaved(content, change), carried, datetime.date(2026, 12, 21))


def appended(content, change):
    writer, stream = IncrementalPdfFileWriter(io.BytesIO(content)), io.BytesIO()
    change(writer)
    writer.write(stream)
    return stream.getvalue()


def paint(writer):
    writer.add_stream_to_page(0, writer.add_object(generic.StreamObject(stream_data=PAINT)))


def with_manifest(content, change=lambda pdf: None, **keys):
    return forged(content, change, **{"note.json": lambda text: json.dumps(json.loads(text) | keys).encode()})


def commented(content, kind="/Text", box=(500, 700, 520, 720)):
    """As a viewer saves a comment."""

    def comment(writer):
        page = writer.find_page_for_modification(0)[0]
        entries = {"/Type": generic.NameObject("/Annot"), "/Subtype": generic.NameObject(kind)}
        entries |= {
            "/Rect": generic.ArrayObject(map(generic.NumberObject, box)),
            "/Contents": generic.pdf_string("Why?"),
        }
        annotation = generic.DictionaryObject({generic.NameObject(key): value for key, value in entries.items()})
        writer.register_annotation(page, writer.add_object(annotation))

    return appended(content, comment)
