"""The seeded small LPs on which `check_rule` tries a rule, unless it is given others."""

import numpy as np
from numpy.random import Generator

from lpsolve.experiment.validity.planting import DISGUISES, INF, Draft
from lpsolve.experiment.validity.redundancies import PLANTS, planted
from lpsolve.problem import LinearProgram

COUNT = 400  # more find rarer faults, and each takes a few milliseconds
STATUSES = "optimal", "optimal", "optimal", "infeasible", "unbounded"


def samples(count: int = COUNT, seed: int = 0) -> list[LinearProgram]:
    """A longer list starts with the LPs of a shorter one."""
    kinds = _with_redundancies, _with_redundancies, _with_long_rows, _packing_or_covering
    return [kinds[k % len(kinds)](np.random.default_rng([seed, k])) for k in range(count)]


def _with_redundancies(rng: Generator) -> LinearProgram:
    """Of any status, with things that the built-in rules look for, and sometimes in disguise."""
    redundancies = rng.choice(list(PLANTS), rng.integers(1, 4)).tolist()
    disguises = [name for name in DISGUISES if rng.random() < 0.2]
    return planted(int(rng.integers(2**32)), rng.choice(STATUSES), redundancies, disguises).lp


def _with_long_rows(rng: Generator) -> LinearProgram:
    columns = int(rng.integers(6, 60))
    draft = Draft(rng, 0, columns)
    for _ in range(rng.integers(3, 30)):
        draft.add_row(draft.some_row(int(rng.integers(2, columns + 1))))
    return draft.problem()


def _packing_or_covering(rng: Generator) -> LinearProgram:
    """Ax <= b or Ax >= b, where x and all the data are nonnegative. Some A hold only 0 and 1."""
    shape = rng.integers(2, 16, 2)
    A = rng.integers(1, rng.choice([2, 6]), shape) * (rng.random(shape) < rng.uniform(0.2, 0.9))
    b, c = rng.integers(1, 10, shape[0]), rng.integers(1, 10, shape[1])
    upper = rng.choice([1, 4, INF])
    if rng.random() < 0.5:
        return LinearProgram(c, A, -INF, b, 0, upper, maximize=True)
    return LinearProgram(c, A, np.minimum(b, A.sum(axis=1)), INF, 0, upper)
