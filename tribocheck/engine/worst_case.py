"""A design with tolerances: each check at its own worst combination."""

import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial, reduce
from itertools import pairwise
from typing import Any

import numpy as np

from tribocheck.engine.assessment import PASS, Assessment, Spread
from tribocheck.engine.checks import CheckResult
from tribocheck.engine.notices import Notice
from tribocheck.engine.searching import Points, highest, most_points
from tribocheck.engine.validation import Objection
from tribocheck.formula.evaluation import YES, Value, both
from tribocheck.kernels.work import limited
from tribocheck.messages import Fault, Joined, Message
from tribocheck.model.case import Design
from tribocheck.model.parts import Method

MOST_TOLERANCES = 12
POINTS_AT_ONCE = 150_000
VERDICT = ("", None)  # the goal that no one check stands for
_RANK = 4  # more than the whole range of an arctangent


def _closeness(check: CheckResult, method: Method) -> Value:
    """Rises as the check nears failing: its utilisation, or else by how much its terms are the wrong way round."""
    if check.ratio_formula:
        return check.utilisation_by(method)
    terms = [check.calculation.evaluate(method, term) for term in check.spec.that.args]
    terms = terms if "<" in check.spec.that.text else terms[::-1]
    return reduce(np.fmax, ((low - high) / (np.abs(low) + np.abs(high) + 1e-300) for low, high in pairwise(terms)))


def _scores(each: Assessment) -> Iterator[tuple[Hashable, Value]]:
    def score(rank: Value, closeness: Value) -> Value:
        return _RANK * rank + np.arctan(np.nan_to_num(closeness, nan=-1e300))

    yield VERDICT, np.where(each.invalid, 99, score(each.rank, each.governing[1]))
    for check in each.checks:
        judges, counted = check.judges(each.design.basis), both(check.in_force, ~each.invalid)
        nearest = reduce(np.fmax, (np.where(where, _closeness(check, m), np.nan) for m, where in judges.items()))
        yield (check.name, None), np.where(counted, score(check.rank, nearest), -np.inf)
        # A duty cycle adds up each method apart, so it needs the worst by each.
        for method in check.methods if check.spec.accumulates and each.design.share is not None else ():
            own = np.where(check.applicable[method], _closeness(check, method), nearest)
            yield (check.name, method), np.where(counted, score(check.judgement.open, own), -np.inf)


