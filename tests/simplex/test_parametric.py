"""The clean-up after the pushes must stay optimal for some LP between the pushed and the true."""

import contextlib

import numpy as np
import pytest
import scipy.sparse as sp
from simplex.vertex_cases import inf

import lpsolve
from lpsolve import LinearProgram
from lpsolve.runtime.clock import Clock
from lpsolve.simplex.crossover import push_to_basis
from lpsolve.simplex.form import Form
from lpsolve.simplex.parametric import finish_after_pushes
from lpsolve.simplex.statuses import values_of
from lpsolve.simplex.tableau import Tableau
from lpsolve.simplex.work import TooMuchWork


def cleaned_up(lp, other, most_pivots=inf):
    """The tableau of `lp`, from the optimal vertex of the `other` LP."""
    start = lpsolve.solve(other, vertex=True)
    tableau = Tableau(Form(lp), Clock(), most_pivots)
    push_to_basis(tableau, other, start.x, start.y, start.z)
    with contextlib.suppress(TooMuchWork):
        finish_after_pushes(tableau, 1e-9)
    return tableau


def is_nonnegative_somewhere_between(first, last):
    """Whether `first + t * (last - first) >= 0` for some t from 0 to 1."""
    slope = last - first
    rises, falls = slope > 1e-9, slope < -1e-9
    earliest = (-first[rises] / slope[rises]).max(initial=0)
    return earliest <= (-first[falls] / slope[falls]).min(initial=1) + 1e-5


def covering_lps(seed, changed):
    """Two LPs in equations, with `c` or `A` a little different, and all their numbers near 1."""
    rng = np.random.default_rng(seed)
    data = {"A": rng.uniform(0.5, 1.5, (15, 60)), "c": rng.uniform(1, 2, 60)}
    b = data["A"].mean(axis=1)
    other = data | {changed: data[changed] * rng.uniform(0.7, 1.3, data[changed].shape)}
    return (LinearProgram(each["c"], each["A"], b, b) for each in (data, other))


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.compiled_only
def test_each_basis_on_the_way_is_optimal_for_costs_in_between(seed):
    lp, other = covering_lps(seed, "c")
    A, pivots = sp.csc_array(lp.A).toarray(), cleaned_up(lp, other).pivots
    assert pivots > 3
    for most_pivots in range(1, pivots + 1):
        basic = np.asarray(cleaned_up(lp, other, most_pivots).place)[:60] >= 0
        first, last = (c - A.T @ np.linalg.solve(A[:, basic].T, c[basic]) for c in (other.c, lp.c))
        assert is_nonnegative_somewhere_between(first, last)


@pytest.mark.parametrize("changed", ["A", "c"])
@pytest.mark.parametrize("seed", range(6))
def test_it_ends_at_the_true_optimum(seed, changed):
    lp, other = covering_lps(seed, changed)
    x = values_of(cleaned_up(lp, other))[:60]
    assert x == pytest.approx(lpsolve.solve(lp, vertex=True).x, abs=1e-9)
