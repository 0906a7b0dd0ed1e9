import pytest

from tests.samples import trial_rule, write_pack
from tribocheck.packs.library import open_library

INPUTS = {"n": "rotational_speed", "n_0": "rotational_speed", "omega": "rotational_speed", "eta": {"unit": "Pa*s"}}
INPUTS |= {"p": "pressure", "M": "torque", "d": "length", "F": "force", "W": "power", "i": "number"}


def queries(folder, text):
    rule = open_library([write_pack(folder, elements=text)]).rule("trial")
    return [fault.message.render("en") for fault in rule.provenance.suspects]


@pytest.mark.parametrize(
    ("formula", "kind", "is_queried"),
    [
        ("eta * n / p", "number", True),
        ("1 + exp(eta * (n - n_0) / p)", "number", True),
        ("p / (eta * n)", "number", True),
        ("sqrt(eta * n / p)", "number", True),
        ("eta * omega / p", "number", False),
        ("eta * n / (2 * pi * p)", "number", False),
        ("n / n_0", "number", False),
        ("(n * i + n_0) / omega", "number", False),
        ("n / (1000 rpm)", "number", False),
        ("n / i", "rotational_speed", False),
        ("M * n", "power", False),
        ("i * F * d / 2 * n", "power", False),
        ("W / n", "torque", False),
        ("n * d / 2", "speed", False),
    ],
)
def test_a_speed_called_n_is_queried_unless_it_is_plainly_right(formula, kind, is_queried, tmp_path):
    said = queries(tmp_path, trial_rule(formula, kind, "x <= 2 * x", **INPUTS))
    assert ["counts revolutions" in text for text in said] == [True] * is_queried


@pytest.mark.parametrize(("check", "count"), [("n <= 0.8 * n_0", 0), ("eta * n / p >= x", 1)])
def test_so_is_one_in_a_check(check, count, tmp_path):
    assert len(queries(tmp_path, trial_rule("i", "number", check, **INPUTS))) == count


@pytest.mark.parametrize(("formula", "count"), [("i * p / eta", 1), ("W / M", 0)])
def test_so_is_a_result_called_n(formula, count, tmp_path):
    rule = trial_rule(formula, "rotational_speed", "N_1 <= n", step={"symbol": "N_1"}, **INPUTS)
    assert len(queries(tmp_path, rule)) == count


@pytest.mark.parametrize(
    "settled",
    [
        {"step": {"meant": "It is in radians"}},
        {"step": {"in_units": {"n": "rev/s", "eta": "Pa*s", "p": "Pa"}}},
        {"examples": [{"inputs": {}, "expect": {"result": 1}}]},
        {"examples": [{"inputs": {}, "expect": {"limit_value": 1}}]},
    ],
)
def test_what_settles_it(settled, tmp_path):
    assert queries(tmp_path, trial_rule("eta * n / p", "number", "2 * x <= 1", **settled, **INPUTS)) == []
