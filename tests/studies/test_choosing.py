import json

from tests.samples import write_case

FROM_MATERIAL = {"allowable_pressure": None, "allowable_pv": None}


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
