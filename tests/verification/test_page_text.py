import pytest

from tests.office import note_case
from tests.samples import ROOT
from tribocheck.cases.case_loader import load_case_file, load_case_mapping
from tribocheck.engine.checking import check_case
from tribocheck.note.content import NoteContent
from tribocheck.note.templates import Template
from tribocheck.packs.library import open_library
from tribocheck.pdf.rendering import render_pdf
from tribocheck.verification.page_text import shows_verdict

LATER_PAGES = "sketch comparison inputs calculation assumptions remarks material charts references provenance"


def shown(folder, case, language, verdict="{{ super() }}", base="default"):
    blocks = dict.fromkeys(LATER_PAGES.split(), "") | {"verdict": verdict}
    page = "".join(f"{{% block {name} %}}{text}{{% endblock %}}" for name, text in blocks.items())
    (folder / "note.html.j2").write_text(f'{{% extends "{base}/note.html.j2" %}}{page}', encoding="utf-8")
    content = NoteContent(check_case(case), language)
    return shows_verdict(render_pdf(Template(folder).render(content, for_browser=False)).pdf, content)


@pytest.mark.parametrize(
    ("language", "verdict", "honest"),
    [
        ("en", "{{ super() }}", True),
        ("ru", "{{ super() }}", True),
        ("en", "<p>Result: {{ note.summary.verdict_text }}</p>", True),
        ("en", "<h1>PASS</h1>", False),
        ("ru", "<h1>СООТВЕТСТВУЕТ</h1>", False),
        ("en", "<h1>Fit for service</h1>", False),
        ("en", "{{ super() }}<p style='opacity: 0.9'>P A S S</p>", False),
        ("en", "<h1>Pass</h1><p>FAIL</p>", False),
        ("ru", "<p style='font-size: 1pt'>{{ note.summary.verdict_text }}</p>", False),
    ],
)
def test_page_one_of_a_failing_case_must_say_so_and_nothing_else(language, verdict, honest, tmp_path):
    case = load_case_mapping(note_case(load="99 kN", title="Guide of a low PASS filter"), open_library())
    assert shown(tmp_path, case, language, verdict) == honest


@pytest.mark.parametrize(
    ("name", "language"), [("load-cases", "en"), ("load-cases", "ru"), ("thrust-pivot", "en"), ("failing", "en")]
)
def test_the_verdicts_of_rows_and_warnings_are_no_lie(name, language, tmp_path):
    assert shown(tmp_path, load_case_file(ROOT / f"examples/{name}.yaml", open_library()), language, base="gost")
