"""From the middle of the optimal face to one of its vertices, with an optimal basis.

1. Round the interior point to a complementary pair: each variable is on a bound, or has no
   reduced cost.
2. Choose a first basis from the variables that are off their bounds.
3. Push the other such variables to a bound or into the basis, those that link the LP last.
4. Push the basic variables' reduced costs to zero.
5. Compute the basis's own solution, and let parametric simplex steps mend what the rounding broke.

This is done on the presolved LP. Its vertex and basis are carried back to the original, where the
same steps have little left to do.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lpsolve.postsolve.basis import is_folded, restore_vertex
from lpsolve.postsolve.presolved import Presolved
from lpsolve.postsolve.undo import reduced_costs
from lpsolve.problem import LinearProgram
from lpsolve.proof.candidates import Candidate, Solution
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.basis import precise_solution_of, solution_of
from lpsolve.simplex.crash import first_basis_for_pushes, install_unfolded, is_linking
from lpsolve.simplex.driver import finish
from lpsolve.simplex.form import Form, all_values, largest_size
from lpsolve.simplex.parameters import (
    COMPLEMENTARITY_TOLERANCE,
    FEASIBILITY_TOLERANCES,
    MAX_POSTSOLVE_GROWTH,
    MAX_PRESOLVED_SHARE,
)
from lpsolve.simplex.parametric import finish_after_pushes
from lpsolve.simplex.pushes import push_dual, push_primal
from lpsolve.simplex.statuses import make_complementary, max_infeasibilities, release
from lpsolve.simplex.tableau import Tableau

Mask = NDArray[np.bool_]


class Restored(NamedTuple):
    """A basis from postsolve. If it was unfolded, its variables may be too many, and dependent."""

    is_basic: Mask
    was_unfolded: bool


def vertices(
    lp: LinearProgram, point: Solution, clock: Clock, most_work: float = np.inf
) -> Iterator[Candidate]:
    """Vertices of `lp` from a `point` near its optimal face, each to a tighter tolerance.

    Raises NumericalError if the simplex method cannot go on.
    """
    if point.reduced is not None and _is_worth_using(lp, point):
        try:
            x, y, is_basic = _carried_back(clock, most_work, *point.reduced)
            restored = Restored(is_basic, is_folded(point.reduced[0]))
            yield from _vertices(
                lp, Solution(x, y, reduced_costs(lp, y)), clock, most_work, restored
            )
            return
        except NumericalError:
            pass  # presolve's vertex was only a short cut: start again on the original LP
    yield from _vertices(lp, point, clock, most_work)


def _is_worth_using(lp: LinearProgram, point: Solution) -> bool:
    """Whether to begin on the presolved LP: it is much smaller, or only its y is accurate.

    Along a chain of forcing rows, postsolve can make the multipliers grow exponentially.
    """
    presolved, _, y = point.reduced
    is_smaller = sum(presolved.problem.A.shape) < MAX_PRESOLVED_SHARE * sum(lp.A.shape)
    has_grown = largest_size(point.y) > MAX_POSTSOLVE_GROWTH * largest_size(y)
    return presolved.original is lp and (is_smaller or has_grown)


def _carried_back(
    clock: Clock, most_work: float, presolved: Presolved, x: Floats, y: Floats
) -> tuple[Floats, Floats, Mask]:
    reduced = presolved.problem
    tableau = Tableau(Form(reduced, all_values(reduced, x)), clock)
    tableau.most_work = most_work
    push_to_basis(tableau, reduced, x, y, reduced_costs(reduced, y))
    finish_after_pushes(tableau, FEASIBILITY_TOLERANCES[0])
    return restore_vertex(presolved, *solution_of(tableau), np.asarray(tableau.place) >= 0)


def _vertices(
    lp: LinearProgram,
    point: Solution,
    clock: Clock,
    most_work: float,
    restored: Restored | None = None,
) -> Iterator[Candidate]:
    tableau = Tableau(Form(lp, all_values(lp, point.x)), clock)
    tableau.most_work = most_work
    push_to_basis(tableau, lp, point.x, point.y, point.z, restored)
    finish_after_pushes(tableau, FEASIBILITY_TOLERANCES[0])
    yield precise_solution_of(tableau)
    for tolerance in FEASIBILITY_TOLERANCES[1:]:
        if max(max_infeasibilities(tableau)) > tolerance:  # or else it is the same vertex
            finish(tableau, tolerance)
            yield precise_solution_of(tableau)


def push_to_basis(
    tableau: Tableau,
    lp: LinearProgram,
    x: Floats,
    y: Floats,
    z: Floats,
    restored: Restored | None = None,
) -> None:
    """Steps 1 to 4, from a point of `lp` that is optimal or nearly so, and perhaps a basis."""
    form = tableau.form
    tableau.check_limits()
    value, reduced = np.asarray(tableau.value), np.asarray(tableau.reduced)
    np.divide(all_values(lp, x), form.value_unit, out=value)
    np.divide(np.concatenate([z, y]), form.cost_unit, out=reduced)
    inside = make_complementary(tableau, COMPLEMENTARITY_TOLERANCE)
    links = is_linking(tableau, inside)
    local, linking = inside[~links], inside[links]
    if restored is not None and not restored.was_unfolded:
        tableau.install(np.flatnonzero(restored.is_basic))
    elif restored is None or not install_unfolded(tableau, restored.is_basic, inside):
        first_basis_for_pushes(tableau, local, linking)
    push_primal(tableau, local)
    push_primal(tableau, linking)
    release(tableau)
    push_dual(
        tableau, np.flatnonzero((np.asarray(tableau.place) >= 0) & (reduced != 0)).astype(np.int32)
    )
