"""Presolve and postsolve around a solve of the reduced LP, with no recovery to hide a fault."""

import numpy as np
import pytest
from properties.invariants import InvariantChecker

import lpsolve
from lpsolve import Result, Status
from lpsolve.postsolve import postsolve, restore_dual_ray, restore_primal_ray
from lpsolve.presolve.reduction import reduce
from lpsolve.presolve.rules import rule_names
from lpsolve.problem import altered
from lpsolve.runtime.clock import Clock


def checked_presolve(lp, rules):
    return reduce(lp, rule_names(rules), Clock(), InvariantChecker())


def round_trip(presolved):
    """The answer for the original LP, by way of an interior point of the reduced one."""
    if presolved.status == Status.INFEASIBLE:
        return Result(Status.INFEASIBLE, dual_ray=presolved.dual_ray)
    if presolved.status == Status.UNBOUNDED:
        return Result(Status.UNBOUNDED, x=presolved.x, primal_ray=presolved.primal_ray)
    reduced, ray = presolved.problem, presolved.primal_ray
    if ray is not None:
        reduced = altered(reduced, c=0.0)
    inner = lpsolve.solve(reduced, presolve="none", tolerance=1e-9)
    if inner.status == Status.INFEASIBLE:
        return Result(Status.INFEASIBLE, dual_ray=restore_dual_ray(presolved, inner.dual_ray))
    if inner.status == Status.UNBOUNDED:
        ray = restore_primal_ray(presolved, inner.primal_ray)
    if ray is not None:
        x = postsolve(presolved, inner.x, np.zeros(len(presolved.rows)))[0]
        return Result(Status.UNBOUNDED, x=x, primal_ray=ray)
    return Result(inner.status, inner.objective, *postsolve(presolved, inner.x, inner.y))


def assert_proven(lp, result, status, objective=None):
    assert result.status == status
    verification = lpsolve.verify(lp, result)
    assert verification.holds, verification
    if objective is not None:
        assert result.objective == pytest.approx(objective, rel=1e-7, abs=1e-7)
        assert lp.c @ result.x + lp.offset == pytest.approx(objective, rel=1e-7, abs=1e-7)
