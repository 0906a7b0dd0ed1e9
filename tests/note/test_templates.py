import json
import re

import pikepdf
import pytest

import tribocheck
from tests.note.test_making import pages_text
from tests.samples import case

LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="20"><text y="15">WORKS</text></svg>'


def company(folder, **files):
    folder.mkdir()
    names = {"page": "note.html.j2", "style": "style.css", "logo": "logo.svg"}
    for key, text in files.items():
        (folder / names[key]).write_text(text, encoding="utf-8")
    return folder


def write(path, template="default"):
    return tribocheck.check(case("cylindrical-guide")).write_note(path, template=template)


def extending(body, base="default"):
    return f'{{% extends "{base}/note.html.j2" %}}\n{{% block ending %}}{body}{{% endblock %}}'


def test_html_is_one_self_contained_page(tmp_path):
    html = write(tmp_path / "note.html", company(tmp_path / "works", logo=LOGO)).read_text(encoding="utf-8")
    addresses = re.findall(r'(?:src="|href="|url\()([^")]{1,12})', html)
    assert {address[:5] if address[0] != "#" else "#" for address in addresses} == {"data:", "#"}


def test_a_company_overrides_a_block_the_logo_and_the_style_without_copying_the_rest(tmp_path):
    folder = company(
        tmp_path / "works", page=extending("Form 7", "gost"), logo=LOGO, style="h1 { text-transform: uppercase }"
    )
    pages = pages_text(write(tmp_path / "note.pdf", folder))
    assert all(words in pages[0] for words in ("WORKS", "SLIDER IN A CYLINDRICAL GUIDE", "Sheets"))
    assert "Form 7" in pages[-1]


@pytest.mark.parametrize(
    ("part", "text"),
    [
        ("page", '<link rel="attachment" href="SECRET_URI">'),
        ("page", '<img src="SECRET_URI">'),
        ("page", '<img src="{{ asset("../secret.svg") }}">'),
        ("page", '{% include "../secret.svg" %}'),
        ("page", "{{ note.__class__.__init__.__globals__ }}"),
        ("style", "h1 { background: url(../secret.svg) }"),
        ("style", '</style><style>@import "SECRET_URI";'),
    ],
)
def test_a_template_reads_nothing_outside_its_folder(part, text, tmp_path):
    secret = tmp_path / "secret.svg"
    secret.write_text(LOGO)
    text = text.replace("SECRET_URI", secret.as_uri())
    folder = company(tmp_path / "works", **{part: extending(text) if part == "page" else text})
    with pytest.raises(tribocheck.InputError):
        write(tmp_path / "note.pdf", folder)
    assert not (tmp_path / "note.pdf").exists()


@pytest.mark.parametrize(
    "call", ["note.document.parse_raw('x', proto='pickle', allow_pickle=True)", "note.document.parse_file('PATH')"]
)
def test_a_template_calls_nothing_of_a_library(call, tmp_path):
    (tmp_path / "secret.json").write_text("{}")
    page = extending("{{ " + call.replace("PATH", (tmp_path / "secret.json").as_posix()) + " }}")
    with pytest.raises(tribocheck.InputError, match="not safely callable"):
        write(tmp_path / "note.html", company(tmp_path / "works", page=page))


def test_a_broken_or_missing_template_is_named(tmp_path):
    with pytest.raises(tribocheck.InputError, match=r"note\.html\.j2:2: The template has an error"):
        write(tmp_path / "note.html", company(tmp_path / "works", page=extending("{{ nothing }}")))
    with pytest.raises(tribocheck.InputError, match="Use one of default, gost"):
        write(tmp_path / "note.html", "ghost")


def test_the_gost_title_block_has_its_signature_cells_where_the_standard_puts_them(tmp_path):
    with pikepdf.open(write(tmp_path / "note.pdf", "gost")) as pdf:
        boxes = json.loads(pdf.attachments["note.json"].get_file().read_bytes())["signature_boxes"]
    in_mm = {role: [edge * 25.4 / 72 for edge in place["box"]] for role, place in boxes.items()}
    assert in_mm["prepared"] == pytest.approx([37, 25, 85, 30], abs=0.3)
    assert in_mm["approved"] == pytest.approx([37, 5, 85, 10], abs=0.3)