class _Search:
    def __init__(self, nominal: Assessment, design: Design, names: list[str]) -> None:
        self.design, self.names = design, names
        ends = [end for name in names for end in design.ranges[name]]
        self.shape = np.broadcast_shapes(nominal.calculation.shape, *map(np.shape, ends))
        self.count = math.prod(self.shape)
        self.step = max(POINTS_AT_ONCE // most_points(len(names), len(nominal.checks) + 1), 1)
        self.seen: dict[tuple[str, str, str], tuple[Notice, Any]] = {}

    def _flat(self, value: Any, part: slice) -> Any:
        return np.broadcast_to(value, self.shape).reshape(-1)[part] if np.ndim(value) else value

    def _between(self, name: str, low: Any, high: Any, share: Any) -> Any:
        value = np.where(share == 1, high, low + share * (high - low))
        if self.design.rule.inputs[name].kind.name == "count":
            value = np.where((share > 0) & (share < 1), np.round(value), value)
        return value[()]

    def _look(self, part: slice, points: Points) -> Mapping[Hashable, Any]:
        plain = self.design.at({})
        stated = {name: replace(entry, value=self._flat(entry.value, part)) for name, entry in plain.stated.items()}
        for name, share in zip(self.names, points, strict=True):
            low, high = (self._flat(end, part) for end in self.design.ranges[name])
            stated[name] = replace(stated[name], value=self._between(name, low, high, share))
        each = Assessment(replace(plain, stated=stated), ())
        for notice in each.notices:
            key = (notice.id, notice.about, notice.message.render("en"))
            where = self.seen.setdefault(key, (notice, np.zeros(self.count, dtype=bool)))[1]
            where[part] |= np.broadcast_to(notice.where, points.shape[1:]).any(axis=0)
        with np.errstate(all="ignore"):
            return {goal: np.broadcast_to(score, points.shape[1:]) for goal, score in _scores(each)}

    def worst_points(self) -> dict[Any, dict[str, Any]]:
        parts = [slice(start, min(start + self.step, self.count)) for start in range(0, self.count, self.step)]
        found = [highest(partial(self._look, part), len(self.names), part.stop - part.start) for part in parts]
        return {
            goal: {
                name: self._between(name, *self.design.ranges[name], share.reshape(self.shape))
                for name, share in zip(self.names, np.hstack([each[goal] for each in found]), strict=True)
            }
            for goal in found[0]
        }

    @property
    def notices(self) -> list[Notice]:
        """The warnings that any combination that was tried gives."""
        return [replace(notice, where=where.reshape(self.shape)[()]) for notice, where in self.seen.values()]


def _objections(design: Design, names: list[str]) -> Iterator[Objection]:
    if len(names) > MOST_TOLERANCES:
        message = Message("tolerances.too_many", count=len(names), limit=MOST_TOLERANCES)
        yield Objection(Fault(message, design.place_of(names[MOST_TOLERANCES])), YES)
    for name, (low, _) in design.ranges.items():
        tolerance = design.stated[name].tolerance
        zones = "/".join(tolerance.zones) if tolerance else ""
        for key, where in (("beyond_classes", np.isnan(low)), ("interference", np.less(low, 0) & ("/" in zones))):
            if zones and where.any():
                yield Objection(Fault(Message(f"tolerances.{key}", name=zones), design.place_of(name)), where)


def _placed(objection: Objection, governing: Assessment, nominal: Assessment, names: list[str]) -> Objection:
    """Says at which combination, unless the tolerances have nothing to do with it."""
    if governing.calculation.shape or any(each.fault == objection.fault for each in nominal.objections):
        return objection
    rule, inputs = governing.rule, governing.design.inputs
    values = [Joined([name, rule.amount(name, inputs[name].value, digits=6)], " = ") for name in names]
    message = Message("tolerances.in_part", text=objection.fault.message, values=Joined(values, "; "))
    return Objection(Fault(message, objection.fault.place), objection.where)


def assess(design: Design, reservations: Sequence[Notice]) -> Assessment:
    """With tolerances: that of the governing combination, with each check taken from its own worst."""
    if not design.ranges:
        return Assessment(design, reservations)
    fixed = {name: low for name, (low, high) in design.ranges.items() if not np.any(low < high)}
    names, nominal = [name for name in design.ranges if name not in fixed], Assessment(design.at(fixed), reservations)
    own = list(_objections(design, names))
    if not names or design.unreadable or any(each.where.all() for each in own) or 0 in nominal.calculation.shape:
        governing = Assessment(design.at(fixed), reservations)
        governing.object_to(
            [*own, *(o for o in governing.objections if all(o.fault.place != e.fault.place for e in own))]
        )
        governing.spread = Spread(design, nominal, [])
        return governing
    search, made = _Search(nominal, design, names), dict[bytes, Assessment]()

    def assessed(point: dict[str, Any]) -> Assessment:
        key = b"".join(np.asarray(value).tobytes() for value in point.values())
        return made.get(key) or made.setdefault(key, Assessment(design.at(fixed | point), reservations))

    with limited(search.count * most_points(len(names), len(nominal.checks)), anew=True):
        worst = {goal: assessed(point) for goal, point in search.worst_points().items()}
        governing = Assessment(worst[VERDICT].design, reservations)
    for index, check in enumerate(list(governing.checks)):
        adopted = worst[check.name, None].checks[index]
        adopted.worst_by = {m: worst[check.name, m].checks[index] for m in check.methods if (check.name, m) in worst}
        governing.adopt(adopted)
    placed = [_placed(each, governing, nominal, names) for each in governing.objections]
    governing.object_to([*own, *placed])
    elsewhere = [notice for each in made.values() for notice in each.notices] + search.notices
    # One combination on which the methods disagree matters only where the whole passes.
    passes = governing.rank == PASS
    elsewhere = [replace(n, where=both(n.where, passes)) if n.id == "methods_disagree" else n for n in elsewhere]
    governing.spread = Spread(
        design, nominal, elsewhere, [each for each in made.values() if each is not worst[VERDICT]]
    )
    return governing
