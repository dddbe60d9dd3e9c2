"""What compiled code has as single instructions, for when it runs uncompiled."""

import math
from fractions import Fraction
from typing import Any

import numpy as np


def bit(i: int) -> Any:
    """The bit of position i in its word of 64."""
    return np.uint64(1 << int(i) % 64)


def lowest_bit(word: int) -> int:
    return (int(word) & -int(word)).bit_length() - 1


def highest_bit(word: int) -> int:
    return int(word).bit_length() - 1


def fma(a: float, b: float, c: float) -> float:
    """`a * b + c`, rounded once."""
    plain = a * b + c
    return float(Fraction(a) * Fraction(b) + Fraction(c)) if math.isfinite(plain) else plain
