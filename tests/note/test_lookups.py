import tempfile
from pathlib import Path

import numpy as np
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import tribocheck
from tests.samples import ROOT, trial_rule, write_pack
from tests.typesetting.calculator import read, recompute

BLOCK = {"diameter": "75 mm", "air_speed": "0.5 m/s", "friction_power": "159 W", "allowable_temperature": "80 degC"}


def note_of(case, pack, folder, language="en"):
    note = tribocheck.check(case, rules=pack, language=language).write_note(Path(folder, "note.html"))
    return note.read_text(encoding="utf-8")


@settings(max_examples=15)
@given(st.integers(0, 10**6), st.sampled_from(["linear", "log", "log-key"]), st.sampled_from(["en", "ru"]))
def test_a_printed_interpolation_gives_its_printed_result(seed, between, language):
    random = np.random.default_rng(seed)
    rows = [[size, *random.uniform(1, 90, 2).round(2).tolist()] for size in (10, 25, 63)]
    table = {"keys": {"d": "mm", "v": "m/s"}, "columns": {"y": "kN"}, "across": [1, 7], "rows": rows}
    rule = yaml.safe_load(trial_rule("2 * t(d, v)", "force", "x <= 999 kN", d="length", v="speed"))
    rule["tables"] = {"t": table | {"between": between, "source": "by definition"}}
    inputs = {"d": f"{random.uniform(0.4, 2.4)} in", "v": f"{random.uniform(1.1, 6.9)} m/s"}
    with tempfile.TemporaryDirectory() as folder:
        pack = write_pack(Path(folder, "pack"), elements=yaml.safe_dump(rule, sort_keys=False))
        assert recompute(note_of({"rule": "trial", "inputs": inputs}, pack, folder, language)) >= 4


def test_a_rule_of_one_method_shows_its_root_and_claims_no_agreement(tmp_path):
    note = note_of({"rule": "plummer-block", "inputs": BLOCK}, ROOT / "examples/works-pack", tmp_path)
    text = read(note[note.index("<body") : note.index("</body>")]).text().lower()
    assert recompute(note) >= 6
    assert [word for word in ("refined", "classical", "both methods") if word in text] == []
