import pytest

import tribocheck
from tests.samples import write_case, write_pack

MARGIN = "id: margin\namends: thrust-pivot\nsource: Standard 12\nchecks:\n  pressure: {max_utilisation: 0.6}\n"


@pytest.fixture
def pivot(tmp_path):
    write_pack(tmp_path / "works/стандарт", amendments=MARGIN)
    (tmp_path / "works/jobs/crane").mkdir(parents=True)
    return write_case(tmp_path / "works/jobs/crane/pivot.yaml", "thrust-pivot", allowable_pressure="2.5 MPa")


@pytest.mark.parametrize(("name", "encoding"), [("tribocheck.toml", "utf-8-sig"), ("tribocheck.toml.txt", "cp1251")])
def test_the_nearest_settings_above_a_case_apply(name, encoding, pivot, run, tmp_path):
    assert run("check", pivot, "--no-pdf").returncode == 0
    (tmp_path / "tribocheck.toml").write_text("rules = []")
    (tmp_path / "works" / name).write_text("rules = ['.\\стандарт']\nlanguage = 'ru'", encoding=encoding)
    done = run("check", pivot, "--no-pdf")
    assert (done.returncode, name in done.stderr, "Среднее давление" in done.stdout) == (1, True, True)
    assert "Mean pressure" in run("check", pivot, "--no-pdf", "--lang", "en").stdout
    assert tribocheck.check(pivot).verdict == "fail"


def test_cases_of_two_offices_each_get_their_own(pivot, run, tmp_path):
    (tmp_path / "works/tribocheck.toml").write_text("rules = ['стандарт']", encoding="utf-8")
    (tmp_path / "free.yaml").write_bytes(pivot.read_bytes())
    lines = run("check", "free.yaml", pivot, "--no-pdf", "--json").stdout.splitlines()
    assert ['"verdict": "pass"' in line for line in lines] == [True, False]


@pytest.mark.parametrize("text", ["rule = ['стандарт']", "rules = ['gone']", "rules = [", "language = 'de'", ""])
def test_faulty_settings_stop_the_check(text, pivot, run, tmp_path):
    (tmp_path / "works/tribocheck.toml").write_text(text, encoding="utf-8")
    assert run("check", pivot, "--no-pdf").returncode == 2
