import pytest

from tests.samples import refusal, result, utilisations

# At 5 kN and 100 rpm the bush lasts 50 hours, so it is used by 0.8 there, and in proportion to any other load.
WEAR = {"wear_factor": "2e-6 mm^3/(N*m)", "allowable_wear": "0.2 mm", "required_life": "40 h"}
LOADS = ("5 kN", "10 kN", "2.5 kN")


def cycle(*shares):
    return {load: {"share": share, "radial_load": load} for load, share in zip(LOADS, shares, strict=False)}


@pytest.mark.parametrize(
    ("shares", "parts"),
    [
        (("45 min", "0.25 h"), (0.75, 0.25)),
        (("5000 h", "0 h", "15000 h"), (0.25, 0, 0.75)),
        (("30 с", "1,5 мин"), (0.25, 0.75)),
        (("2 h",), (1,)),
        (("33.3 %", "33.3 %", "33.3 %"), (1 / 3, 1 / 3, 1 / 3)),
        (("50.25 %", "50.25 %"), (0.5, 0.5)),
        (("49.75 %", "0.4975"), (0.5, 0.5)),
    ],
)
def test_shares_count_by_their_proportions(shares, parts):
    data = result("journal-bearing", load_cases=cycle(*shares), **WEAR)
    used = sum(part * rate for part, rate in zip(parts, (0.8, 1.6, 0.4), strict=False))
    assert [load_case["share"] for load_case in data["load_cases"].values()] == pytest.approx(parts)
    assert utilisations(data)["wear_life"] == pytest.approx(used)


@pytest.mark.parametrize(
    ("shares", "says"),
    [
        (("50 %", "30 min"), "Some shares are durations"),
        (("1 h", "0.5"), "Some shares are durations"),
        (("33 %", "33 %", "33 %"), "add up to 99"),
        (("50.3 %", "50.3 %"), "add up to 100.6"),
        (("0 h", "0 min"), "add up to 0"),
        (("2 h", "-1 h"), "A share is a percentage"),
    ],
)
def test_shares_that_make_no_whole_are_refused(shares, says):
    assert says in refusal("journal-bearing", load_cases=cycle(*shares), **WEAR)


def test_durations_do_not_tell_the_shares_of_stops_that_come_at_different_intervals():
    brake = {"speed": "730 rpm", "inertia": "25 kg*m^2", "specific_wear": "0.1 cm^3/MJ", "allowable_wear": "10 mm"}
    steps = {"calm": {"share": "7 h", "stop_interval": "600 s"}, "busy": {"share": "1 h", "stop_interval": "30 s"}}
    assert "counted in events" in refusal("disc-brake", **brake, required_stops=50000, load_cases=steps)
