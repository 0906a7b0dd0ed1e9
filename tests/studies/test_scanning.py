"""The corners of the tolerances find a range, and the full search has the last word."""

import numpy as np
import pytest

from tests.samples import trial_rule, write_pack
from tribocheck.cases.case_loader import load_case_mapping
from tribocheck.engine.verdicts import PASS
from tribocheck.packs.library import open_library
from tribocheck.studies.scanning import Scanner

RULE = trial_rule("F * sin(a)", "force", "x <= 1 kN", F={"kind": "force", "above": "0 N"}, a="angle")


def scanner_of(angle, folder):
    drawn = {"rule": "trial", "inputs": {"f": "0.5 kN", "a": angle}}
    return Scanner(load_case_mapping(drawn, open_library([write_pack(folder, elements=RULE)])), "f", int)


def top_of(scan):
    [run] = scan.runs
    return scan.values[run.stop - 1]


def test_a_peak_between_the_corners_refutes_them_and_the_full_search_finds_the_bound(tmp_path):
    scanner = scanner_of("30..150 deg", tmp_path)
    assert scanner.at(np.float64(1900), corners_only=True).codes == PASS
    assert top_of(scanner.scan()) == pytest.approx(1000)


def test_where_a_corner_is_the_worst_few_values_get_the_full_search(tmp_path, monkeypatch):
    scanner, counts = scanner_of("10..30 deg", tmp_path), {True: 0, False: 0}
    at = scanner.at

    def counted(values, corners_only=False):
        counts[corners_only] += values.size
        return at(values, corners_only)

    monkeypatch.setattr(scanner, "at", counted)
    assert top_of(scanner.scan()) == pytest.approx(2000)
    assert 2 <= counts[False] < counts[True] / 20
