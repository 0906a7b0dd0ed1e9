"""Tells what a file is when it is not a table that can be read, whatever its name says."""

import re

from tribocheck.messages import Message
from tribocheck.reading.text_files import encoding_of

# The first that matches counts. Each is a document's opening, so no CSV file's cell can be taken for it.
_OPENINGS = (
    (r"<\?xml.*<office:document\b", "cells.flat_ods"),
    (r"<(?:\?xml|Workbook).*urn:schemas-microsoft-com:office:spreadsheet.*<(?:\w+:)?Worksheet\b", "cells.xml_2003"),
    (
        r"(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)?<(?:!doctype html|html|head|body|meta|table|style|div)\b",
        "cells.web_page",
    ),
    (r"MIME-Version:", "cells.web_page"),
    (r"<\?xml", "cells.other_xml"),
    (r"%PDF-|\{\\rtf", "cells.document"),
)


def other_kind(content: bytes) -> Message | None:
    """Why a file that is no workbook is no CSV file either, if its opening says so."""
    head = content[:50_000]
    text = head.decode(encoding_of(head), errors="replace").lstrip("\ufeff \t\r\n")
    causes = (cause for opening, cause in _OPENINGS if re.match(opening, text, re.IGNORECASE | re.DOTALL))
    return next(map(Message, causes), None)
