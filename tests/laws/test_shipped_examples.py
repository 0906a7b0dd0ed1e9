from tribocheck.laws.pack_tests import library_faults
from tribocheck.packs.library import open_library


def test_every_shipped_rule_reproduces_its_published_examples():
    library = open_library()
    assert len(library.rule_ids) == 19
    assert [fault.render("en") for fault in library_faults(library)] == []
