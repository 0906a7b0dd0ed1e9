"""Valid markup that spreadsheet programs seldom write."""

import pytest

from tests.tables.sheets.markup import ods, ods_cell, ods_row, rows_of, xlsx


def test_xlsx_rows_without_numbers_take_those_of_their_cells():
    rows = '<row><c r="A3"><v>1</v></c><c r="B3"><v>5</v></c></row><row><c><v>2</v></c></row>'
    assert rows_of(xlsx(rows, '<mergeCells><mergeCell ref="B3:B4"/></mergeCells>')) == {3: [1, 5], 4: [2, 5]}


def test_two_xlsx_escapes_may_make_one_character():
    row = '<row><c t="inlineStr"><is><t>_xD83D__xDE00_ _xD83D_ 5_x000A_6</t></is></c></row>'
    assert rows_of(xlsx(row)) == {1: ["😀 \ufffd 5\n6"]}


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        (ods_cell("50", 'office:string-value="500"'), "500"),
        (ods_cell("<text:ruby><text:ruby-base>5</text:ruby-base><text:ruby-text>0</text:ruby-text></text:ruby>"), "5"),
        (ods_cell("5<!--0-->"), "5"),
        (ods_cell('5<text:s text:c="3"/>6<text:tab/>7<text:line-break/>8</text:p><text:p>9'), "5   6\t7\n8\n9"),
    ],
)
def test_an_ods_text_is_the_one_that_is_shown(cell, expected):
    assert rows_of(ods(ods_row(cell))) == {1: [expected]}


def test_a_repeated_ods_row_repeats_its_spans():
    cells = ods_cell(5, 'table:number-columns-spanned="2"'), "<table:covered-table-cell/>", ods_cell(6)
    assert rows_of(ods(ods_row(*cells, repeated=2))) == {1: [5, 5, 6], 2: [5, 5, 6]}


def test_an_ods_condition_that_is_in_no_cell_style_counts():
    styles = (
        '<number:number-style style:name="N"><number:number number:display-factor="1000"/></number:number-style>'
        '<style:style style:name="Top_20_1" style:display-name="Top 1" style:family="table-cell" '
        'style:data-style-name="N"/>'
    )
    conditions = (
        "<calcext:conditional-formats>"
        "<calcext:conditional-format calcext:target-range-address=\"'No.A1 b'.B1:'No.A1 b'.B1 Data.$C$2\">"
        '<calcext:condition calcext:apply-style-name="Top 1" calcext:value="top-elements(1)"/>'
        "</calcext:conditional-format></calcext:conditional-formats>"
    )
    rows = rows_of(ods(ods_row(ods_cell(121, 'table:number-columns-repeated="3"'), repeated=2) + conditions, styles))
    causes = [[getattr(cell, "cause", cell) for cell in cells] for cells in rows.values()]
    assert causes == [[121, "cells.conditional", 121], [121, 121, "cells.conditional"]]
