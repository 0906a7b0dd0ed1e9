"""A trial is worth only what it can catch. Each test here puts a fault in, and the trial of its law must find it."""

import re
from dataclasses import replace

import numpy as np
import pytest
import yaml

from tests.samples import ROOT, trial_rule, write_pack
from tribocheck.cases import load_cases
from tribocheck.engine import exploring, ignored_inputs, point
from tribocheck.engine.assessment import Assessment
from tribocheck.engine.checks import for_ranking
from tribocheck.engine.outcome import Outcome
from tribocheck.engine.plan import limit_names
from tribocheck.engine.questions import Goal
from tribocheck.formula.values import NO
from tribocheck.laws.trials import LAWS
from tribocheck.laws.trying import breaches
from tribocheck.model.rule import Rule
from tribocheck.packs.library import open_library

# A check between two limits, which has no utilisation.
WINDOW = trial_rule(
    "F / (10 kN) * 1 mm",
    "length",
    "0.001 mm <= x <= 1 mm",
    examples=[{"inputs": {"f": "7 kN"}, "expect": {"result": "0.7 mm"}}],
    F="force",
)


def found(number, rule, *packs):
    """The breaches of one law, as `rules test` looks for them."""
    return breaches(open_library(packs).rule(rule), LAWS[number - 1])


def finds(subject, among):
    return any(breach.subject == subject for breach in among)


def shipped(name):
    """A built-in file, to be edited and put in its place."""
    return yaml.safe_load((ROOT / f"rules/{name}.yaml").read_text(encoding="utf-8")) | {"overrides": True}


def pack_of(folder, **files):
    for name, data in files.items():
        path = folder / ("elements" if "version" in data else "blocks") / f"{name}.yaml"
        path.parent.mkdir(exist_ok=True)
        path.write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return folder


def test_law_1_finds_a_search_that_loses_a_point_with_no_value(monkeypatch):
    answers, lost = exploring.answers, ("no damage", "in doubt", "unknown")
    monkeypatch.setattr(exploring, "answers", lambda at: ((q, NO if q.asks in lost else a) for q, a in answers(at)))
    assert next(found(1, "deep-groove-bearing")).case.verdict == "pass"


def test_law_1_finds_a_verdict_that_is_only_the_first_load_cases(monkeypatch):
    def codes(outcome):
        return np.broadcast_to(next(iter(outcome.assessments.values())).rank, outcome.shape)

    monkeypatch.setattr(Outcome, "codes", property(codes))
    assert finds("other", found(1, "thrust-pivot"))


@pytest.mark.parametrize(
    ("rule", "check"),
    [("journal-bearing", "temperature"), ("thrust-pivot", "temperature"), ("disc-brake", "bulk_temperature")],
)
def test_law_2_finds_a_temperature_that_passes_for_want_of_a_limit(rule, check, monkeypatch):
    monkeypatch.setattr(point, "held_to_lowest_limit", lambda check: check)
    assert finds(check, found(2, rule))


def test_law_2_finds_a_core_strength_that_nothing_judges(monkeypatch, tmp_path):
    subsurface, bare_core = shipped("blocks/subsurface"), shipped("blocks/bare-core")
    del subsurface["checks"]["case_depth"]["provided"], bare_core["checks"]
    # The engine would refuse such a limit as ignored input, so that guard goes too.
    monkeypatch.setattr(ignored_inputs, "_limits", lambda plan, check: set(limit_names(check)))
    pack = pack_of(tmp_path, subsurface=subsurface, bare_core=bare_core)
    assert finds("core_shear_strength", found(2, "line-contact", pack))


@pytest.mark.parametrize(
    ("rule", "check"), [("deep-groove-bearing", "life"), ("journal-bearing", "wear_life"), ("disc-brake", "pad_life")]
)
def test_law_3_finds_lives_of_their_own_that_are_not_summed(rule, check, monkeypatch):
    in_service = load_cases.in_service

    def by_shares_alone(*arguments):
        designs, faults = in_service(*arguments)
        return {k: replace(d, summed=frozenset()) if d.share is None else d for k, d in designs.items()}, faults

    monkeypatch.setattr(load_cases, "in_service", by_shares_alone)
    breach = next(found(3, rule))
    assert breach.subject == check
    assert not any("share" in inputs for inputs in breach.case.load_cases.values())


@pytest.mark.parametrize("rule", ["journal-bearing", "thrust-pivot"])
def test_law_4_finds_a_measured_temperature_that_is_not_scaled(rule, tmp_path):
    heat = shipped("blocks/steady-heat")
    temperature = heat["steps"]["temperature"]
    temperature["variants"] = [way for way in temperature["variants"] if "carried_over" not in way.get("when", "")]
    assert finds("temperature", found(4, rule, pack_of(tmp_path, heat=heat)))


def test_law_4_finds_a_soft_roller_that_gets_a_soft_track(tmp_path):
    rule, name = shipped("blocks/two-bodies"), "counter_elastic_modulus"
    del rule["inputs"][name]["same_as_from"], rule["inputs"][name]["default"]
    rule["requires"] = [requirement for requirement in rule["requires"] if requirement["input"] != name]
    assert finds(name, found(4, "line-contact", pack_of(tmp_path, rule=rule)))


def test_law_5_finds_values_shown_at_the_worst_of_the_life_whatever_governs(monkeypatch):
    monkeypatch.setattr(Assessment, "point", property(lambda assessment: assessment.worst.point(Goal("wear_life"))))
    assert any(breach.subject != "wear_life" for breach in found(5, "journal-bearing"))


def test_law_5_finds_a_load_case_shown_that_does_not_govern(monkeypatch):
    monkeypatch.setattr(Outcome, "_severity", lambda outcome, assessment: [assessment.rank])
    assert next(found(5, "thrust-pivot")).case.load_cases


def test_law_5_holds_on_a_check_with_no_utilisation(tmp_path):
    assert list(found(5, "trial", write_pack(tmp_path, elements=WINDOW))) == []


def test_law_5_finds_a_search_that_is_blind_to_a_check_with_no_utilisation(monkeypatch, tmp_path):
    def by_utilisation(at):
        return ((Goal(name), for_ranking(check.utilisation)) for name, check in at.checks.items())

    monkeypatch.setattr(exploring, "scores", by_utilisation)
    assert finds("limit", found(5, "trial", write_pack(tmp_path, elements=WINDOW)))


def test_law_5_finds_load_cases_ranked_by_a_utilisation_that_the_check_has_not(monkeypatch, tmp_path):
    monkeypatch.setattr(Outcome, "_severity", lambda outcome, own: [own.rank, for_ranking(own.governing.utilisation)])
    assert finds("limit", found(5, "trial", write_pack(tmp_path, elements=WINDOW)))


@pytest.mark.parametrize("rule", ["journal-bearing", "line-contact", "disc-brake"])
def test_law_6_finds_a_rule_that_has_lost_its_usual_ranges(rule, monkeypatch):
    monkeypatch.setattr(Rule, "usual", property(lambda rule: {}))
    breach = next(found(6, rule))
    assert breach.subject in breach.case.rule.inputs and breach.case.verdict == "pass"


def test_the_same_rule_always_gets_the_same_cases(monkeypatch):
    monkeypatch.setattr(point, "held_to_lowest_limit", lambda check: check)
    first, second = (next(found(2, "thrust-pivot")).case.render() for _ in range(2))
    assert first == second and re.match(r"\{rule: thrust-pivot", first)
