import json
import os

import pdfplumber
import pikepdf
import pikepdf.pdfa
import pytest

import tribocheck
from tests.samples import BRONZE, EXAMPLES, PIN_RULE, PIVOT_TEXT, ROOT, case, write_pack

MM = 72 / 25.4
# Left, top, right and bottom, in mm, that no text may cross.
MARGINS = {"default": (20, 14, 15, 9), "gost": (20, 5, 5, 5)}


def pages_text(path):
    with pdfplumber.open(path) as pdf:
        return [" ".join(page.extract_text().split()) for page in pdf.pages]


def assert_archival_and_inside_margins(path, template):
    report = pikepdf.pdfa.validate_written(path, "3b")
    assert report.passed, report
    left, top, right, bottom = (edge * MM for edge in MARGINS[template])
    with pdfplumber.open(path) as pdf:
        for page in pdf.pages:
            letters = [char for char in page.chars if char["text"].strip()]
            binding = [char for char in letters if not char["upright"] and 8 * MM < char["x0"] < char["x1"] < 13.5 * MM]
            assert bool(binding) == (template == "gost")
            outside = [
                char["text"]
                for char in letters
                if char not in binding
                if not (left - 1 <= char["x0"] and char["x1"] <= page.width - right + 1)
                or not (top - 1 <= char["top"] and char["bottom"] <= page.height - bottom + 2)
            ]
            assert outside == [], page.page_number
            # A glyph that the note's fonts lack would come from some other font, or have no character.
            assert all("Tribocheck" in char["fontname"] and "cid:" not in char["text"] for char in letters)


@pytest.mark.parametrize("template", ["default", "gost"])
@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_is_pdf_a_and_keeps_to_its_margins(example, language, template, tmp_path):
    note = tribocheck.check(example, language=language).write_note(tmp_path / "note.pdf", template=template)
    assert_archival_and_inside_margins(note, template)


@pytest.mark.parametrize("template", ["default", "gost"])
@pytest.mark.parametrize("title", ["Ш" * 300, "Очень длинное название 摩擦 😀 " * 11], ids=["one word", "many words"])
def test_a_long_title_and_twenty_load_cases_leave_page_one_whole(title, template, tmp_path):
    loads = {f"Расчётный случай с длинным именем {n}": {"radial_load": f"{15 + n} kN"} for n in range(20)}
    document = dict.fromkeys(("number", "revision", "project", "organisation", "author", "checker"), "Ж" * 45)
    result = tribocheck.check(case("ball-bearing", title=title, load_cases=loads, document=document, language="ru"))
    note = result.write_note(tmp_path / "note.pdf", template=template)
    assert_archival_and_inside_margins(note, template)
    first = pages_text(note)[0]
    assert all(words in first for words in ("СООТВЕТСТВУЕТ", "НАРУШЕНО", "Размещение шариков", "Разраб", "Утв"))


def test_page_one_decides_and_every_page_is_identified(tmp_path):
    document = {"number": "007", "revision": "1.10"}
    markup = '<b>x</b> & {{ 7*7 }} <link rel=attachment href="file:///a">'
    chosen = case("journal-bearing", title=markup, basis="refined", allowable_pressure="1 MPa", document=document)
    note = tribocheck.check(chosen).write_note(tmp_path / "note.pdf")
    pages = pages_text(note)
    for words in (
        markup[:20],
        "PASS",
        "Governing check: Mean pressure, utilisation 0.833",
        "methods disagree",
        "two thirds",
        "Approved",
    ):
        assert words in pages[0]
    assert all(f"007, rev. 1.10 Page {n} of {len(pages)}" in text for n, text in enumerate(pages, 1))
    with pikepdf.open(note) as pdf, pdf.open_outline() as outline:
        assert "Remarks on the source" in [item.title for item in outline.root]


def test_a_note_carries_all_that_it_was_made_from_and_names_the_pack(tmp_path):
    submitted = (PIVOT_TEXT + "material: WB-1\n").replace("\n", "\r\n").encode("cp1251")
    (tmp_path / "пята.yaml").write_bytes(submitted)
    result = tribocheck.check(tmp_path / "пята.yaml", rules=write_pack(tmp_path / "works", materials=BRONZE))
    with pikepdf.open(result.write_note(tmp_path / "note.pdf")) as pdf:
        carried = {name: spec.get_file().read_bytes() for name, spec in pdf.attachments.items()}
    assert carried["case.yaml"] == submitted
    assert json.loads(carried["results.json"]) == result.to_dict()
    assert carried["elements.thrust-pivot.yaml"] == (ROOT / "rules/elements/thrust-pivot.yaml").read_bytes()
    assert carried["materials.own.yaml"].decode().split() == BRONZE.split()
    assert "materials/own.yaml (pack works)" in pages_text(tmp_path / "note.pdf")[-1]


def test_the_same_case_with_a_date_gives_the_same_bytes(spawn, tmp_path):
    for name, seed, zone in (("a.pdf", "1", "UTC"), ("b.pdf", "2", "Asia/Tokyo")):
        spawn(
            "check",
            ROOT / "examples/disc-brake.yaml",
            "-o",
            name,
            env=os.environ | {"PYTHONHASHSEED": seed, "TZ": zone},
            check=True,
        )
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.pdf").read_bytes()


def test_a_rule_without_sketch_or_charts_gets_a_note(tmp_path):
    pin = {"rule": "pin", "inputs": {"load": "1 kN", "width": "10 mm"}}
    note = tribocheck.check(pin, rules=write_pack(tmp_path, elements=PIN_RULE)).write_note(tmp_path / "note.pdf")
    assert "INCOMPLETE" in pages_text(note)[0]
    assert_archival_and_inside_margins(note, "default")


def test_a_signed_file_is_not_overwritten(tmp_path):
    (tmp_path / "note.pdf").write_bytes(b"%PDF /ByteRange")
    with pytest.raises(tribocheck.InputError, match="signed"):
        tribocheck.check(case("thrust-pivot")).write_note(tmp_path / "note.pdf")
    assert (tmp_path / "note.pdf").read_bytes() == b"%PDF /ByteRange"


@pytest.mark.parametrize("template", ["default", "gost"])
def test_no_note_ends_on_its_digests_alone(template, tmp_path):
    last = pages_text(
        tribocheck.check(ROOT / "examples/toleranced-brake.yaml").write_note(tmp_path / "a.pdf", template=template)
    )[-1]
    assert "sha256" in last and "Figure" in last
    assert ("etacilpuD" in last) == (template == "gost")  # the binding margin reads upwards
