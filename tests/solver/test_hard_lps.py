import numpy as np
import pytest
from solver.answers import assert_proven, inf
from solver.hard_lps import FAMILIES

import lpsolve
from lpsolve import LinearProgram
from lpsolve.runtime.environment import COMPILED


@pytest.mark.parametrize("rules", ["all", "paper", "none"])
@pytest.mark.parametrize("family", FAMILIES)
def test_hard_families(family, rules):
    for seed in range(12 if COMPILED else 1):
        lp, *answer = family(np.random.default_rng(seed))
        assert_proven(lp, lpsolve.solve(lp, presolve=rules), *answer)


@pytest.mark.parametrize("options", [{}, {"presolve": False}, {"vertex": True}])
@pytest.mark.parametrize(
    ("lp", "answer"),
    [
        (LinearProgram([], np.zeros((0, 0)), [], [], offset=3), ("optimal", 3)),
        (LinearProgram([], np.zeros((2, 0)), -1, 1), ("optimal", 0)),
        (LinearProgram([], np.zeros((2, 0)), [-1, 1], 2), ("infeasible",)),
        (LinearProgram([1, -1], [], [], [], -2, 3), ("optimal", -5)),
        (LinearProgram([1, -1], [], [], []), ("unbounded",)),
        (LinearProgram([0, 0], [[1, 1]], -inf, inf, -inf, inf), ("optimal", 0)),
        (LinearProgram([1, 2], [[1, 1]], 3, 3, [1, 2], [1, 2]), ("optimal", 5)),
        (LinearProgram([1, 2], [[1, 1]], 4, 4, [1, 2], [1, 2]), ("infeasible",)),
        (LinearProgram([1], [[1]], 1e7, inf), ("optimal", 1e7)),
        (LinearProgram([-1], [[1e-9]], -inf, 1), ("optimal", -1e9)),
        # Limits that differ only by their rounding make no LP infeasible.
        (LinearProgram([1], [[1], [1]], [0.1 + 0.2, -inf], [inf, 0.3]), ("optimal", 0.3)),
        # A tiny limit is a limit, whatever the unit of the other rows.
        (LinearProgram([1], [[0]], 5e-17, inf), ("infeasible",)),
        (LinearProgram([1], [[0], [1]], [5e-17, 0.3], inf), ("infeasible",)),
        (LinearProgram([-1], [[0], [1]], [5e-17, 0.3], inf), ("infeasible",)),
    ],
)
def test_corner_cases(lp, answer, options):
    assert_proven(lp, lpsolve.solve(lp, **options), *answer)


def test_an_optimum_that_rests_on_cancelling_rows_says_so():
    lp = LinearProgram([1, 0], [[1, -1], [-1, 1 + 2.0**-29]], [1, 0], inf)
    result = lpsolve.solve(lp, presolve=False)
    assert_proven(lp, result, "optimal", 1 + 2**29)
    assert "cancellation" in result.message
