import pytest

from tests.samples import PIN_RULE, write_pack
from tribocheck.laws.pack_tests import library_faults
from tribocheck.packs.library import Library, open_library


def faults(tmp_path, text):
    own = [file for file in open_library([write_pack(tmp_path, elements=text)]).files if file.pack]
    return [(fault.place.line, fault.message.render("en")) for fault in library_faults(Library(own))]


def variants(*conditions):
    listed = "".join(f"\n      - {{when: {condition}, formula: F / b^2}}" for condition in conditions)
    return "formula: F / b^2", "variants:" + listed


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("F / b^2", "G / b^2", 15, "Unknown symbol “G”"),
        ("F / b^2", "F / b", 15, "gives a force per length [N/m], but a pressure or stress [Pa] is needed"),
        ("F / b^2", "2 * p", 11, "cycle: pressure → pressure"),
        ("F / b^2", "open('x')", 15, "Unknown function “open”"),
        ("F / b^2", "F / b^2 * elliptic_e(0.5)", 15, "must be the whole formula"),
        ("p <= p_allow", "p <= F", 18, "one side is a pressure or stress [Pa], the other is a force [N]"),
        ("p <= p_allow", "2 MPa <= 2 * p_allow", 18, "The value comes first"),
        ("    source: book\n", "", 11, "no source"),
        ("source: book", "source: paper", 16, "not under `references`"),
        ("label: Pressure}", "label: Pressure, level: advisory}", 17, "no required check"),
        ("symbol: b,", "symbol: F,", 8, "already stands for load"),
        ("kind: length", "kind: lenght", 8, "There is no kind"),
        ("label: Width", "label: Width, default: 5", 8, "unit is missing"),
        ("    formula:", "    formla:", 15, "Did you mean formula"),
        ("examples:", "include: [{block: herz}]\nexamples:", 19, "Unknown block"),
        ("10 MPa}", "11 MPa}", 23, "expects 11 MPa, but the rule gives 10"),
        ("classical.pressure", "classical.presure", 23, "Did you mean classical.pressure"),
        ("width: 10 mm", "width: 10", 22, "unit is missing"),
        ("20 MPa", "5 MPa", 20, "fails this case at “Pressure”"),
        (PIN_RULE[PIN_RULE.index("examples:") :], "", 1, "no worked example"),
        (*variants("b < 5 mm", "b > 5 mm"), 11, "none covers b == 0.005"),
        (*variants("given(p_allow)"), 11, "none covers not given(p_allow)"),
        (*variants('basis != "refined"'), 11, 'none covers basis == "refined"'),
    ],
)
def test_each_fault_is_reported_with_its_line(old, new, line, says, tmp_path):
    assert old in PIN_RULE
    [(found_line, message)] = faults(tmp_path, PIN_RULE.replace(old, new))
    assert (found_line, says in message) == (line, True), message


@pytest.mark.parametrize(
    "conditions",
    [
        ("b < 5 mm", "5 mm <= b < 1 cm", "b >= 10 mm"),
        ("F < p_allow * b^2", "p_allow * b^2 <= F"),
        ("b < 1 m", "not b < 1 m"),
    ],
)
def test_variants_that_cover_everything_are_accepted(conditions, tmp_path):
    assert faults(tmp_path, PIN_RULE.replace(*variants(*conditions))) == []


def test_conditions_too_many_to_examine_are_refused_not_examined(tmp_path):
    many = variants(*(f"b * {n} < 1 m" for n in range(2, 40)))
    assert "too many" in faults(tmp_path, PIN_RULE.replace(*many))[0][1]


def test_a_fault_in_a_block_points_into_the_block(tmp_path):
    block = "id: shared\nsteps:\n  twice:\n    {kind: force, label: Twice, formula: 2 * b, source: book}\n"
    write_pack(tmp_path, blocks=block, elements=PIN_RULE + "include: [{block: shared}]")
    [fault] = library_faults(open_library([tmp_path]))
    assert (fault.place.file, fault.place.line) == (str(tmp_path / "blocks" / "own.yaml"), 4)


def test_slow_kernels_are_limited_in_number_and_place(tmp_path):
    step = "  s{}: {{kind: number, label: S, source: book, solves: S == 1, formula: 'loaded_cosine_sum(9000, 2)'}}\n"
    assert (
        "more than 20 calls"
        in faults(tmp_path, PIN_RULE.replace("checks:", "".join(map(step.format, range(21))) + "checks:"))[0][1]
    )
    sketch = "sketch: {shapes: [{draw: circle, at: [0, 0, 'b * loaded_cosine_sum(9000, j)'], repeat: 60}]}"
    assert "Unknown function" in faults(tmp_path, PIN_RULE + sketch)[0][1]
