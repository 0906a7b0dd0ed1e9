import json

from tests.samples import FROM_MATERIAL, write_case


def test_the_materials_that_pass(run, tmp_path):
    write_case(tmp_path / "bush.yaml", "journal-bearing", **FROM_MATERIAL)
    data = json.loads(run("size", "bush.yaml", "--for", "material", "--json").stdout)
    # pv is 0.44 MPa·m/s, which nylon's 0.105 cannot bear; Б83 has no limit of pv.
    assert "cast-bronze" in [each["value"] for each in data["passing"]]
    assert "nylon" in data["others"]["fail"] and "Б83" in data["others"]["incomplete"]


def test_a_limit_that_hides_the_materials_is_pointed_out(run, tmp_path):
    write_case(tmp_path / "bush.yaml", "journal-bearing", speed="1 rpm")
    assert "taken from the case" in run("size", "bush.yaml", "--for", "material").stdout


def test_any_choice(run, tmp_path):
    write_case(tmp_path / "brake.yaml", "disc-brake", required_torque="1700 N*m")
    done = run("size", "brake.yaml", "--for", "condition")
    assert (done.returncode, "Fail: run-in." in done.stdout) == (0, True)
    write_case(tmp_path / "brake.yaml", "disc-brake", required_torque="9000 N*m")
    assert run("size", "brake.yaml", "--for", "condition").returncode == 1


def test_a_fault_that_no_choice_mends_is_bad_input(run, tmp_path):
    write_case(tmp_path / "brake.yaml", "disc-brake", clamp_force=None)
    assert run("size", "brake.yaml", "--for", "condition").returncode == 2


def cooled_bush(folder, area):
    """It makes 411 W of heat, so it rises by 27.4 K on each square metre."""
    cooling = {"heat_transfer_coefficient": "15 W/(m^2*K)", "cooling_area": area, "friction_coefficient": 0.2}
    return write_case(folder / "bush.yaml", "journal-bearing", **FROM_MATERIAL, **cooling, length="50 mm")


def test_no_material_is_offered_for_934_degrees_merely_because_it_has_no_limit(run, tmp_path):
    done = run("size", cooled_bush(tmp_path, "0.03 m^2"), "--for", "material", "--json")
    data = json.loads(done.stdout)
    assert (done.returncode, data["passing"]) == (3, [])
    assert "ZSnSb11Cu6" in data["others"]["incomplete"] and "cast-bronze" in data["others"]["fail"]


def test_materials_that_were_judged_by_fewer_checks_are_listed_apart(run, tmp_path):
    command = ("size", cooled_bush(tmp_path, "1 m^2"), "--for", "material")
    unmade = {each["value"]: each["unmade_checks"] for each in json.loads(run(*command, "--json").stdout)["passing"]}
    assert (unmade["cast-bronze"], unmade["ZSnSb11Cu6"]) == ([], ["temperature"])
    assert list(map(bool, unmade.values())) == sorted(map(bool, unmade.values()))
    judged, apart = run(*command).stdout.split("judged by fewer checks")
    assert ("cast-bronze" in judged, "ZSnSb11Cu6" in judged, "ZSnSb11Cu6" in apart) == (True, False, True)
