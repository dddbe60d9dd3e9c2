"""Infeasible subsystems: limits that cannot all hold, with the Farkas vector that proves it."""

from typing import NamedTuple

import numpy as np

from lpsolve.problem import LinearProgram, altered
from lpsolve.proof.judging import Judge
from lpsolve.proof.sums import Product
from lpsolve.proof.verification import PROOF_TOLERANCE
from lpsolve.runtime.arrays import Floats
from lpsolve.simplex.form import all_limits


class Subsystem(NamedTuple):
    """`weights` is `(-A'y, y)` on the members and zero elsewhere, for a Farkas vector y.

    A variable's weight is positive if its lower limit is a member, and negative if its upper is.
    """

    weights: Floats
    dual_ray: Floats
    irreducible: bool = False

    @property
    def size(self) -> int:
        return int(np.count_nonzero(self.weights))


def support(lp: LinearProgram, dual_ray: Floats) -> Subsystem:
    """The finite limits that a Farkas vector uses."""
    priced = Product(lp.A, np.array(dual_ray), None, True).sums
    weights = np.concatenate([-priced.distances(np.zeros(len(lp.c))), dual_ray])
    return Subsystem(on_finite_limits(weights, *all_limits(lp)), dual_ray)


def proven(lp: LinearProgram, weights: Floats) -> Subsystem | None:
    """The subsystem with these weights, if its limits alone pass the proof of infeasibility."""
    dual_ray = weights[lp.A.shape[1] :]
    with np.errstate(all="ignore"):
        farkas = Judge(keep_limits(lp, weights), PROOF_TOLERANCE).infeasible(dual_ray)
    return Subsystem(weights, dual_ray) if farkas.holds else None


def on_finite_limits(weights: Floats, lower: Floats, upper: Floats) -> Floats:
    """`weights`, without those that rounding has put on a limit that is not there."""
    return np.where(np.isfinite(np.where(weights > 0, lower, upper)), weights, 0.0)


def member_limits(weights: Floats, lower: Floats, upper: Floats) -> tuple[Floats, Floats]:
    return np.where(weights > 0, lower, -np.inf), np.where(weights < 0, upper, np.inf)


def keep_limits(lp: LinearProgram, weights: Floats) -> LinearProgram:
    """`lp` with the members' limits and no others."""
    lower, upper = member_limits(weights, *all_limits(lp))
    n = lp.A.shape[1]
    return altered(
        lp, col_lower=lower[:n], col_upper=upper[:n], row_lower=lower[n:], row_upper=upper[n:]
    )
