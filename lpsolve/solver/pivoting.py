"""The simplex method as a second opinion, where the interior-point method leaves a doubt.

A basis gives its point and its rays to the last digits, however degenerate the LP is. No vertex
is needed here, so a variable that has no reason to move stays where it is: far from huge limits.
"""

from collections.abc import Iterator

import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.proof.candidates import Candidate, Solution
from lpsolve.simplex.crash import crash
from lpsolve.simplex.crossover import push_to_basis
from lpsolve.simplex.driver import optimise
from lpsolve.simplex.form import Form, all_values
from lpsolve.simplex.tableau import Tableau
from lpsolve.solver.run import Run

TOLERANCES = (1e-11, 1e-9, 1e-13, 1e-7)  # on the scaled LP
MODEST = 1e5


def candidates(
    lp: LinearProgram, near: Solution | None, most_pivots: int, run: Run
) -> Iterator[Candidate]:
    """Start from a point `near` the optimum, if there is one, and then from the origin."""
    for start, form in _starts(lp, near):
        tableau = Tableau(form, run.clock, most_pivots)
        with run.may_fail(), run.memory_permitting():
            if start is None:
                crash(tableau, np.flatnonzero((form.lower < 0) & (form.upper > 0)))
            else:
                push_to_basis(tableau, lp, start.x, start.y, start.z)
            for tolerance in TOLERANCES:
                yield from optimise(tableau, tolerance)


def _starts(lp: LinearProgram, near: Solution | None) -> Iterator[tuple[Solution | None, Form]]:
    """From the origin, huge limits are first taken to stand in for infinity, and then to matter."""
    if near is not None:
        yield near, Form(lp, all_values(lp, near.x))
    modest, whole = Form(lp, MODEST), Form(lp)
    yield None, modest
    if not np.array_equal(modest.value_unit, whole.value_unit):
        yield None, whole
