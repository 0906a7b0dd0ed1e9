"""JSON Schemas of the file formats, for completion in an editor."""

from typing import Any

from tribocheck.messages import Joined, Language
from tribocheck.model.amendment import AmendmentFile
from tribocheck.model.case_file import CaseFile
from tribocheck.model.lists import MOST_ENTRIES
from tribocheck.model.material import MaterialFile
from tribocheck.model.rule import Rule
from tribocheck.model.rule_file import BlockFile, RuleFile
from tribocheck.model.schema import Schema
from tribocheck.packs.library import Library
from tribocheck.reading.settings import SettingsFile

_MODELS: dict[str, type[Schema]] = {
    "case": CaseFile,
    "rule": RuleFile,
    "block": BlockFile,
    "material": MaterialFile,
    "amendment": AmendmentFile,
    "settings": SettingsFile,
}
SCHEMA_NAMES = tuple(_MODELS)


def json_schema(name: str, library: Library, language: Language) -> dict[str, Any]:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema"} | _MODELS[name].model_json_schema()
    return _with_rules(schema, library, language) if name == "case" else schema


def _inputs_schema(rule: Rule, language: Language) -> dict[str, Any]:
    properties = {}
    for key, (name, _) in rule.spellings.items():
        spec = rule.inputs[name]
        shape: dict[str, Any] = {"type": ["string", "object"] + ["number"] * (not spec.kind.coherent)}
        if not spec.kind.numeric:
            words = [*spec.choices, *(label.ru for label in spec.choices.values())]
            shape = {"enum": list(dict.fromkeys(words))} if words else {"type": "object"}
            if spec.aliases or spec.suffixes or spec.choices_from or spec.fits:
                shape = {"type": ["string", "number"], "examples": list(spec.choices)}
        properties[key] = shape | {"description": Joined([spec.label, spec.kind.label], ": ").render(language)}
    lists, by_number = dict[str, Any](), dict[str, Any]()
    numbers = "|".join(str(number + 1) for number in range(MOST_ENTRIES))
    for name, use in rule.lists.items():
        own = {
            key.removeprefix(use.prefix): properties.pop(key) for key in rule.spellings if key.startswith(use.prefix)
        }
        lists[name] = {"type": "array", "maxItems": MOST_ENTRIES, "items": _mapping(own) | {"minProperties": 1}}
        by_number |= {f"^{use.stem}({numbers})_{key}$": shape for key, shape in own.items()}
    return _mapping(properties | lists) | ({"patternProperties": by_number} if by_number else {})


def _mapping(properties: dict[str, Any]) -> dict[str, Any]:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _with_rules(schema: dict[str, Any], library: Library, language: Language) -> dict[str, Any]:
    schema["properties"]["rule"] = {"enum": library.rule_ids}
    schema["properties"]["material"]["examples"] = library.material_ids
    schema["allOf"] = []
    for name in library.rule_ids:
        schema["$defs"][name] = _inputs_schema(library.rule(name), language)
        inputs = {"$ref": f"#/$defs/{name}"}
        own = schema["$defs"][name]
        plain = {key: shape for key, shape in own["properties"].items() if key not in library.rule(name).lists}
        step = own | {"properties": {"share": {"type": ["string", "number"]}} | plain}
        schema["allOf"].append(
            {
                "if": {"properties": {"rule": {"const": name}}, "required": ["rule"]},
                "then": {"properties": {"inputs": inputs, "load_cases": {"additionalProperties": step}}},
            }
        )
    return schema
