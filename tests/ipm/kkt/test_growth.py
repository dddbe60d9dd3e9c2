import numpy as np
import pytest

from lpsolve import LinearProgram
from lpsolve.ipm.kkt.growth import Growth
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.problem import checked


@pytest.mark.parametrize(
    ("position", "growth"),
    [
        ([1, 2, 0], [4 / 0.5, 9 / 0.5, 0]),  # the column goes first, and both rows grow
        ([0, 1, 2], [0, 0, -(4 / 2 + 9 / 3)]),  # it goes last, and grows by both
        ([0, 2, 1], [0, 9 / (0.5 + 4 / 2), -4 / 2]),  # the first row shields the second
    ],
)
def test_the_diagonal_is_raised_by_a_share_of_its_growth(position, growth):
    form = StandardForm(checked(LinearProgram([1], [[2], [3]], 1, 1)), False)
    diagonal = np.array([2, 3, -0.5])
    values = diagonal.copy()
    nodes = np.arange(3, dtype=np.int32)
    Growth(form, 0, nodes, np.array(position, np.int32), ()).cover(values, 0.25)
    np.testing.assert_allclose(values - diagonal, 0.25 * np.array(growth))
