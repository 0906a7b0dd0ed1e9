"""A case's lists of inputs: `gears: [{torque: …}]`, or the same by number, `gear_1_torque`."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from tribocheck.messages import Message, Refusal, Words, did_you_mean
from tribocheck.model.include import Include
from tribocheck.model.lists import MOST_ENTRIES, entry_title, with_entries
from tribocheck.model.mechanism import Mechanism
from tribocheck.model.rule import Rule
from tribocheck.model.schema import fold_key
from tribocheck.reading.document import KeyPath


class BadList(Refusal):
    """A list that cannot be read, with the path of keys to its fault."""

    def __init__(self, message: Words, path: KeyPath) -> None:
        super().__init__(message)
        self.path = path


class EntryKey(NamedTuple):
    """A key such as `gear_2_torque`, taken apart. The entry and the member need not exist."""

    use: Include
    number: int
    member: str


def entry_key(rule: Rule, key: object) -> EntryKey | None:
    for use in rule.lists.values():
        if match := re.fullmatch(rf"{use.stem}(0|[1-9][0-9]{{0,8}})_(.+)", fold_key(key)):
            return EntryKey(use, int(match[1]), match[2])
    return None


def member_keys(rule: Rule, use: Include) -> list[str]:
    """The keys that an entry of a list may have."""
    return [key.removeprefix(use.prefix) for key in rule.general.spellings if key.startswith(use.prefix)]


def outside_lists(rule: Rule) -> list[str]:
    """The inputs that belong to no entry."""
    prefixes = tuple(use.prefix for use in rule.lists.values())
    return [name for name in rule.general.inputs if not name.startswith(prefixes)]


def list_heading(rule: Rule, use: Include) -> Message:
    return Message("lists.heading", list=use.listed_as, limit=MOST_ENTRIES, key=_sample_key(rule, use))


def _sample_key(rule: Rule, use: Include) -> str:
    return use.numbered(1, member_keys(rule, use)[0])


def rule_for_keys(rule: Rule, keys: Iterable[str]) -> Rule:
    """The rule with the entries that these numbered keys name, and no others. Unknown keys are ignored."""
    if not rule.lists:
        return rule
    general = rule.general
    known = [
        key
        for key in filter(None, (entry_key(general, typed) for typed in keys))
        if 1 <= key.number <= MOST_ENTRIES and key.use.prefix + key.member in general.spellings
    ]
    numbers = ((name, frozenset(key.number for key in known if key.use is use)) for name, use in general.lists.items())
    return with_entries(general, tuple(numbers))


def numbered(rule: Rule, given: Mapping[str, Any]) -> dict[str, tuple[Any, KeyPath]]:
    """The inputs with each list spread out into numbered keys: each value as it is, and its path within `given`."""
    lists = [key for key in given if fold_key(key) in rule.lists]
    by_number = {fold_key(key): key for key in given if key not in lists}
    spread: dict[str, tuple[Any, KeyPath]] = {}
    for key, value in given.items():
        if key not in lists:
            spread[key] = value, (key,)
            continue
        if fold_key(key) in map(fold_key, lists[: lists.index(key)]):
            raise BadList(Message("reading.repeated_key"), (key,))
        for name, typed, path in _spread(rule.lists[fold_key(key)], key, value):
            if name in by_number:
                raise BadList(Message("lists.given_twice", list=key), (by_number[name],))
            if name in spread:
                raise BadList(Message("reading.repeated_key"), path)
            spread[name] = typed, path
    return spread


def _spread(use: Include, key: str, entries: Any) -> Iterator[tuple[str, Any, KeyPath]]:
    if not isinstance(entries, list | tuple):
        raise BadList(Message("lists.wants_list", list=key), (key,))
    if len(entries) > MOST_ENTRIES:
        raise BadList(Message("lists.too_many", limit=MOST_ENTRIES), (key, MOST_ENTRIES))
    for index, entry in enumerate(entries):
        if not isinstance(entry, Mapping) or not entry:
            raise BadList(Message("lists.wants_entry", entry=entry_title(use, index + 1)), (key, index))
        for member, typed in entry.items():
            yield use.numbered(index + 1, fold_key(member)), typed, (key, index, str(member))


def refuse_lists(rule: Rule, load_case: Mapping[str, Any]) -> None:
    """A list in a load case might be meant to replace that of `inputs`, to add to it or to change it."""
    for key in load_case:
        if use := rule.lists.get(fold_key(key)):
            raise BadList(Message("lists.in_load_case", key=_sample_key(rule, use)), (key,))


def absent_entry(rule: Rule, header: str) -> Message | None:
    """Why a table's column cannot be used, if it speaks of an entry that the rule lacks, as `Gear 2 torque` may."""
    if isinstance(rule, Mechanism):
        named = [part for part in rule.parts.values() if fold_key(header).startswith(fold_key(part.prefix))]
        return next(filter(None, (absent_entry(part.rule, header) for part in named or rule.parts.values())), None)
    for use in rule.lists.values():
        nouns = {use.stem, str(use.listed_as), *((use.qualifier.en, use.qualifier.ru) if use.qualifier else ())}
        noun = "|".join(re.escape(fold_key(word).strip("_")) for word in sorted(nouns))
        for digits in re.findall(rf"(?<![^\W_])(?:{noun})[_#№]*([0-9]{{1,9}})", fold_key(header)):
            if use.numbered(int(digits), member_keys(rule, use)[0]) not in rule.spellings:
                return Message("lists.column_of_no_entry", entry=entry_title(use, int(digits)))
    return None


def unknown_key_hint(rule: Rule, key: str) -> Message | None:
    """Why a key that speaks of a list is no input of this rule; None for any other key."""
    if use := rule.lists.get(key):
        return Message("lists.by_number", key=_sample_key(rule, use))
    if (entry := entry_key(rule, key)) is None:
        return None
    if not 1 <= entry.number <= MOST_ENTRIES:
        return Message("lists.bad_number", limit=MOST_ENTRIES)
    if entry.member not in (known := member_keys(rule, entry.use)):
        return did_you_mean(entry.member, known)
    return Message("lists.no_such_entry", entry=entry_title(entry.use, entry.number))
