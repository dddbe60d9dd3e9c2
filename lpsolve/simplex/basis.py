"""Between the tableau and what users hold: a `Result` with a `Basis`."""

import dataclasses

import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.proof.candidates import Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.proof.verification import PROOF_TOLERANCE
from lpsolve.result import BASIS_WORDS, Basis, Result, Status
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock
from lpsolve.simplex.form import Form, all_limits
from lpsolve.simplex.kept import basis_of
from lpsolve.simplex.last_digits import precise_multipliers, precise_point
from lpsolve.simplex.parameters import SNAP_DISTANCE
from lpsolve.simplex.statuses import (
    BASIC,
    LOWER,
    UNKNOWN,
    UPPER,
    from_words,
    multipliers_of,
    snap,
    values_of,
)
from lpsolve.simplex.tableau import Tableau


class SingularBasis(ValueError):
    def __init__(self, text: str = "the basis is singular") -> None:
        super().__init__(text)


def solution_of(tableau: Tableau) -> tuple[Floats, Floats, Floats]:
    """The x, y and z of the tableau's basis, once they are computed, in the user's units."""
    snap(tableau, SNAP_DISTANCE)
    n, multipliers = tableau.form.columns, multipliers_of(tableau)
    return values_of(tableau)[:n], multipliers[n:], multipliers[:n]


def precise_solution_of(tableau: Tableau) -> Solution:
    """The same in twice the precision, refined once more, and with the basis."""
    tableau.compute_values()
    tableau.compute_reduced_costs()
    n, m = tableau.form.columns, tableau.form.rows
    x, dx, y, dy = np.empty(n), np.empty(n), np.empty(m), np.empty(m)
    precise_point(tableau, SNAP_DISTANCE, x, dx)
    precise_multipliers(tableau, SNAP_DISTANCE, y, dy)
    snap(tableau, SNAP_DISTANCE)
    z = multipliers_of(tableau)[:n]
    return Solution(x, y, z, basis=basis_of(tableau), dx=dx, dy=dy)


def vertex_of(lp: LinearProgram, tableau: Tableau, result: Result) -> Result:
    """`result` with the solution of the tableau's basis, checked afresh on `lp`."""
    tableau.compute_values()
    tableau.compute_reduced_costs()
    evidence = Evidence(lp, PROOF_TOLERANCE)
    with np.errstate(all="ignore"):
        evidence.offer(Solution(*solution_of(tableau), basis=(basis := basis_of(tableau))))
        vertex = evidence.result(Status.NUMERICAL_ERROR)
    own = {key: vars(vertex)[key] for key in ("objective", "x", "y", "z", "verification")}
    return dataclasses.replace(result, basis=basis, **own)


def tableau_of(lp: LinearProgram, basis: Basis, clock: Clock) -> Tableau:
    """The tableau of a basis that came from anywhere. Raises ValueError if it does not fit."""
    if (len(basis.rows), len(basis.columns)) != lp.A.shape:
        raise ValueError("the basis has other dimensions than the LP")
    status = np.concatenate([from_words(basis.columns), from_words(basis.rows)])
    if (status == UNKNOWN).any():
        raise ValueError(f"each status in a basis must be one of: {', '.join(BASIS_WORDS)}")
    basic = np.flatnonzero(status == BASIC)
    if len(basic) != len(basis.rows):
        raise ValueError(f"the basis has {len(basic)} basic variables for {len(basis.rows)} rows")
    value = np.select([status == LOWER, status == UPPER], all_limits(lp))
    if not np.isfinite(value).all():
        raise ValueError("the basis puts a variable on a limit that the LP does not have")
    form = Form(lp, value)
    tableau = Tableau(form, clock)
    np.copyto(np.asarray(tableau.value), value / form.value_unit)
    if tableau.install(basic) < len(basic):
        raise SingularBasis
    tableau.find_moves()
    return tableau
