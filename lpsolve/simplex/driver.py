# cython: infer_types=True
"""Run the two simplex methods in turn, from any basis to an optimum or a ray."""

from collections.abc import Iterator
from typing import Any

import cython
import numpy as np

from lpsolve.proof.candidates import Candidate, DualRay, FeasiblePoint, PrimalRay, Solution
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.basis import solution_of
from lpsolve.simplex.kept import basis_of
from lpsolve.simplex.last_digits import farkas_vector
from lpsolve.simplex.parameters import LOOSENING_PER_ROUND, MAX_ROUNDS
from lpsolve.simplex.pushes import push_primal
from lpsolve.simplex.statuses import has_superbasic, ray_of, superbasic, values_of

if not cython.compiled:
    from lpsolve.simplex.dual import DualSimplex
    from lpsolve.simplex.method import Method
    from lpsolve.simplex.opening import first_method
    from lpsolve.simplex.primal import PrimalSimplex
    from lpsolve.simplex.tableau import Tableau
    from lpsolve.simplex.way_back import WayBack


def optimise(tableau: Tableau, tolerance: float) -> Iterator[Candidate]:
    """The dual method finds a feasible point, and the primal method improves it."""
    tableau.restore()
    for method in _methods(tableau, tolerance, False, False):
        if isinstance(method, PrimalSimplex):
            yield FeasiblePoint(values_of(tableau)[: tableau.form.columns], basis_of(tableau))
        if (blocked := method.run()) >= 0:
            yield _ray(tableau, method, blocked)
            return
    yield Solution(*solution_of(tableau), basis=basis_of(tableau))


def go_on(tableau: Tableau, tolerance: float, needs_bounds: bool = False) -> list[Candidate]:
    """Pivot from a warm start to an optimal vertex, or return what shows that there is none.

    A caller that `needs_bounds` on the way is given no primal pivots in place of dual ones.
    """
    first = first_method(tableau, tolerance, not needs_bounds)
    if first is not None:
        tableau.values_stand = tableau.prices_stand = False
        if rays := _run_first(tableau, first, tolerance):
            return rays
        tableau.estimate_multipliers()
        tableau.restore()
    for method in _methods(tableau, tolerance, True, isinstance(first, DualSimplex)):
        if rays := _run(tableau, method):
            return rays
    return []


def _run_first(tableau: Tableau, method: Method, tolerance: float) -> list[Candidate]:
    if not method.ends_at_stall:
        return _run(tableau, method)
    way_back = WayBack(tableau, tolerance)
    if (rays := _run(tableau, method)) or not method.has_stalled:
        return rays
    if way_back.is_worth_taking():
        way_back.take()
        return []
    method.end_stall()
    return _run(tableau, method)


def _run(tableau: Tableau, method: Any) -> list[Candidate]:
    """Its ray, if it finds one. An improving ray comes with the point at which the method began."""
    values = values_of(tableau) if isinstance(method, PrimalSimplex) else None
    if (blocked := method.run()) < 0:
        return []
    ray = _ray(tableau, method, blocked)
    return [ray] if values is None else [FeasiblePoint(values[: tableau.form.columns]), ray]


def finish(tableau: Tableau, tolerance: float) -> None:
    """Reach an optimal vertex of an LP that is known to have an optimum."""
    tableau.restore()
    for method in _methods(tableau, tolerance, True, False):
        method.run(False)


def _methods(
    tableau: Tableau, tolerance: cython.double, to_vertex: cython.bint, has_run_dual: cython.bint
) -> Iterator[DualSimplex | PrimalSimplex]:
    """Yield the method that the basis needs next, until it is optimal for the true LP.

    A method ends at an optimum for the bounds or costs that it has shifted. Taking the shifts away
    may leave small infeasibilities, which the other method then removes. At first there must be
    no shifts.
    """
    for rounds_left in range(MAX_ROUNDS, -1, -1):
        if not tableau.values_stand:
            tableau.compute_values()
        if not tableau.prices_stand:
            tableau.compute_reduced_costs()
        needs_dual: cython.bint = tableau.count_primal_infeasible(tolerance) > 0
        needs_primal: cython.bint = tableau.is_dual_infeasible(tolerance, 0)
        needs_pushes: cython.bint = to_vertex and has_superbasic(tableau)
        if not (rounds_left and (needs_dual or needs_primal or needs_pushes)):
            break
        tableau.values_stand = tableau.prices_stand = False
        if needs_dual and not (has_run_dual and needs_primal):
            has_run_dual = True
            yield DualSimplex(tableau, tolerance)
        elif needs_primal:
            has_run_dual = False
            yield PrimalSimplex(tableau, tolerance)
        else:
            push_primal(tableau, superbasic(tableau))
        tableau.restore()
        tolerance *= LOOSENING_PER_ROUND
    if needs_pushes:
        if tableau.repairs:  # each repair drops basic variables, which stay where they are
            raise NumericalError("the basis is singular")
        raise NumericalError("the simplex method leaves nonbasic variables between their bounds")


def _ray(tableau: Tableau, method: Any, blocked: int) -> Candidate:
    if isinstance(method, PrimalSimplex):
        return PrimalRay(_edge(tableau, blocked), basis_of(tableau))
    y, dy = farkas_vector(tableau, blocked)
    return DualRay(y, basis_of(tableau), dy)


def refined_row(tableau: Tableau, j: cython.Py_ssize_t) -> Floats:
    """The tableau's row of the basic variable j, refined."""
    cost = np.zeros(len(tableau.form.cost))
    cost[j] = 1.0
    row: Floats = cost - tableau.reduced_costs_for(cost)
    return row


def _edge(tableau: Tableau, j: cython.Py_ssize_t) -> Floats:
    """How the columns change as the nonbasic variable j moves to improve the objective."""
    value, n = np.asarray(tableau.value), tableau.form.columns
    point = value.copy()
    value[:] = 0.0
    value[j] = 1.0 if tableau.reduced[j] < 0 else -1.0
    tableau.compute_values()
    direction: Floats = ray_of(value, tableau.form.value_unit[:n])
    value[:] = point
    return direction
