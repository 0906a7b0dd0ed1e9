import datetime

import pytest

from tribocheck.messages import Refusal
from tribocheck.model.case_file import _date


@pytest.mark.parametrize("text", ["0226-12-21", "21.12.0226", "1899-12-31", "2926-12-21"])
def test_an_unlikely_year_is_refused(text):
    with pytest.raises(Refusal) as refusal:
        _date(text)
    assert "not between 1900 and 2199" in refusal.value.message.render("en")


def test_a_usual_year_is_read():
    assert _date("21.12.2026") == datetime.date(2026, 12, 21)
