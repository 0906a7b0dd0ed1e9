"""YAML to plain data, built from the parser's events: no tags, no guessed types, and bounded work."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from tribocheck.messages import Fault, InputError, Message, Place
from tribocheck.messages.words import YAML_LOADER
from tribocheck.model.schema import fold_key
from tribocheck.reading.document import DEEPEST_NESTING, Document, KeyPath

MOST_ALIASES = 1000
MOST_VALUES = 200_000  # counted with every alias written out


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Builder:
    def __init__(self, name: str, events: Iterator[Any]) -> None:
        self.document = Document(name, None)
        self.events = events
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = self.aliases = 0

    def refuse(self, event: Any, message: Message) -> InputError:
        return InputError([Fault(message, Place(self.document.name, _line(event)))])

    def value(self, event: Any, path: KeyPath) -> Any:
        if len(path) > DEEPEST_NESTING:
            raise self.refuse(event, Message("reading.too_deep", limit=DEEPEST_NESTING))
        if getattr(event, "tag", None) not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.refuse(event, Message("reading.tag", tag=event.tag))
        before, self.values = self.values, self.values + 1
        if isinstance(event, yaml.AliasEvent):
            built = self.alias(event)
        else:
            if isinstance(event, yaml.ScalarEvent):
                built = event.value
            else:
                built = self.sequence(path) if isinstance(event, yaml.SequenceStartEvent) else self.mapping(path)
            if event.anchor:
                self.anchors[event.anchor] = (built, self.values - before)
        if self.values > MOST_VALUES:
            raise self.refuse(event, Message("reading.too_many_values", limit=MOST_VALUES))
        return built

    def alias(self, event: Any) -> Any:
        self.aliases += 1
        if self.aliases > MOST_ALIASES:
            raise self.refuse(event, Message("reading.too_many_aliases", limit=MOST_ALIASES))
        if event.anchor not in self.anchors:
            raise self.refuse(event, Message("reading.unknown_alias", name=event.anchor))
        built, size = self.anchors[event.anchor]
        self.values += size
        return built

    def sequence(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            self.document.lines[(*path, len(items))] = _line(event)
            items.append(self.value(event, (*path, len(items))))
        return items

    def mapping(self, path: KeyPath) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refuse(event, Message("reading.wants_text"))
            key, line = event.value, _line(event)
            below = (*path, fold_key(key))
            if key in own:
                self.document.faults.append(
                    Fault(Message("reading.repeated_key"), Place(self.document.name, line, key))
                )
            else:
                self.document.lines[below] = line
            value = self.value(next(self.events), below)
            if key != "<<":
                own.setdefault(key, value)
                continue
            for source in value if isinstance(value, list) else [value]:
                if not isinstance(source, dict):
                    raise self.refuse(event, Message("reading.wants_mapping"))
                merged = source | merged
        return merged | own


def read_yaml(text: str, name: str) -> Document:
    builder = _Builder(name, yaml.parse(text, YAML_LOADER))
    try:
        for event in builder.events:
            if isinstance(event, yaml.NodeEvent):
                content = builder.value(event, ())
                if content and builder.document.data:
                    raise builder.refuse(event, Message("reading.second_document"))
                builder.document.lines.setdefault((), _line(event))
                builder.document.data = builder.document.data or content
    except yaml.YAMLError as error:
        raise InputError([_syntax_fault(error, text, name)]) from None
    return builder.document


def _syntax_fault(error: yaml.YAMLError, text: str, name: str) -> Fault:
    lines = text.split("\n")
    # A key without its colon, or an open quote or bracket, is noticed only lines later.
    opened = any(word in (getattr(error, "context", "") or "") for word in ("simple key", "quoted", "flow"))
    mark = getattr(error, "context_mark" if opened else "problem_mark", None)
    line = min(mark.line + 1, len(lines)) if mark else 1
    indent = lines[line - 1][: -len(lines[line - 1].lstrip()) or None]
    if "nesting depth" in str(error):  # libyaml's own limit can come first
        return Fault(Message("reading.too_deep", limit=DEEPEST_NESTING), Place(name, line))
    for number in (line, line - 1) if "mapping values" in str(error) or opened else ():
        if re.match(r"\s*[\w ]+:[^\s:]", lines[max(number - 1, 0)]):
            return Fault(Message("reading.space_after_colon"), Place(name, max(number, 1)))
    if "\t" in indent:
        return Fault(Message("reading.tab"), Place(name, line))
    return Fault(Message("reading.bad_yaml", problem=getattr(error, "problem", error)), Place(name, line))
