"""Run the two simplex methods in turn, from any basis to an optimum or a ray."""

from collections.abc import Iterator

import numpy as np

from lpsolve.proof.candidates import Candidate, DualRay, FeasiblePoint, PrimalRay, Solution
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.basis import basis_of, precise_solution_of, solution_of
from lpsolve.simplex.dual import DualSimplex
from lpsolve.simplex.last_digits import farkas_vector
from lpsolve.simplex.opening import first_method
from lpsolve.simplex.parameters import LOOSENING_PER_ROUND, MAX_ROUNDS
from lpsolve.simplex.primal import PrimalSimplex
from lpsolve.simplex.pushes import push_primal
from lpsolve.simplex.statuses import max_infeasibilities, ray_of, superbasic, values_of
from lpsolve.simplex.tableau import Tableau


def optimise(tableau: Tableau, tolerance: float, to_vertex: bool = False) -> Iterator[Candidate]:
    """The dual method finds a feasible point, and the primal method improves it.

    On the way `to_vertex`, that first point is yielded only if an improving ray follows it.
    """
    for method in _methods(tableau, tolerance, to_vertex, is_warm=to_vertex):
        if isinstance(method, PrimalSimplex):
            x = values_of(tableau)[: tableau.form.columns]
            if not to_vertex:
                yield FeasiblePoint(x, basis_of(tableau))
            if (entering := method.run()) >= 0:
                if to_vertex:
                    yield FeasiblePoint(x)
                yield PrimalRay(_edge(tableau, entering), basis_of(tableau))
                return
        elif (leaving := method.run()) >= 0:
            y, dy = farkas_vector(tableau, leaving)
            yield DualRay(y, basis_of(tableau), dy)
            return
    yield (
        precise_solution_of(tableau)
        if to_vertex
        else Solution(*solution_of(tableau), basis=basis_of(tableau))
    )


def finish(tableau: Tableau, tolerance: float) -> None:
    """Reach an optimal vertex of an LP that is known to have an optimum."""
    for method in _methods(tableau, tolerance, to_vertex=True):
        method.run(False)


def _methods(
    tableau: Tableau, tolerance: float, to_vertex: bool, is_warm: bool = False
) -> Iterator[DualSimplex | PrimalSimplex]:
    """Yield the method that the basis needs next, until it is optimal for the true LP.

    A method ends at an optimum for the bounds or costs that it has shifted. Taking the shifts away
    may leave small infeasibilities, which the other method then removes.
    """
    first = first_method(tableau, tolerance) if is_warm else None
    has_run_dual = isinstance(first, DualSimplex)
    if first is not None:
        yield first
    for rounds_left in range(MAX_ROUNDS, -1, -1):
        tableau.restore()
        tableau.compute_values()
        tableau.compute_reduced_costs()
        primal_error, dual_error = max_infeasibilities(tableau)
        superbasics = superbasic(tableau) if to_vertex else np.empty(0, np.int32)
        if not rounds_left:
            break
        if primal_error > tolerance and not (has_run_dual and dual_error > tolerance):
            has_run_dual = True
            yield DualSimplex(tableau, tolerance)
        elif dual_error > tolerance:
            has_run_dual = False
            yield PrimalSimplex(tableau, tolerance)
        elif superbasics.size:
            push_primal(tableau, superbasics)
        else:
            break
        tolerance *= LOOSENING_PER_ROUND
    if superbasics.size:
        if tableau.repairs:  # each repair drops basic variables, which stay where they are
            raise NumericalError("the basis is singular")
        raise NumericalError("the simplex method leaves nonbasic variables between their bounds")


def refined_row(tableau: Tableau, j: int) -> Floats:
    """The tableau's row of the basic variable j, refined."""
    cost = np.zeros(len(tableau.form.cost))
    cost[j] = 1.0
    row: Floats = cost - tableau.reduced_costs_for(cost)
    return row


def _edge(tableau: Tableau, j: int) -> Floats:
    """How the columns change as the nonbasic variable j moves to improve the objective."""
    value, n = np.asarray(tableau.value), tableau.form.columns
    point = value.copy()
    value[:] = 0.0
    value[j] = 1.0 if tableau.reduced[j] < 0 else -1.0
    tableau.compute_values()
    direction: Floats = ray_of(value, tableau.form.value_unit[:n])
    value[:] = point
    return direction
