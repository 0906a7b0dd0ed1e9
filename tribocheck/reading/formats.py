"""Reads YAML, JSON or TOML into one kind of document."""

import json
import re
from pathlib import PurePath
from typing import Any

from tribocheck.messages import Fault, InputError, Message, Place
from tribocheck.model.schema import fold_key
from tribocheck.reading.document import DEEPEST_NESTING, Document, KeyPath
from tribocheck.reading.text_files import decode
from tribocheck.reading.yaml_reader import read_yaml

CASE_SUFFIXES = (".yaml", ".yml", ".json", ".toml")
_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u3000\x0c\u2028\u2029]")
_INVISIBLE = re.compile("[\u200b\u2060\ufeff]")


class _Pairs(list[tuple[str, Any]]):
    """A JSON object, kept as pairs so that a repeated key shows."""


def read_document(content: bytes, name: str) -> Document:
    text = _INVISIBLE.sub("", _ODD_SPACES.sub(" ", decode(content, name)))
    suffix = PurePath(name).suffix.lower()
    document = _read_other(text, name, suffix) if suffix in (".json", ".toml") else read_yaml(text, name)
    if not isinstance(document.data, dict) or not document.data:
        cause = "reading.wants_mapping" if document.data else "reading.empty_file"
        raise InputError([Fault(Message(cause), Place(name, 1))])
    return document


def _read_other(text: str, name: str, suffix: str) -> Document:
    document = Document(name, None, {(): 1})
    try:
        if not text.strip():
            return document
        if suffix == ".toml":
            import tomllib

            # tomllib takes quadratic time over a key with very many dots.
            if re.search(rf"^[^=\n#]*?(\.[^=\n#.]*){{{DEEPEST_NESTING * 10}}}=", text, re.MULTILINE):
                raise RecursionError
            data = tomllib.loads(text, parse_float=lambda digits: digits.replace("_", ""))
        else:
            data = json.loads(text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_Pairs)
        document.data = _as_typed(data, (), document, text, 0)
    except RecursionError:
        raise InputError.of(Message("reading.too_deep", limit=DEEPEST_NESTING), name) from None
    except ValueError as error:
        found = re.search(r"line (\d+)", str(error))
        place = Place(name, int(found[1]) if found else text.count("\n") + 1)
        problem = Message("reading.bad_syntax", language=suffix[1:].upper(), problem=error)
        raise InputError([Fault(problem, place)]) from None
    return document


def _as_typed(data: Any, path: KeyPath, document: Document, text: str, start: int) -> Any:
    """Scalars to text. These parsers keep no positions, so each key is looked for after the one above it."""
    if len(path) > DEEPEST_NESTING:
        raise RecursionError
    if isinstance(data, dict | _Pairs):
        mapping = {}
        for key, value in data.items() if isinstance(data, dict) else data:
            below = (*path, fold_key(key))
            pattern = rf"(?<![\w-]){re.escape(key)}[\"']?\s*[:=.\]]"
            found = re.compile(pattern).search(text, start) if len(document.lines) < 2000 else None
            if found:
                document.lines[below] = text.count("\n", 0, found.start()) + 1
            if key in mapping:
                document.faults.append(Fault(Message("reading.repeated_key"), document.place(*below, key=key)))
            start_below = found.end() if found else start
            mapping[key] = _as_typed(value, below, document, text, start_below)
            start = start_below if isinstance(data, _Pairs) else start
        return mapping
    if isinstance(data, list):
        return [_as_typed(item, (*path, index), document, text, start) for index, item in enumerate(data)]
    return "" if data is None else str(data).encode("utf-8", "replace").decode()
