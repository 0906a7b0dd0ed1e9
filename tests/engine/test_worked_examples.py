"""An example with load cases, which expects values of each and the sum of their damage."""

import pytest

from tests.samples import write_pack
from tribocheck.engine.worked_examples import failed_examples
from tribocheck.packs.library import open_library

# It lasts 1000 h at 1 kN and 250 h at 4 kN, so 400 h use 0.75 · 0.4 + 0.25 · 1.6 = 0.7 of it.
RULE = """\
id: pin
version: 1
title: Pin
inputs:
  load: {symbol: F, kind: force, above: 0 N, label: Load}
  required_life: {symbol: L_min, kind: time, above: 0 h, label: Required life}
steps:
  life: {symbol: L, kind: time, label: Life, formula: 1000 h * 1 kN / F, source: by definition}
checks:
  life: {that: L >= L_min, accumulates: true, label: Life}
examples:
  - name: A cycle
    source: By calculator
    inputs: {load: 1 kN, required_life: 400 h}
    load_cases:
      light: {share: 75 %}
      heavy: {share: 25 %, load: 4 kN}
    expect: {"heavy: classical.life": 250 h, "light: life": 1000 h}
    utilisations: {life: 0.7}
    verdict: pass
"""


def misses(folder, text):
    rule = open_library([write_pack(folder, elements=text)]).rule("pin")
    return [(keys, words.render("en")) for _, _, found in failed_examples(rule) for words, keys in found]


def test_it_holds(tmp_path):
    assert misses(tmp_path, RULE) == []


@pytest.mark.parametrize(
    ("old", "new", "keys", "says"),
    [
        ('life": 250 h', 'life": 1000 h', ("expect", "heavy: classical.life"), "250"),
        ('"heavy: ', '"haevy: ', ("expect", "haevy: classical.life"), "Did you mean heavy"),
        ("{life: 0.7}", "{life: 1.6}", ("utilisations", "life"), "0.7"),
        ("{life: 0.7}", "{wear: 0.7}", ("utilisations", "wear"), "wear"),
        ("load: 4 kN", "load: 4 mm", ("load_cases", "heavy", "load"), "force"),
        ("share: 25 %", "share: 20 %", ("load_cases", "heavy", "share"), "95"),
    ],
)
def test_a_miss_is_laid_to_its_own_key(old, new, keys, says, tmp_path):
    [(where, text)] = misses(tmp_path, RULE.replace(old, new))
    assert (where, says in text) == (keys, True), text


def test_it_shows_a_life_that_the_rule_forgot_to_add_up(tmp_path):
    assert [keys for keys, _ in misses(tmp_path, RULE.replace("accumulates: true, ", ""))] == [
        ("utilisations", "life"),
        ("verdict",),
    ]
