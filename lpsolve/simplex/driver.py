"""From any basis to candidates for a proof."""

from collections.abc import Iterator

import numpy as np

from lpsolve.proof.candidates import Candidate, DualRay, FeasiblePoint, PrimalRay, Solution
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.basis import basis_of, solution_of
from lpsolve.simplex.dual import DualSimplex
from lpsolve.simplex.primal import PrimalSimplex
from lpsolve.simplex.pushes import push_primal
from lpsolve.simplex.statuses import restore, superbasic, worst_errors
from lpsolve.simplex.tableau import Tableau

ROUNDS = 12
LOOSENING = 1.25  # of the tolerance in each round, lest the methods chase rounding errors for ever
NOISE = 1e-14  # beside a ray's largest entry


def optimise(tableau: Tableau, tolerance: float, to_vertex: bool = False) -> Iterator[Candidate]:
    """The dual method finds a feasible point, and the primal method improves it."""
    for method in _methods(tableau, tolerance, to_vertex):
        if isinstance(method, PrimalSimplex):
            n = tableau.form.columns
            x = np.asarray(tableau.value)[:n] * tableau.form.value_unit[:n]
            yield FeasiblePoint(x, basis_of(tableau))
            if (endless := method.run(True)) >= 0:
                yield PrimalRay(_edge(tableau, endless), basis_of(tableau))
                return
        elif (blocked := method.run(True)) >= 0:
            yield DualRay(_farkas_vector(tableau, blocked), basis_of(tableau))
            return
    yield Solution(*solution_of(tableau), basis=basis_of(tableau))


def finish(tableau: Tableau, tolerance: float) -> None:
    """Reach an optimal vertex of an LP that is known to have an optimum."""
    for method in _methods(tableau, tolerance, to_vertex=True):
        method.run(False)


def _methods(
    tableau: Tableau, tolerance: float, to_vertex: bool
) -> Iterator[DualSimplex | PrimalSimplex]:
    """The method that suits the basis, again and again, until it is optimal without any shift."""
    has_run_dual = False
    for rounds_left in range(ROUNDS, -1, -1):
        restore(tableau)
        tableau.compute_values()
        tableau.compute_reduced_costs()
        excess, gain = worst_errors(tableau)
        between = superbasic(tableau) if to_vertex else np.empty(0, np.int32)
        if not rounds_left:
            break
        if excess > tolerance and not (has_run_dual and gain > tolerance):
            has_run_dual = True
            yield DualSimplex(tableau, tolerance)
        elif gain > tolerance:
            has_run_dual = False
            yield PrimalSimplex(tableau, tolerance)
        elif between.size:
            push_primal(tableau, between)
        else:
            break
        tolerance *= LOOSENING
    if between.size:
        if tableau.repairs:  # each repair drops basic variables, which stay where they are
            raise NumericalError("the basis is singular")
        raise NumericalError("the simplex method leaves nonbasic variables between their bounds")


def refined_row(tableau: Tableau, j: int) -> Floats:
    """The row of the basic variable j, to the last digits. It overwrites the working costs."""
    cost = np.asarray(tableau.cost)
    cost.fill(0.0)
    np.asarray(tableau.y).fill(0.0)
    cost[j] = 1.0
    tableau.compute_reduced_costs()
    row: Floats = cost - np.asarray(tableau.reduced)
    return row


def _farkas_vector(tableau: Tableau, j: int) -> Floats:
    """The row of the basic variable j, which no other variable can bring within its bounds."""
    sign, n = 1.0 if tableau.value[j] < tableau.lower[j] else -1.0, tableau.form.columns
    y: Floats = _without_noise(sign * refined_row(tableau, j))[n:] / tableau.form.value_unit[n:]
    return y


def _edge(tableau: Tableau, j: int) -> Floats:
    """How the columns move as the nonbasic variable j goes the way that pays."""
    value, n = np.asarray(tableau.value), tableau.form.columns
    point = value.copy()
    value[:] = 0.0
    value[j] = 1.0 if tableau.reduced[j] < 0 else -1.0
    tableau.compute_values()
    direction: Floats = _without_noise(value)[:n] * tableau.form.value_unit[:n]
    value[:] = point
    return direction


def _without_noise(ray: Floats) -> Floats:
    return np.where(np.abs(ray) > NOISE * np.abs(ray).max(), ray, 0.0)
