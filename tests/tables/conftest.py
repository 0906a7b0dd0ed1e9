import pytest

from tests.samples import write_case
from tests.tables.offices import BUSHING, read_results


@pytest.fixture
def check_table(run, tmp_path):
    def check(content, *options, output="out.csv", rule="thrust-pivot", base=None):
        (tmp_path / output).unlink(missing_ok=True)
        (tmp_path / "table").write_bytes(content if isinstance(content, bytes) else content.encode())
        write_case(tmp_path / "base.yaml", rule, **{"allowable_pressure": "2 MPa"} if base is None else base)
        done = run("batch", "table", "--base", "base.yaml", "-o", output, *options)
        done.rows = read_results(tmp_path / output) if (tmp_path / output).exists() else None
        return done

    return check


@pytest.fixture
def check_bushings(check_table):
    """`verdicts` holds, by the first column, those of the rows that have one."""

    def check(content, *options, **changes):
        done = check_table(content, *options, rule="journal-bearing", base=BUSHING | changes)
        done.verdicts = {next(iter(row.values())): row["verdict"] for row in done.rows or () if row["verdict"]}
        return done

    return check


@pytest.fixture
def check_bearings(check_table):
    """The same for a 6208 that passes. A change to None takes an input out of the base case."""

    def check(content, **changes):
        base = {"designation": 6208, "radial_load": "2 kN", "speed": "1000 rpm", "required_life": "10000 h"} | changes
        done = check_table(content, rule="deep-groove-bearing", base=base)
        done.verdicts = {next(iter(row.values())): row["verdict"] for row in done.rows or () if row["verdict"]}
        return done

    return check
