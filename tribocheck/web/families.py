"""The elements on the first page: in families, each with its sketch."""

from dataclasses import dataclass
from pathlib import Path

from tribocheck.messages import Language, Message
from tribocheck.model.rule_file import RuleFile
from tribocheck.packs.library import Library

# Those of the built-in rules are drawn beforehand, by `make docs`, since loading every rule takes seconds.
SKETCHES = Path(__file__).parent / "static" / "sketches"


@dataclass(frozen=True)
class Element:
    """A rule, before it is loaded."""

    spec: RuleFile
    has_ready_sketch: bool


def families(library: Library, language: Language) -> dict[str, list[Element]]:
    """The largest family first, and last the rules that name none."""
    grouped: dict[str, list[Element]] = {}
    for spec in (library.rule_file(name).spec for name in library.rule_ids):
        is_ready = not spec.overrides and (SKETCHES / f"{spec.id}.svg").is_file()
        grouped.setdefault(spec.family.render(language) if spec.family else "", []).append(Element(spec, is_ready))
    names = sorted(grouped, key=lambda name: (not name, -len(grouped[name]), name))
    return {name or Message("web.other_elements").render(language): grouped[name] for name in names}
