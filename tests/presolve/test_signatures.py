"""The quick test for symmetry hides none."""

import numpy as np
import pytest
import scipy.sparse as sp

import lpsolve
from lpsolve.runtime.environment import COMPILED


@pytest.mark.parametrize("size", [40, 5000] if COMPILED else [40])
@pytest.mark.parametrize(("twins", "kept"), [(0, 1.0), (0.25, 0.8), (1, 0.5)])
def test_an_lp_is_folded_whether_or_not_its_signatures_are_sampled(size, twins, kept):
    """A share of the blocks, each a row with two columns, comes twice."""
    rng = np.random.default_rng(size)
    block = np.r_[:size, : int(twins * size)]
    entries = rng.uniform(1, 2, (size, 2))[block].ravel()
    A = sp.csr_array((entries, np.arange(len(entries)), np.arange(0, len(entries) + 1, 2)))
    lp = lpsolve.LinearProgram(np.ones(A.shape[1]), A, row_lower=1)
    assert lpsolve.presolve.presolve(lp, ["symmetry"]).problem.A.shape[0] == kept * len(block)
