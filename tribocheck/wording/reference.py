"""A rule described in Markdown, for `rules show` and for the manual."""

from collections.abc import Iterator

from tribocheck.cases.lists import list_heading, outside_lists
from tribocheck.formula.lookup import LookupTable
from tribocheck.formula.tree import FALSE, TRUE, Node
from tribocheck.formula.writing import write
from tribocheck.messages import Joined, Language, Message, render
from tribocheck.model.lists import members
from tribocheck.model.quantity import Input
from tribocheck.model.rule import Rule
from tribocheck.model.rule_file import SINGLE, Step
from tribocheck.units.printing import Amount
from tribocheck.wording.citing import cite
from tribocheck.wording.standards import amendments_line


class _Reference:
    def __init__(self, rule: Rule, language: Language) -> None:
        self.rule = rule
        self.language = language

    def words(self, *parts: object, between: str = " ") -> str:
        return Joined([part for part in parts if part], between).render(self.language)

    def code(self, formula: Node) -> str:
        return f"`{write(formula, self.rule.symbol)}`"

    def when(self, condition: Node) -> Message | None:
        return None if condition == TRUE else Message("terminal.when", condition=self.code(condition))

    def input(self, name: str, spec: Input) -> str:
        twins = [f"`{key}`" for key, (target, factor) in self.rule.spellings.items() if target == name and factor != 1]
        facts: list[object] = [" | ".join(f"`{word}`" for word in spec.choices) or spec.kind.label]
        facts += [Message(f"cases.{sign}", bound=bound) for sign, bound in spec.bounds.items()]
        if spec.same_as_from:
            lent = Message(
                "terminal.lent_from", name=f"`{spec.same_as}`", least=spec.same_as_from, default=spec.default
            )
            facts.append(Message("terminal.default_is", value=lent))
        elif spec.default is not None or spec.same_as:
            facts.append(Message("terminal.default_is", value=spec.default or f"`{spec.same_as}`"))
        facts += [Message("terminal.optional")] if spec.optional else []
        facts += [Message("terminal.or_as", name=twin) for twin in twins]
        facts.append(self.when(spec.only.that if spec.only else TRUE))
        symbol = f"(`{spec.symbol}`)" if spec.symbol else ""
        return f"- {self.words(f'`{name}`', symbol)}: {self.words(spec.label)}; {self.words(*facts, between=', ')}"

    def inputs(self) -> Iterator[str]:
        for title, names in self.rule.grouped(outside_lists(self.rule)):
            yield from [f"\n### {self.words(title)}\n"] if title else []
            yield from (self.input(name, self.rule.inputs[name]) for name in names)
        for use in self.rule.lists.values():
            yield f"\n### {self.words(list_heading(self.rule, use))}\n"
            yield from (self.input(use.prefix + key, spec) for key, spec in members(self.rule, use).items())

    def table(self, table: LookupTable) -> str:
        keys = [
            f"`{key.heading.name}`" + ("" if key.is_worded else f" ({key.between}{', smooth' * key.smooth})")
            for key in table.keys
        ]
        what = Message("terminal.table_of", columns=Joined([f"`{name}`" for name in table.columns]), keys=Joined(keys))
        source = cite(self.rule.spec.tables[table.name].source, self.rule)
        return f"- `{table.name}`: {self.words(table.label, what, between='; ')} — {self.words(source)}"

    def step(self, name: str, step: Step) -> Iterator[str]:
        symbol = f"(`{step.symbol}`)" if step.symbol else ""
        yield f"- {self.words(f'`{name}`', symbol)}: {self.words(step.label, self.when(step.when), between=', ')}"
        for variant in (variant for variant in step.variants if variant.when != FALSE):
            scope = self.words(
                variant.method and Message(f"results.{variant.method}"), self.when(variant.when), between=", "
            )
            units = [Message("note.in_unit", symbol=self.code(each), unit=each.unit) for each in variant.in_units]
            formula = variant.formula and self.words(
                self.code(variant.formula), units and f"({self.words(*units, between=', ')})"
            )
            value = formula or variant.absent
            source = cite(variant.source, self.rule) if variant.formula else None
            yield "  - " + self.words(
                scope and f"{scope}:",
                value,
                source and f"— {render(source, self.language)}",
                variant.meant and Message("terminal.meant", reason=variant.meant),
            )

    def sections(self) -> dict[str, list[str]]:
        spec, words = self.rule.spec, self.words
        return {
            "note.inputs": list(self.inputs()),
            "terminal.tables": [self.table(table) for table in self.rule.tables.values()],
            "terminal.requirements": [f"- {self.code(r.that)}. {words(r.otherwise)}" for r in spec.requires],
            "terminal.methods": [
                "- "
                + words(
                    Message("results.one_method" if name == SINGLE else f"note.{name}_method"),
                    words(method.title, *(self.when(c.that) for c in method.applies), between="; "),
                    between=": ",
                )
                for name, method in spec.methods.items()
            ],
            "terminal.values": [line for name, step in spec.steps.items() for line in self.step(name, step)],
            "note.checks": [
                f"- `{name}`: "
                + words(
                    c.label,
                    self.code(c.that),
                    *(self.code(p.that) for p in c.provided),
                    c.max_utilisation and Message("terminal.only_share", share=Amount(c.max_utilisation, in_unit="%")),
                    Message(f"results.level_{c.level}"),
                    self.when(c.when),
                    between=", ",
                )
                for name, c in spec.checks.items()
            ],
            "note.failure_modes": [f"- `{name}`: {words(label)}" for name, label in spec.not_checked.items()],
            "note.warnings": [
                f"- `{name}`, {words(self.when(w.when))}: {words(w.text)}" for name, w in spec.warnings.items()
            ],
            "note.assumptions": [f"- {words(text)}" for text in spec.assumptions],
            "note.remarks": [
                f"- {words(cite(r.source, self.rule), r.text, between='. ')}"
                + (f" {words(Message('note.as_printed'), self.code(r.printed))}" if r.printed else "")
                for r in spec.remarks
            ],
            "note.references": [f"{number}. {words(text)}" for number, text in enumerate(spec.references.values(), 1)],
        }


def rule_reference(rule: Rule, language: Language) -> str:
    reference, spec = _Reference(rule, language), rule.spec
    about = Message("terminal.about_rule", version=spec.version, kinds=", ".join(spec.material_kinds) or "—")
    parts = [
        f"# {rule.id}: {spec.title.render(language)}",
        reference.words(spec.summary, about, amendments_line(rule.amendments)),
    ]
    for key, lines in reference.sections().items():
        if lines:
            parts += [f"## {Message(key).render(language)}", "\n".join(lines)]
    return "\n\n".join(parts) + "\n"
