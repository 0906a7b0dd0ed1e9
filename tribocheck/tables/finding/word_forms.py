"""Tells whether a word is another form of a known one: a plural, a case or an abbreviation."""

import re
from collections.abc import Sequence
from functools import lru_cache

from tribocheck.tables.finding.vocabulary import fold

# Folded like the words, in which some Cyrillic letters have become Latin.
_RUSSIAN = fold("ами|ями|ого|его|ая|яя|ое|ее|ые|ие|ый|ий|ой|ей|ых|их|ов|ам|ах|ия|ию|ии|а|я|о|е|ы|и|у|ю|ь")
SHORTEST_ABBREVIATION = 4  # `Rev` and `Pos` are words of their own


@lru_cache(maxsize=4096)
def _stem(word: str) -> str:
    if word.isascii():
        return re.sub(r"(?<=.{4})(?:ings?|es|s|e)$", "", word)
    # `нагрузок` has a vowel that `нагрузка` lacks.
    return re.sub(fold("ок$"), fold("к"), re.sub(rf"(?<=.{{3}})(?:{_RUSSIAN})$", "", word))


def is_form_of(word: str, known: str) -> bool:
    """Both are folded."""
    return _stem(word) == _stem(known) or (len(word) >= SHORTEST_ABBREVIATION and known.startswith(word))


def are_forms_of(words: Sequence[str], known: Sequence[str]) -> bool:
    return len(words) == len(known) and all(map(is_form_of, words, known))
