"""The short operations that stand in for NumPy's and SciPy's give what those give."""

import numpy as np
import pytest
import scipy.sparse as sp

from lpsolve.linalg.vectors import clipped
from lpsolve.model.inputs import with_entries
from lpsolve.proof.sums import dot

inf, nan = np.inf, np.nan


def test_clipping_keeps_nan():
    x, lower, upper = np.array([[-1, 5, nan, inf, 0.5], [0, 0, 0, -inf, 0], [1, 1, 1, inf, 1]])
    np.testing.assert_array_equal(clipped(x, lower, upper), [0, 1, nan, inf, 0.5])


def test_a_dot_product_loses_nothing_to_its_order_and_overflows_to_infinity():
    assert dot(np.ones(3), np.array([1e16, 1.0, -1e16])) == 1
    assert dot(np.ones(3), np.array([1.0, inf, 1.0])) == inf


def test_a_matrix_from_entries_is_a_whole_scipy_matrix():
    A = sp.random_array((7, 5), density=0.4, rng=np.random.default_rng(0), format="csc")
    twin = with_entries((A.data, A.indices, A.indptr), 7)
    twin.check_format()
    np.testing.assert_array_equal(twin.T.tocsc().toarray(), A.toarray().T)
    assert twin @ np.arange(5.0) == pytest.approx(A @ np.arange(5.0))


def test_a_vector_of_the_wrong_length_is_refused():
    short, long = np.ones(2), np.ones(3)
    with pytest.raises(ValueError, match="x has 3 entries"):
        clipped(long, short, short)
    with pytest.raises(ValueError, match="x has 3 entries"):
        dot(short, long)
