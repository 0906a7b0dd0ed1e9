"""Tries a law on a rule, with cases made up from its examples."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from tribocheck.laws.drafts import Draft, enriched, seeds
from tribocheck.laws.trials import Law
from tribocheck.messages import InputError, Message
from tribocheck.model.rule import Rule

CASES = 12  # for each law, in `rules test`


@dataclass(frozen=True)
class Breach:
    """A case in which a law does not hold, and the input or check concerned."""

    law: Law
    case: Draft
    subject: str

    @property
    def message(self) -> Message:
        law = Message(f"rules.law_{self.law.number}", name=self.subject)
        return Message("rules.law_broken", number=self.law.number, law=law, case=self.case.render())


def breaches(rule: Rule, law: Law, cases: int = CASES) -> Iterator[Breach]:
    """One breach for each input or check concerned. The same rule always gets the same cases."""
    random, concerned = np.random.default_rng(law.number), set[str]()
    starts = seeds(rule)
    for index in range(cases if starts else 0):
        # The first seed is the starter, which is the most complete.
        seed = starts[0] if index % 2 else starts[index // 2 % len(starts)]
        with suppress(InputError):  # too much work, for a rule that integrates at every point
            # The last has all that it can take, so that a check which needs many inputs is not left to chance.
            draft = enriched(seed, random, in_full=index == cases - 1) if index else seed
            for case, subject in law.trial(draft, random):
                if subject not in concerned:
                    concerned.add(subject)
                    yield Breach(law, case, subject)
