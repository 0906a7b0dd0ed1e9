import pytest
import yaml

from tests.samples import ROOT
from tribocheck import Quantity
from tribocheck.packs.lowest_limits import lowest_temperature_limit

MATERIALS = [yaml.safe_load(path.read_text(encoding="utf-8")) for path in (ROOT / "rules/materials").glob("*.yaml")]


def lowest_in_the_files(name, kinds):
    figures = [m["properties"][name].split() for m in MATERIALS if m["kind"] in kinds and name in m["properties"]]
    return min(Quantity(float(number), unit).m_as("K") for number, unit in figures)


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("allowable_temperature", ("bearing",)),
        ("allowable_temperature", ("lining",)),
        ("allowable_temperature", ("lining", "bearing")),
        ("allowable_peak_temperature", ("lining",)),
    ],
)
def test_it_is_the_lowest_among_the_files_of_those_kinds(name, kinds):
    assert lowest_temperature_limit(name, kinds) == pytest.approx(lowest_in_the_files(name, kinds))


@pytest.mark.parametrize(
    ("name", "kinds"), [("allowable_temperature", ("belt",)), ("allowable_temperature", ()), ("oil_limit", ("lining",))]
)
def test_where_no_file_has_such_a_limit_the_lowest_of_all_stands_in(name, kinds):
    lowest = lowest_in_the_files("allowable_temperature", {material["kind"] for material in MATERIALS})
    assert lowest_temperature_limit(name, kinds) == pytest.approx(lowest)
