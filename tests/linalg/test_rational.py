import numpy as np
import pytest
from flint import fmpq

from lpsolve.linalg.rational.factor import RationalLU
from lpsolve.linalg.rational.vectors import product, transposed
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError


def random_columns(size, density, seed=0):
    rng = np.random.default_rng(seed)
    present = (rng.random((size, size)) < density) | np.eye(size, dtype=bool)
    return [
        {int(i): fmpq(*rng.integers(1, 10**9, 2).tolist()) for i in np.flatnonzero(column)}
        for column in present
    ]


@pytest.mark.parametrize(("size", "density"), [(1, 1), (8, 0.5), (60, 0.02), (25, 0.9)])
def test_both_solves_are_exact(size, density):
    columns, right = random_columns(size, density), [fmpq(k - 3, 7) for k in range(size)]
    lu = RationalLU(columns, Clock(), np.inf)
    assert product(transposed(columns, size), lu.solve(right)) == right
    assert product(columns, lu.solve_transposed(right)) == right


@pytest.mark.parametrize(("size", "density"), [(8, 0.5), (25, 0.9)])
def test_a_singular_matrix_names_what_mends_it(size, density):
    columns = random_columns(size, density)
    columns[3] = {i: 3 * entry for i, entry in columns[5].items()}
    lu = RationalLU(columns, Clock(), np.inf)
    assert lu.dependent in ([3], [5])
    columns[lu.dependent[0]] = {lu.uncovered[0]: fmpq(1)}
    assert not RationalLU(columns, Clock(), np.inf).dependent


def test_a_dense_nucleus_can_be_refused():
    with pytest.raises(NumericalError, match="too costly"):
        RationalLU(random_columns(25, 0.9), Clock(), 10)
