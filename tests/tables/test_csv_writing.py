import csv
import io

import numpy as np
import pytest

from tribocheck.tables.results.writing import table_file


@pytest.mark.parametrize("separator", [",", ";", "\t", "|"])
def test_cells_are_quoted_as_the_csv_module_quotes_them(separator, tmp_path):
    texts = ["plain", "", "a,b", "a;b", "a\tb", "a|b", 'a "b"', "a\nb", "a\rb"]
    with table_file(tmp_path / "out.csv", ["text", "size, mm"], separator, ",") as write:
        write([texts, np.full(len(texts), 1.5)])
    expected = io.StringIO()
    csv.writer(expected, delimiter=separator).writerows([["text", "size, mm"], *([text, "1,5"] for text in texts)])
    assert (tmp_path / "out.csv").read_bytes().decode("utf-8-sig") == expected.getvalue()
