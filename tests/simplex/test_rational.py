from fractions import Fraction

import numpy as np
import pytest

from lpsolve import LinearProgram
from lpsolve.problem import checked
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.solver.exact import exact_result


def shares(size):
    """Each of ten columns needs one pivot, to reach its limit `size`."""
    return checked(LinearProgram(-np.ones(10), np.eye(10), 0, [size] * 10))


def test_pivots_on_long_fractions_use_up_the_effort_sooner():
    assert exact_result(shares(Fraction(1, 3)), None, Clock(), 11).exact.objective == Fraction(
        -10, 3
    )
    with pytest.raises(NumericalError, match="too many pivots"):
        exact_result(shares(1 + Fraction(1, 3**5000)), None, Clock(), 11)
