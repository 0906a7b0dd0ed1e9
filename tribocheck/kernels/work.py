"""A limit on the work of one evaluation. It is counted, not timed, so that every machine refuses the same cases."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from tribocheck.messages import InputError, Message

# In rough microseconds of an office computer.
FOR_ANY_EVALUATION = 5_000_000
FOR_EACH_DESIGN = 60_000
FOR_EACH_OUTLINE_POINT = 10_000
_left: ContextVar[list[float] | None] = ContextVar("work_left", default=None)


class TooMuchWork(InputError):
    """An evaluation has used up its allowance."""


@contextmanager
def limited(designs: int = 1, outline_points: int = 0, anew: bool = False) -> Iterator[None]:
    """A block whose work shares one allowance, which grows with what the user, not the rule, has asked for."""
    allowance = FOR_ANY_EVALUATION + designs * (FOR_EACH_DESIGN + outline_points * FOR_EACH_OUTLINE_POINT)
    token = _left.set([allowance] if anew else _left.get() or [allowance])
    try:
        yield
    finally:
        _left.reset(token)


def spend(work: float) -> None:
    """Takes that work from the allowance in force, and refuses to go on once it is used up."""
    if left := _left.get():
        left[0] -= work
        if left[0] < 0:
            raise TooMuchWork.of(Message("rules.too_much_work"))
