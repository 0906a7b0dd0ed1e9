"""Warnings, and what a verdict leaves out."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from tribocheck.formula.evaluation import NO, YES, Mask
from tribocheck.messages import Words


@dataclass(frozen=True)
class Notice:
    """A warning, and where it applies."""

    id: str
    message: Words
    where: Mask = YES
    about: str = ""  # the check that it says was not made


@dataclass(frozen=True)
class Omission:
    """A way in which the element can fail that the verdict does not cover."""

    id: str
    label: Words
    needs: tuple[str, ...]  # the inputs that would cover it; none if the rule cannot
    where: Mask = YES


def unsaid(further: Iterable[Notice], said: Iterable[Notice]) -> Iterator[Notice]:
    """Each only where no warning of its kind stands yet."""
    told: dict[tuple[str, str], Mask] = {}
    for notice in said:
        told[notice.id, notice.about] = notice.where | told.get((notice.id, notice.about), False)
    for notice in further:
        before: Mask = told.get((notice.id, notice.about), NO)
        yield replace(notice, where=notice.where & ~before)
        told[notice.id, notice.about] = before | notice.where
