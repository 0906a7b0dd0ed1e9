"""Each law holds on every rule that is shipped."""

import pytest

from tests.samples import ROOT
from tribocheck.laws.drafts import seeds
from tribocheck.laws.trials import LAWS
from tribocheck.laws.trying import breaches
from tribocheck.packs.library import open_library

LIBRARY = open_library([ROOT / "examples/works-pack"])
CASES = 4  # for each law and rule; a search of the stresses below a contact takes seconds


@pytest.mark.parametrize("rule", LIBRARY.rule_ids)
def test_a_rule_has_a_passing_case_to_start_from(rule):
    assert "pass" in [draft.verdict for draft in seeds(LIBRARY.rule(rule))]


@pytest.mark.parametrize("law", LAWS, ids=lambda law: law.trial.__name__)
@pytest.mark.parametrize("rule", LIBRARY.rule_ids)
def test_a_law_holds(rule, law):
    assert [breach.message.render("en") for breach in breaches(LIBRARY.rule(rule), law, CASES)] == []
