import math

from tests.samples import case
from tribocheck.cases.case_loader import load_case_mapping
from tribocheck.engine.checking import check_case
from tribocheck.packs.library import open_library
from tribocheck.wording.summary import summarise


def summary(rule, **changes):
    return summarise(check_case(load_case_mapping(case(rule, **changes), open_library())), "en")


def test_a_value_near_its_limit_gets_digits_until_the_comparison_reads_true():
    load = f"{10.0004e6 * math.pi * 0.0084} N"
    row = summary("thrust-pivot", axial_load=load, allowable_pressure="10 MPa").checks[0]
    shown = (row.values["classical"], row.limit, row.utilisation_text, row.status)
    assert [text.replace("\u00a0", " ") for text in shown] == ["10.0004 MPa", "≤ 10 MPa", "1.00004", "fail"]


def test_each_check_is_shown_in_its_own_worst_load_case():
    loads = {"weak": {"clamp_force": "5 kN"}, "hard": {"clamp_force": "20 kN"}}
    found = summary("disc-brake", required_torque="900 N*m", allowable_pressure="0.7 MPa", load_cases=loads)
    assert [(row.id, row.load_case, row.status) for row in found.checks[:2]] == [
        ("torque", "weak", "fail"),
        ("pressure", "hard", "fail"),
    ]
