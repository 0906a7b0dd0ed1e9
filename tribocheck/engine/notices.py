"""Warnings, and what a verdict leaves out."""

from dataclasses import dataclass

from tribocheck.formula.evaluation import YES, Mask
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
