"""The commented case that `tribocheck new` prints."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from tribocheck.cases.case_writer import as_yaml
from tribocheck.cases.lists import entry_key, list_heading, outside_lists
from tribocheck.cases.load_cases import spread_lists
from tribocheck.engine.worked_examples import starter_of
from tribocheck.messages import InputError, Joined, Language, Message, Place, Words, render
from tribocheck.model.include import Include
from tribocheck.model.lists import members
from tribocheck.model.quantity import Input
from tribocheck.model.rule import Rule
from tribocheck.model.schema import fold_key
from tribocheck.units.typography import UnitSymbol

COMMENT_COLUMN = 44
MOST_CHOICES_SHOWN = 8
Given = dict[str, tuple[str, Any]]  # by input, its key and its value as the starter has them


def typed_form(value: Any) -> str:
    """On one line, and in quotes only where YAML needs them."""
    if isinstance(value, str) and re.fullmatch(r"[-+]?[\d.]+", value):
        return value
    text = as_yaml(" ".join(value.split()) if isinstance(value, str) else value, inline=True).strip()
    return text if isinstance(value, str) else re.sub(r"'([-+]?[\d.]+)'", r"\1", text)


def in_language(value: Any, spec: Input, language: Language) -> Any:
    """A figure of a rule file, with its unit in the user's language."""
    if not isinstance(value, str) or not spec.kind.coherent or language == "en":
        return value
    return UnitSymbol(value.replace("degC", "°C").replace(" deg", "°")).render(language)


def _line(text: str, comment: object, language: Language) -> str:
    return f"{text:<{COMMENT_COLUMN}} # {' '.join(render(comment, language).split())}".lstrip(" " * (not text))


def _input(name: str, spec: Input, given: Given, language: Language) -> tuple[str, Words]:
    """`key: value`, commented out unless it is given; and what to say of it."""
    words = list(spec.choices) if len(spec.choices) <= MOST_CHOICES_SHOWN else [*list(spec.choices)[:3], "…"]
    key, value = given.get(name, (name, spec.default or spec.example or "…"))
    # A label speaks of the input itself, which the case may give as a diameter for a radius.
    twin = Message(f"terminal.as_{fold_key(key).rpartition('_')[2]}") if fold_key(key) != name else ""
    default = Message("terminal.the_default") if name not in given and spec.default is not None else ""
    comment = Joined([Joined([spec.label, " | ".join(words)], ": "), twin, default], " ")
    typed = in_language(value, spec, language)
    return f"{key}: {typed_form(typed)}" if name in given else f"# {key}: {typed}", comment


def _list(rule: Rule, use: Include, given: Given, language: Language) -> Iterator[str]:
    """The starter's entries of a list; or, if it has none, a sample that is commented out."""
    specs, entries = members(rule, use), dict[int, Given]()
    for name, (key, value) in given.items():
        if (found := entry_key(rule, name)) and found.use is use:
            typed_key = fold_key(key).removeprefix(use.numbered(found.number, ""))
            entries.setdefault(found.number, {})[found.member] = typed_key, value
    sample = {key: (key, spec.example or "…") for key, spec in specs.items() if spec.required or spec.example}
    margin = "  " if entries else "  # "
    yield _line(f"{margin}{use.listed_as}:", list_heading(rule, use), language)
    for position, own in enumerate([entries[number] for number in sorted(entries)] or [sample]):
        # What an entry may leave out is shown once.
        names = [*own, *(name for name in specs if name not in own and not position)]
        for index, name in enumerate(names):
            text, comment = _input(name, specs[name], own, language)
            yield _line(f"{margin}  {' ' if index else '-'} {text}", comment, language)


def new_case(rule: Rule, language: Language) -> str:
    starter = starter_of(rule)
    if starter is None:
        raise InputError.of(Message("rules.no_example"), rule.files[0].path)
    line = partial(_line, language=language)
    spread = spread_lists(rule, starter.inputs, {}, lambda _, key: Place(rule.files[0].path, key=key))
    given = {spread.rule.spellings.get(fold_key(key), (key,))[0]: (key, value) for key, value in spread.inputs.items()}
    entries = []
    for title, names in rule.grouped(sorted(outside_lists(rule), key=lambda name: name not in given)):
        entries += [f"  # --- {' '.join(title.render(language).split())} ---"] if title else []
        for text, comment in (_input(name, rule.inputs[name], given, language) for name in names):
            entries.append(line(f"  {text}", comment))
    entries += [text for use in rule.lists.values() for text in _list(rule, use, given, language)]
    coverable = [name for name in spread.rule.spec.not_checked if name in spread.rule.spec.checks]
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
