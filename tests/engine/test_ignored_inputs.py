"""A limit that only feeds another limit must not drop out with the check of that one."""

import pytest

import tribocheck
from tests.samples import PIN_RULE, statuses, try_rule

# The strength of the core gives the depth needed, which is checked only if a depth is given.
HARDENED_PIN = (
    PIN_RULE.replace(
        "steps:\n",
        """\
  depth: {symbol: t, kind: length, optional: true, label: Depth}
  core_strength: {symbol: tau, kind: pressure, optional: true, safe_end: min, label: Core}
steps:
  needed_depth: {symbol: t_min, kind: length, label: Depth needed, formula: b * p / tau, source: book}
""",
    )
).replace("checks:\n", "checks:\n  depth: {that: t >= t_min, level: optional, label: Depth}\n")
PIN = {"load": "1 kN", "width": "10 mm", "allowable_pressure": "20 MPa"}


def test_it_is_bad_input_without_what_it_would_be_held_against(tmp_path):
    with pytest.raises(tribocheck.InputError, match=r"core_strength: .*depth"):
        try_rule(tmp_path, HARDENED_PIN, **PIN, core_strength="50 MPa")


@pytest.mark.parametrize(("depth", "status"), [("1.9 mm", "fail"), ("2.1 mm", "pass")])
def test_it_binds_once_that_is_given(depth, status, tmp_path):
    assert statuses(try_rule(tmp_path, HARDENED_PIN, **PIN, core_strength="50 MPa", depth=depth))["depth"] == status


def test_it_is_sound_input_where_another_check_judges_it(tmp_path):
    rule = HARDENED_PIN.replace("checks:\n", "checks:\n  core: {that: p <= tau, level: optional, label: Core}\n")
    assert statuses(try_rule(tmp_path, rule, **PIN, core_strength="5 MPa"))["core"] == "fail"
