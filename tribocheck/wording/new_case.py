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
    stated, offered = [], []
    for name, spec in rule.inputs.items():
        comment = Joined([spec.label, " | ".join(spec.choices)], ": ")
        if name in given:
            stated.append(
                line(f"  {given[name][0]}: {typed_form(_in_language(given[name][1], spec, language))}", comment)
            )
        else:
            default = Message("terminal.the_default") if spec.default is not None else ""
            offered.append(
                line(
                    f"  # {name}: {_in_language(spec.default or spec.example or '…', spec, language)}",
                    Joined([comment, default], " "),
                )
            )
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
        line("basis: conservative", "conservative | classical | refined"),
        line(f"language: {language}" if language != "en" else "# language: en", "en | ru"),
        line("# units: si", "si | inch | kgf"),
        "# document: {number: TC-001, revision: A, project: …, author: …, date: 2026-12-21}",
        *([line(f"# require: [{', '.join(coverable)}]", Message("terminal.about_require"))] if coverable else []),
        "inputs:",
        *stated,
        *offered,
        line("# load_cases:", Message("terminal.about_load_cases")),
        "#   service: {}",
        *(f"#   test: {{{key}: {typed_form(value)}}}" for key, value in list(given.values())[:1]),
    ]
    return "\n".join(lines) + "\n"
