"""Kleene's logic: with fails, unknown and holds as 0, 1 and 2, `&` is the lower, `|` the higher, and `~` the mirror."""

import itertools

import numpy as np
import pytest

from tribocheck.formula.values import Truth

PAIRS = list(itertools.product(range(3), repeat=2))
OPERANDS = [*PAIRS, tuple(np.array(PAIRS).T), *((one, np.arange(3)) for one in range(3))]


def truth(level):
    return Truth(np.equal(level, 2), np.equal(level, 0))


def is_at(result, level):
    """A mask that is the same throughout may be a single value."""
    masks = (result.fails, result.unknown, result.holds)
    return all(np.all(mask == np.equal(level, own)) for own, mask in enumerate(masks))


@pytest.mark.parametrize(("a", "b"), OPERANDS)
def test_and_gives_the_worse_of_two(a, b):
    assert is_at(truth(a) & truth(b), np.minimum(a, b)) and is_at(truth(b) & truth(a), np.minimum(a, b))


@pytest.mark.parametrize(("a", "b"), OPERANDS)
def test_or_gives_the_better_of_two(a, b):
    assert is_at(truth(a) | truth(b), np.maximum(a, b)) and is_at(truth(b) | truth(a), np.maximum(a, b))


@pytest.mark.parametrize("a", [0, 1, 2, np.arange(3)])
def test_not_leaves_the_unknown_unknown(a):
    assert is_at(~truth(a), 2 - a)


def test_outside_its_mask_a_truth_holds():
    assert is_at(truth(np.array([0, 1, 2] * 2)).within(np.arange(6) < 3), [0, 1, 2, 2, 2, 2])
