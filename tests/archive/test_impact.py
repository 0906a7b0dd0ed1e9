import pytest

from tests.office import add, quick_note, weaker_acetal
from tests.samples import BRONZE, write_pack
from tribocheck.archive.impact import impact
from tribocheck.archive.store import open_store
from tribocheck.packs.library import open_library


def test_a_lowered_limit_lists_the_current_notes_that_it_moves_approved_first(archive_at, tmp_path):
    with open_store(archive_at("approved")) as store:
        add(store, quick_note(number="A-1", revision="1"))
        add(store, quick_note(number="A-1", revision="2", load="1 kN", available_force="160 N"))
        add(store, quick_note(number="A-2", material="nylon"))
        assert impact(store, open_library()) == (3, [])
        _, changes = impact(store, open_library([weaker_acetal(tmp_path / "pack")]))
    found = [(c.record["number"], c.record["revision"], c.verdict, c.checks) for c in changes]
    assert found == [("TC-014", "A", "fail", ("pressure",)), ("A-1", "2", "pass", ("pressure",))]
    assert changes[0].utilisation == pytest.approx(5000 / (0.05 * 0.06) / 689475.7)


def test_a_note_that_can_no_longer_be_checked_is_listed(archive_at, tmp_path):
    with open_store(archive_at("empty")) as store:
        add(store, quick_note([write_pack(tmp_path / "pack", materials=BRONZE)], material="WB-1"))
        [change] = impact(store, open_library())[1]
    assert (change.verdict, "Unknown material" in change.problem.render("en")) == ("error", True)


def test_an_approved_revision_counts_while_its_successor_is_a_draft(archive_at, tmp_path):
    with open_store(archive_at("approved")) as store:
        add(store, quick_note(revision="B", material="nylon"))
        count, [change] = impact(store, open_library([weaker_acetal(tmp_path / "pack")]))
    assert (count, change.record["revision"], change.verdict) == (2, "A", "fail")
