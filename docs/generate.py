"""Writes what comes from the rule files: pages of the manual, and the small sketches. A test holds them up to date."""

import re
from collections.abc import Iterator
from pathlib import Path

from tribocheck.engine.checking import check_case
from tribocheck.engine.worked_examples import check_example, compare_value
from tribocheck.figures.sketch import draw_thumbnail
from tribocheck.packs.library import Library, open_library
from tribocheck.web.families import SKETCHES
from tribocheck.web.form import Form
from tribocheck.wording.materials import property_text
from tribocheck.wording.reference import rule_reference

DOCS = Path(__file__).parent
NOTICE = "<!-- Written by `make docs` from the rule files. -->\n\n"


def _table(header: str, rows: Iterator[list[str]]) -> str:
    lines = [header.split(", "), ["---"] * len(header.split(", ")), *rows]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def _published(library: Library) -> Iterator[list[str]]:
    for rule in map(library.rule, library.rule_ids):
        for example in rule.spec.examples:
            outcome = check_example(rule, example)
            for key, expected in example.expect.items():
                found = compare_value(outcome, key, expected)
                figures = [found.expected.render("en"), found.computed.render("en"), f"{found.difference:+.2%}"]
                yield [rule.id, example.name.en, example.source.en, f"`{key}`", *figures]


def _index(library: Library) -> str:
    specs = (library.rule(name).spec for name in library.rule_ids)
    rules = ([f"[{spec.id}]({spec.id}.md)", spec.summary.en if spec.summary else ""] for spec in specs)
    materials = (
        [
            material.spec.id,
            material.spec.kind,
            material.spec.conditions.en if material.spec.conditions else "",
            "; ".join(f"{each.label.en} {property_text(each, 'en')}" for each in material.properties.values()),
        ]
        for material in sorted(map(library.material, library.material_ids), key=lambda m: (m.spec.kind, m.spec.id))
    )
    return (
        f"# Rules\n\n{_table('Rule, Checks', rules)}\n## Materials\n\n"
        "`tribocheck materials show NAME` gives the source of each. No source was found for the Soviet bronzes,\n"
        "or for steels other than 15ХФ, and similar grades are not aliases for them.\n\n"
        + _table("Material, Kind, Conditions, Properties", materials)
    )


def pages() -> dict[Path, str]:
    library = open_library()
    made = {
        DOCS / "rules" / f"{name}.md": NOTICE + rule_reference(library.rule(name), "en") for name in library.rule_ids
    }
    table = _table("Rule, Example, Source, Value, Published, Ours, Difference", _published(library))
    verification = (DOCS / "verification.md").read_text(encoding="utf-8")
    for name in library.rule_ids:
        outcome = check_case(Form.starting(library.rule(name), library, "en").case(library))
        if picture := draw_thumbnail(outcome.parts[""].governing.point):
            made[SKETCHES / f"{name}.svg"] = f"{picture}\n"
    return made | {
        DOCS / "rules" / "README.md": NOTICE + _index(library),
        DOCS / "verification.md": re.sub(
            r"(?s)(?<=<!-- generated -->\n).*(?=<!-- end -->)", lambda _: f"\n{table}\n", verification
        ),
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
