# cython: infer_types=True
"""Run the two simplex methods in turn, from any basis to an optimum or a ray."""

from collections.abc import Iterator
from typing import Any

import cython
import numpy as np

from lpsolve.proof.candidates import Candidate, DualRay, FeasiblePoint, PrimalRay, Solution
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.basis import basis_of, solution_of
from lpsolve.simplex.last_digits import farkas_vector
from lpsolve.simplex.parameters import LOOSENING_PER_ROUND, MAX_ROUNDS
from lpsolve.simplex.pushes import push_primal
from lpsolve.simplex.statuses import has_superbasic, ray_of, superbasic, values_of

if not cython.compiled:
    from lpsolve.simplex.dual import DualSimplex
    from lpsolve.simplex.opening import first_method
    from lpsolve.simplex.primal import PrimalSimplex
    from lpsolve.simplex.tableau import Tableau


def optimise(tableau: Tableau, tolerance: float) -> Iterator[Candidate]:
    """The dual method finds a feasible point, and the primal method improves it."""
    for method in _methods(tableau, tolerance, False, False):
        if isinstance(method, PrimalSimplex):
            yield FeasiblePoint(values_of(tableau)[: tableau.form.columns], basis_of(tableau))
        if (blocked := method.run()) >= 0:
            yield _ray(tableau, method, blocked)
            return
    yield Solution(*solution_of(tableau), basis=basis_of(tableau))


def go_on(tableau: Tableau, tolerance: float) -> list[Candidate]:
    """Pivot from a warm start to an optimal vertex, or return what shows that there is none."""
    for method in _methods(tableau, tolerance, True, True):
        values = values_of(tableau) if isinstance(method, PrimalSimplex) else None
        if (blocked := method.run()) >= 0:
            ray = _ray(tableau, method, blocked)
            return [ray] if values is None else [FeasiblePoint(values[: tableau.form.columns]), ray]
    return []


def finish(tableau: Tableau, tolerance: float) -> None:
    """Reach an optimal vertex of an LP that is known to have an optimum."""
    for method in _methods(tableau, tolerance, True, False):
        method.run(False)


def _methods(
    tableau: Tableau, tolerance: cython.double, to_vertex: cython.bint, is_warm: cython.bint
) -> Iterator[DualSimplex | PrimalSimplex]:
    """Yield the method that the basis needs next, until it is optimal for the true LP.

    A method ends at an optimum for the bounds or costs that it has shifted. Taking the shifts away
    may leave small infeasibilities, which the other method then removes.
    """
    first = first_method(tableau, tolerance) if is_warm else None
    has_run_dual: cython.bint = isinstance(first, DualSimplex)
    if first is not None:
        tableau.values_stand = tableau.prices_stand = False
        yield first
        tableau.estimate_multipliers()
        tableau.restore()
    elif not is_warm:
        tableau.restore()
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
