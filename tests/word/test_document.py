import html
import io
import re
import shutil
import subprocess
import sys
import zipfile

import docx
import numpy as np
import pytest
from PIL import Image

import tribocheck
from tests.samples import EXAMPLES, ROOT, case, write_case
from tests.typesetting import calculator
from tests.word.reader import M, W, part, recompute, text_of
from tribocheck.word.pictures import painted

NOTICE = {"en": "Working copy. The PDF is the record.", "ru": "Рабочая копия. Подлинник — PDF."}


def words_of(text):
    return set(re.findall(r"[^\W\d_]{5,}|\d+[.,]\d+", text))


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_says_what_its_note_says_and_recomputes(example, language, tmp_path):
    result = tribocheck.check(example, language=language)
    path = result.write_note(tmp_path / "note.docx")
    page = result.write_note(tmp_path / "note.html").read_text(encoding="utf-8")
    document = part(path)
    assert recompute(document) >= max(calculator.recompute(page) - 4, 10)  # a lone number is no substitution
    assert len(list(document.iter(f"{W}drawing"))) == page.count("<figure")
    body = re.sub(r"<svg.*?</svg>", "", page[page.index("<header>") :], flags=re.DOTALL)
    body = re.sub(r"The upright line.*?limit\.|(Вертикальная ч|Ч)ерта на шкале.*?предел\.", "", body)
    said = " ".join(map(text_of, document.iter(f"{W}p")))
    assert not [word for word in words_of(html.unescape(re.sub("<[^>]*>", " ", body))) if word not in said]
    assert text_of(document).startswith(NOTICE[language])
    assert NOTICE[language] in text_of(part(path, "word/footer1.xml"))
    proofing = {each.get(f"{W}val") for each in part(path, "word/styles.xml").iter(f"{W}lang")}
    assert proofing == {{"en": "en-GB", "ru": "ru-RU"}[language]}


def test_the_command_writes_a_real_document(run, tmp_path):
    write_case(tmp_path / "c.yaml", "thrust-pivot", allowable_pressure="1 MPa")
    assert run("check", "c.yaml", "-o", "note.DOCX").returncode == 1
    document = docx.Document(tmp_path / "note.DOCX")
    page = document.sections[0]
    assert (round(page.page_width.mm), round(page.page_height.mm)) == (210, 297)
    assert "1\u00a0\u00a0Inputs" in [each.text for each in document.paragraphs if each.style.name == "Heading 1"]
    _, verdict, checks, *_ = document.tables
    assert verdict.cell(0, 0).text == "FAIL"
    assert checks.rows[0]._tr.find(f"{W}trPr/{W}tblHeader") is not None
    assert "Approved" not in text_of(document.element)


def test_users_text_stays_text(tmp_path):
    text = '</w:t><w:fldSimple w:instr="DATE"/> &amp; <i>x</i> {PAGE} a_1'
    header = {"title": text + "\x01\x0b" + "long " * 60, "document": {"number": text, "author": "\x02" * 50}}
    result = tribocheck.check(case("thrust-pivot", **header, load_cases={text: {"axial_load": "60 kN"}, "b": {}}))
    path = result.write_note(tmp_path / "note.docx")
    document, footer = part(path), part(path, "word/footer1.xml")
    assert text + "[U+0001]" in text_of(document)
    assert text in [text_of(cell) for cell in document.iter(f"{W}tc")]
    assert text in text_of(footer)
    assert not list(document.iter(f"{W}fldSimple", f"{W}instrText", f"{W}hyperlink"))
    assert [field.get(f"{W}instr") for field in footer.iter(f"{W}fldSimple")] == ["PAGE", "NUMPAGES"]


def test_a_failure_is_explained_and_leaves_the_old_file(run, tmp_path, monkeypatch):
    write_case(tmp_path / "c.yaml", "thrust-pivot")
    (tmp_path / "note.docx").write_text("old")
    monkeypatch.setattr(docx, "Document", lambda: 1 / 0)
    broken = run("check", "c.yaml", "-o", "note.docx")
    monkeypatch.setitem(sys.modules, "tribocheck.word.blocks", None)
    missing = run("check", "c.yaml", "-o", "note.docx")
    assert (broken.returncode, missing.returncode) == (2, 2)
    assert "The Word file could not be made" in broken.stderr
    assert "pip install python-docx" in missing.stderr
    assert (tmp_path / "note.docx").read_text() == "old"


def test_a_picture_is_upright_and_keeps_its_holes():
    ring = '<path d="M0 0L10 0L10 10L0 10ZM3 3L7 3L7 7L3 7Z" fill-rule="evenodd"/>'
    picture = painted(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 20" width="25.4mm">{ring}</svg>')
    grey = np.asarray(Image.open(io.BytesIO(picture.png)).convert("L"))
    assert grey.shape == (500, 250)
    assert (grey[25, 125], grey[125, 125], grey[400, 125]) == (0, 255, 255)


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_keeps_every_equation(tmp_path):
    path = tribocheck.check(ROOT / "examples/thrust-pivot.yaml", language="ru").write_note(tmp_path / "note.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    line = ["soffice", profile, "--headless", "--convert-to", "odt", "--outdir", tmp_path, path]
    subprocess.run(line, check=True, capture_output=True, timeout=300)
    with zipfile.ZipFile(tmp_path / "note.odt") as odt:
        formulas = [odt.read(name).decode() for name in odt.namelist() if re.fullmatch(r".+/content\.xml", name)]
    document = part(path)
    assert len(formulas) == len(list(document.iter(f"{M}oMath"))) > 10
    assert sum(each.count("<mfrac") for each in formulas) == len(list(document.iter(f"{M}f"))) > 10
    assert not any("merror" in each or "¿" in each for each in formulas)
