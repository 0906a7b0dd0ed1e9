import json

import pytest

from tests.samples import BRONZE, INPUTS, PIN_RULE, write_pack


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("rule", [*INPUTS, "pin"])
def test_a_new_case_passes(rule, language, run, tmp_path):
    pack = ["--rules", write_pack(tmp_path / "pack", elements=PIN_RULE)]
    (tmp_path / "new.yaml").write_text(run("new", rule, "--lang", language, *pack).stdout, encoding="utf-8")
    assert json.loads(run("check", "new.yaml", "--json", "--no-pdf", *pack).stdout)["verdict"] == "pass"


def test_an_unknown_rule_is_bad_input_with_a_suggestion(run):
    done = run("new", "thrust_pivit")
    assert (done.returncode, done.stdout, "Did you mean thrust-pivot" in done.stderr) == (2, "", True)


def test_lists_name_the_pack(run, tmp_path):
    pack = ["--rules", write_pack(tmp_path / "works", elements=PIN_RULE, materials=BRONZE)]
    assert ["pin", "1", "Pin", "works"] in map(str.split, run("rules", "list", *pack).stdout.splitlines())
    assert "Works bronze" in run("materials", "list", *pack).stdout


def test_show(run):
    assert "`cbrt((r_1^3 + r_2^3) / 2)`" in run("rules", "show", "thrust-pivot").stdout
    assert "0.29 … 0.33" in run("materials", "show", "Sintered", "dry").stdout


def test_rules_test_reports_every_file_and_exits_with_1(run, tmp_path):
    assert run("rules", "test").returncode == 0
    pack = write_pack(tmp_path / "works", elements=PIN_RULE.replace("b^2", "b"), materials="id: [")
    done = run("rules", "test", "--rules", pack)
    assert (done.returncode, len(done.stderr.splitlines())) == (1, 2)


def test_schemas_come_together_or_alone(run):
    assert json.loads(run("rules", "schema").stdout)["material"] == json.loads(
        run("rules", "schema", "material").stdout
    )


def test_new_writes_a_file_but_overwrites_none(run):
    assert [run("new", "disc-brake", "-o", "a.yaml").returncode for _ in range(2)] == [0, 2]
    assert run("check", "a.yaml", "--no-pdf").returncode == 0


def test_a_schema_is_written_to_a_file(run, tmp_path):
    assert run("rules", "schema", "rule", "-o", "rule.json").returncode == 0
    assert (tmp_path / "rule.json").read_text(encoding="ascii") == run("rules", "schema", "rule").stdout
