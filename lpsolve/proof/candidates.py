"""What a method offers for checking. None of it is a claim until its proof holds.

A candidate that the simplex method found carries its `basis`, from which more work can go on.
`dx` and `dy` are corrections: further digits of x and y, where a method has found them.
"""

from dataclasses import dataclass
from typing import Any

from lpsolve.result import Basis
from lpsolve.runtime.arrays import Floats


@dataclass
class Solution:
    """A point of the original LP, with what the method that found it knows of its errors."""

    x: Floats
    y: Floats
    z: Floats
    gap: float = 0.0  # the method's own estimate of the objective's relative error
    basis: Basis | None = None
    reduced: Any = None  # what presolve left, with the x and y that this was restored from
    dx: Floats | None = None
    dy: Floats | None = None


@dataclass
class FeasiblePoint:
    x: Floats
    basis: Basis | None = None
    dx: Floats | None = None


@dataclass
class DualRay:
    y: Floats
    basis: Basis | None = None
    dy: Floats | None = None


@dataclass
class PrimalRay:
    d: Floats
    basis: Basis | None = None


Candidate = Solution | FeasiblePoint | DualRay | PrimalRay
