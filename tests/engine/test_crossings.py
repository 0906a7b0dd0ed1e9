import numpy as np
import pytest

import tribocheck
from tests.samples import trial_rule, try_rule, write_pack


def rule(check, equation="(x - 1) * (x - 2) * (x - 9) == a"):
    return trial_rule("0", "number", check, step={"root_of": equation, "between": [0, 10]}, a="number").replace(
        "    formula: '0'\n", ""
    )


def warning(data):
    return " ".join(warning["message"] for warning in data["warnings"] if warning["id"] == "several_roots")


@pytest.mark.parametrize(("check", "verdict"), [("x >= 5", "incomplete"), ("x >= 0.5", "pass"), ("x >= 9.5", "fail")])
def test_a_pass_must_hold_at_every_crossing(check, verdict, tmp_path):
    data = try_rule(tmp_path, rule(check), a=0)
    assert (data["verdict"], "They are 1; 2; 9," in warning(data)) == (verdict, True)


def test_so_it_must_within_a_tolerance(tmp_path):
    assert try_rule(tmp_path, rule("x >= 5"), a="10 ± 9.5")["verdict"] == "incomplete"


def test_each_design_has_its_own_crossings(tmp_path):
    shifts = np.array([0.0, 10, -5, 30, 1])
    results = tribocheck.evaluate("trial", rules=write_pack(tmp_path, elements=rule("x >= 5")), a=shifts)
    single = [np.isreal(np.roots([1, -12, 29, -18 - shift])).sum() == 1 for shift in shifts]
    assert results.passed.tolist() == single == [False, True, False, True, False]


def test_a_pole_is_no_crossing(tmp_path):
    data = try_rule(tmp_path, rule("x >= 5", "(x - 9) / ((x - 1.1) * (x - 2.1)) == a"), a=0)
    assert (data["verdict"], warning(data)) == ("pass", "")


def test_more_crossings_than_are_followed_do_not_pass(tmp_path):
    assert try_rule(tmp_path, rule("x >= 0", "cos(3 * x) == a"), a=0.5)["verdict"] == "incomplete"
