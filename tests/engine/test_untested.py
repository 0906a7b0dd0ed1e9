import pytest
import yaml

import tribocheck
from tests.samples import PIN_RULE, case, warning_ids, write_pack
from tribocheck.packs.library import open_library
from tribocheck.verification.verifying import verify

PIN = {"rule": "pin", "inputs": {"load": "1 kN", "width": "10 mm", "allowable_pressure": "20 MPa"}}


@pytest.fixture
def settings(tmp_path):
    def written(that="p <= p_allow", **example):
        rule = yaml.safe_load(PIN_RULE)
        rule["steps"]["area"] = {"unit": "mm^2", "label": "Area", "formula": "b^2", "source": "book"}
        rule["checks"]["pressure"]["that"] = that
        rule["examples"] = [rule["examples"][0] | example] if example else []
        write_pack(tmp_path / "works/pack", elements=yaml.safe_dump(rule))
        (tmp_path / "works/tribocheck.toml").write_text("rules = ['pack']\nrequire_tested_rules = true")
        return tmp_path / "works/tribocheck.toml"

    return written


@pytest.mark.parametrize(
    ("rule", "verdict", "otherwise"),
    [
        ({}, "incomplete", ["rule_untested"]),
        ({"expect": {"area": "100 mm^2"}}, "incomplete", ["rule_untested"]),
        ({"expect": {"pressure": "10 MPa"}}, "pass", []),
        ({"expect": {"area": "100 mm^2"}, "utilisations": {"pressure": 0.5}}, "pass", []),
        ({"expect": {"pressure": "10 MPa"}, "that": "p <= 0.9 * p_allow"}, "incomplete", []),
    ],
)
def test_an_office_can_refuse_a_rule_whose_checks_no_example_tests(rule, verdict, otherwise, settings, run):
    file = settings(**rule)
    assert tribocheck.check(PIN, rules=file).verdict == verdict
    assert run("rules", "test", "--rules", file).returncode == (verdict != "pass")
    lenient = tribocheck.check(PIN, rules=file.with_name("pack"))
    assert (lenient.verdict, warning_ids(lenient.to_dict())) == ("pass", otherwise)


def test_a_nearer_file_cannot_lift_it_and_built_in_rules_pass(settings, monkeypatch):
    project = settings().with_name("project")
    project.mkdir()
    (project / "tribocheck.toml").write_text("require_tested_rules = false")
    monkeypatch.chdir(project)
    assert (tribocheck.check(PIN).verdict, tribocheck.check(case("thrust-pivot")).verdict) == ("incomplete", "pass")


def test_a_note_is_honest_under_either_setting(settings, tmp_path):
    strict = settings()
    lenient = strict.with_name("pack")
    answers = []
    for made_with in (strict, lenient):
        content = tribocheck.check(PIN, rules=made_with).write_note(tmp_path / "a.pdf").read_bytes()
        answers += [verify(content, "", open_library([here]), remake_pages=False).answer for here in (strict, lenient)]
    assert answers == ["intact", "intact", "other-rules", "intact"]


def test_advice_on_a_blocks_check_points_at_the_block(run, tmp_path):
    block = "id: wide\nsteps:\n  twice: {kind: length, label: Twice, formula: 2 * b, source: book}\n"
    block += "checks:\n  wide: {that: twice <= 1 m, label: Wide}\n"
    pack = write_pack(tmp_path / "pack", blocks=block, elements=PIN_RULE + "include: [{block: wide, prefix: a_}]\n")
    [advice] = [line for line in run("rules", "test", "--rules", pack).stdout.splitlines() if "“a_twice”" in line]
    assert "blocks/own.yaml:5" in advice
