import numpy as np
import pytest
import yaml

import tribocheck
from tests.samples import result, trial_rule, try_rule
from tribocheck.kernels import work


def test_a_contrived_rule_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(work, "FOR_ANY_EVALUATION", 50_000)
    rule = yaml.safe_load(trial_rule("F", "number", F="number"))
    side = " + ".join(["exp(Y)"] * 30)
    for index in range(60):
        equation = {"root_of": f"{side} == F".replace("Y", f"y_{index}"), "between": [0, 1]}
        rule["steps"][f"y_{index}"] = {"kind": "number", "label": "Root", "source": "by definition", **equation}
    with pytest.raises(tribocheck.InputError, match="work"):
        try_rule(tmp_path, yaml.safe_dump(rule), f=50)


def test_a_finely_drawn_pad_is_not():
    turn = np.linspace(0, 2 * np.pi, 2000, endpoint=False)
    outline = {"unit": "mm", "polygons": [np.column_stack([30 * np.cos(turn), 120 + 30 * np.sin(turn)]).tolist()]}
    no_sector = dict.fromkeys(("inner_radius", "outer_radius", "pad_angle"))
    assert result("disc-brake", pad_outline=outline, **no_sector)["verdict"] == "pass"
