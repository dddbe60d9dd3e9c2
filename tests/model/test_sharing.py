"""A solve holds the vectors of a large LP once, and its result still stands alone."""

import numpy as np
import pytest
from solver.answers import covering

import lpsolve
from lpsolve.model import sharing
from lpsolve.problem import checked


@pytest.fixture(autouse=True)
def every_lp_is_large(monkeypatch):
    monkeypatch.setattr(sharing, "MIN_SHARED_LINES", 0)


def test_only_vectors_that_the_loops_can_use_as_they_are_are_shared():
    lp = covering(6, 9, density=0.5)
    lp.col_lower = np.zeros(18)[::2]
    lp.col_upper = np.full(9, 1e30)  # checked, this is infinite
    lp.row_lower.flags.writeable = False
    twin = checked(lp)
    assert sharing.share_vectors(twin, lp)
    shared = [key for key in sharing.VECTORS if getattr(twin, key) is getattr(lp, key)]
    assert shared == ["c", "row_upper"]


@pytest.mark.parametrize("options", [{}, {"presolve": False}, {"vertex": True}, {"exact": True}])
def test_a_solve_neither_changes_the_vectors_nor_keeps_them(options):
    lp = covering(12, 20, density=0.3)
    vectors = [getattr(lp, key) for key in sharing.VECTORS]
    before = [each.copy() for each in vectors]
    result = lpsolve.solve(lp, **options)
    assert result.status == "optimal" and all(map(np.array_equal, vectors, before))
    for kept in result.x, result.y, result.z, *result._limits:
        assert not any(np.shares_memory(kept, each) for each in vectors)
