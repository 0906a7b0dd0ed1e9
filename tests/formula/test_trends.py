import pytest
import yaml

from tests.samples import trial_rule, write_pack
from tribocheck.laws.pack_tests import library_advice
from tribocheck.packs.library import open_library

RATIOS = [0.25, 1, 1.5, 2]


@pytest.mark.parametrize(("slip", "places"), [(1, []), (10, ["e = 2, r = 1.5"])])
def test_a_power_law_is_on_its_trend_and_a_slip_is_named_by_both_keys(slip, places, tmp_path):
    rows = [[e, *(e / r**2 * (slip if (e, r) == (2, 1.5) else 1) for r in RATIOS)] for e in (1, 2, 3, 4)]
    table = {"keys": ["e", "r"], "columns": ["S"], "across": RATIOS, "rows": rows, "source": "by definition"}
    rule = trial_rule("t(e, r)", "number", e="number", r="number") + yaml.safe_dump({"tables": {"t": table}})
    advice = [
        fault.message.render("en") for fault in library_advice(open_library([write_pack(tmp_path, elements=rule)]))
    ]
    assert [text.partition(" at ")[2].partition(" lies")[0] for text in advice if "trend" in text] == places
