import io
import json

import openpyxl

from tests.samples import PIVOT_TEXT
from tribocheck.packs.library import open_library
from tribocheck.web.app import create_app
from tribocheck.web.opening import opened_form
from tribocheck.web.pages import Settings


def post(path, content, **fields):
    form = opened_form(PIVOT_TEXT.encode(), "a.yaml", open_library(), "en")
    data = form.fields | fields | {"rule": form.alone.rule.id, "table": (io.BytesIO(content), "mine.csv")}
    return create_app(Settings()).test_client().post(f"/table/{path}", data=data)


def test_a_refused_header_is_shown_and_gets_no_verdicts():
    table = b"name,axial_lod [kN],speed [rpm]\nA,900,5\n"
    html = post("columns", table).json["html"]
    assert ("is-fault" in html, "mine.csv" in html, "check-rows" in html) == (True, True, False)
    assert json.loads(post("verdicts", table).text.splitlines()[-1])["problem"].startswith("mine.csv")


def test_passing_rows_do_not_crowd_out_a_failing_one():
    table = "name;axial_load [kN]\n" + "A;1,5\n" * 300 + "<i>last</i>;9000,5\nbad;much\n"
    *steps, last = map(json.loads, post("verdicts", table.encode()).text.splitlines())
    assert steps[-1]["done"] == 302
    assert all(text in last["html"] for text in ("&lt;i&gt;last", "202 of 302", "fail: 1", "error: 1"))


def test_another_sheet_is_offered_and_read():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for sheet, load in ((book.active, 1), (book.create_sheet("Heavy"), 9000)):
        sheet.append(["name", "axial_load [kN]", "speed [rpm]"])
        sheet.append(["A", load, 5])
    book.save(stream)
    assert '<option value="Heavy">' in post("columns", stream.getvalue()).json["html"]
    results = post("results.xlsx", stream.getvalue(), sheet="Heavy").data
    assert openpyxl.load_workbook(io.BytesIO(results)).active["D2"].value == "fail"


def test_a_header_that_looks_like_the_results_is_passed_through():
    table = b'axial_load [kN],"# verdict;governing_check;utilisation"\n9000,x\n'
    assert "fail: 1" in json.loads(post("verdicts", table).text.splitlines()[-1])["html"]
