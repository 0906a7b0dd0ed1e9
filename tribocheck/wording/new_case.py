"""The commented case that `tribocheck new` prints."""

import re
from typing import Any

from tribocheck.cases.case_writer import as_yaml
from tribocheck.engine.worked_examples import starter_of
from tribocheck.messages import InputError, Joined, Language, Message, render
from tribocheck.model.rule import Rule
from tribocheck.model.rule_file import Input
from tribocheck.model.schema import fold_key
from tribocheck.units.typography import UnitSymbol

COMMENT_COLUMN = 44
MOST_CHOICES_SHOWN = 8


def typed_form(value: Any) -> str:
    """On one line, and in quotes only where YAML needs them."""
    if isinstance(value, str) and re.fullmatch(r"[-+]?[\d.]+", value):
        return value
    text = as_yaml(" ".join(value.split()) if isinstance(value, str) else value, inline=True).strip()
    return text if isinstance(value, str) else re.sub(r"'([-+]?[\d.]+)'", r"\1", text)


def _in_language(value: Any, spec: Input, language: Language) -> Any:
    if not isinstance(value, str) or not spec.kind.coherent or language == "en":
        return value
    return UnitSymbol(value.replace("degC", "°C").replace(" deg", "°")).render(language)


def new_case(rule: Rule, language: Language) -> str:
    starter = starter_of(rule)
    if starter is None:
        raise InputError.of(Message("rules.no_example"), rule.files[0].path)

    def line(text: str, comment: object) -> str:
        return f"{text:<{COMMENT_COLUMN}} # {' '.join(render(comment, language).split())}".lstrip(" " * (not text))

    given = {rule.spellings.get(fold_key(key), (key,))[0]: (key, value) for key, value in starter.inputs.items()}

    def entry(name: str) -> str:
        spec = rule.inputs[name]
        words = list(spec.choices) if len(spec.choices) <= MOST_CHOICES_SHOWN else [*list(spec.choices)[:3], "…"]
        key, value = given.get(name, (name, spec.default or spec.example or "…"))
        # A label speaks of the input itself, which the case may give as a diameter for a radius.
        twin = Message(f"terminal.as_{fold_key(key).rpartition('_')[2]}") if fold_key(key) != name else ""
        default = Message("terminal.the_default") if name not in given and spec.default is not None else ""
        comment = Joined([Joined([spec.label, " | ".join(words)], ": "), twin, default], " ")
        typed = _in_language(value, spec, language)
        return line(f"  {key}: {typed_form(typed)}" if name in given else f"  # {key}: {typed}", comment)

    entries = []
    for title, names in rule.grouped(sorted(rule.inputs, key=lambda name: name not in given)):
        entries += [f"  # --- {' '.join(title.render(language).split())} ---"] if title else []
        entries += map(entry, names)
    coverable = [name for name in rule.spec.not_checked if name in rule.spec.checks]
    lines = [
        line("", rule.spec.summary or rule.spec.title),
        line("", Message("terminal.illustrative", rule=rule.id)),
        f"title: {typed_form(rule.spec.title.render(language))}",
        f"rule: {rule.id}",
        line(
            f"material: {typed_form(starter.material)}" if starter.material else "# material: …",
            Message("terminal.about_material"),
        ),
        *([] if rule.single else [line("basis: conservative", "conservative | classical | refined")]),
        line(f"language: {language}" if language != "en" else "# language: en", "en | ru"),
        line("# units: si", "si | inch | kgf"),
        "# document: {number: TC-001, revision: A, project: …, author: …, date: 2026-12-21}",
        *([line(f"# require: [{', '.join(coverable)}]", Message("terminal.about_require"))] if coverable else []),
        "inputs:",
        *entries,
        line("# load_cases:", Message("terminal.about_load_cases")),
        "#   service: {}",
        *(f"#   test: {{{key}: {typed_form(value)}}}" for key, value in list(given.values())[:1]),
    ]
    if any(check.accumulates for check in rule.spec.checks.values()):
        lines[-2] = line("#   service: {share: 100 %}", Message("terminal.about_share"))
    return "\n".join(lines) + "\n"
