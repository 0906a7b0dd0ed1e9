import pytest
import yaml

import tribocheck
from tests.note.checker import follow
from tests.samples import EXAMPLES, case
from tests.typesetting.calculator import recompute

CASES = {path.stem: yaml.safe_load(path.read_bytes()) for path in EXAMPLES} | {
    "thin ring": case("thrust-pivot", inner_radius="3.93307 in", outer_radius="3.937 in"),
    "thin pad": case("disc-brake", inner_radius="309.69 mm", force_offset="0.5 mm"),
    "lifted pad": case("disc-brake", force_offset="60 mm", units="kgf"),
    "flat groove": case("ball-bearing", groove_radius="1000 m", groove_depth="1 mm", units="inch"),
    "bearing by geometry": case(
        "deep-groove-bearing",
        designation=None,
        ball_count=9,
        ball_diameter="11.9 mm",
        pitch_diameter="60 mm",
        groove_radius="6.4 mm",
        axial_load="1 kN",
        operating_viscosity="20 cSt",
        cleanliness="normal",
    ),
    "ring with clearance": case("ball-bearing", radial_clearance="0.1 mm", core_shear_strength="200 MPa"),
    "tilted liner": case(
        "cylindrical-guide",
        drive_offset="90 mm",
        diametral_clearance="0.2 mm",
        elastic_modulus="2.5 GPa",
        poisson_ratio=0.4,
        wall_thickness="2 mm",
    ),
    "tiny wrap": case("journal-bearing", wrap_angle="0.01 deg", condition="run-in"),
}


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("name", CASES)
def test_every_printed_substitution_gives_the_printed_result(name, language, tmp_path):
    note = tribocheck.check(CASES[name], language=language).write_note(tmp_path / "note.html")
    assert recompute(note.read_text(encoding="utf-8")) >= 10


@pytest.mark.parametrize("name", CASES)
def test_every_operand_stands_on_an_earlier_line_or_among_the_inputs(name, tmp_path):
    note = tribocheck.check(CASES[name], language="en").write_note(tmp_path / "note.html")
    assert follow(note.read_text(encoding="utf-8")) >= 20


def test_the_checker_misses_a_line_that_is_left_out(tmp_path):
    note = tribocheck.check(CASES["ball-bearing"]).write_note(tmp_path / "note.html").read_text(encoding="utf-8")
    lines = [line for line in note.splitlines() if '"what">Contact modulus' not in line]
    with pytest.raises(AssertionError, match="GPa in"):
        follow("\n".join(lines))
