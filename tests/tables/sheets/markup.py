"""Builds workbooks from their markup, and reads their first sheet."""

import io
import re
import zipfile

from tests.tables.offices import rewritten, workbook
from tribocheck.tables.sheets.workbooks import open_workbook

_NAMESPACES = {
    name: f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0" for name in ("office", "table", "text", "style")
} | {
    "number": "urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0",
    "calcext": "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0",
}


def archive(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as files:
        for name, content in parts.items():
            files.writestr(name, content)
    return stream.getvalue()


def ods(table, styles=""):
    namespaces = " ".join(f'xmlns:{name}="{address}"' for name, address in _NAMESPACES.items())
    content = (
        f"<office:document-content {namespaces}><office:automatic-styles>{styles}</office:automatic-styles>"
        f'<office:body><office:spreadsheet><table:table table:name="Data">{table}</table:table></office:spreadsheet>'
        "</office:body></office:document-content>"
    )
    return archive({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def ods_row(*cells, repeated=1):
    return f'<table:table-row table:number-rows-repeated="{repeated}">{"".join(cells)}</table:table-row>'


def ods_cell(value, attributes=""):
    kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
    return f"<table:table-cell {attributes} office:value-type={kind}><text:p>{value}</text:p></table:table-cell>"


def xlsx(rows, after=""):
    data = f"<sheetData>{rows}</sheetData>{after}"
    return rewritten(workbook([[1]]), lambda text: re.sub("<sheetData>.*</sheetData>", lambda _: data, text))


def rows_of(content):
    return dict(open_workbook(content, "table")[0].load().rows())
