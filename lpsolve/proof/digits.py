"""What a number's binary digits tell: whether it was rounded, and how fine a difference it makes.

Rounding fills all 53 bits of a float, as it does for 0.1. Whole numbers and halves end in zeros.
A change of unit by a power of two changes no bit, so it changes nothing here. Several numbers are
judged together by the `or` of their bits.
"""

import cython

from lpsolve.problem import LinearProgram

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.linalg.blocks import row_blocks
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints, Longs
    from lpsolve.runtime.processor import bits_of


LEADING_BIT = cython.declare(cython.longlong, 4503599627370496)  # 2**52, which a float leaves out


def is_rounded(bits: cython.longlong) -> cython.bint:
    """Whether the last two bits are in use. Unix microseconds, which are exact, need the rest."""
    return bits & 0b11 != 0


def is_exact(bits: cython.longlong) -> cython.bint:
    """Whether the last eight bits are zero, which rounding does to one number in 256.

    A number may be neither rounded nor exact. It then gets the benefit of neither.
    """
    return bits & 0b11111111 == 0


def last_digits(lp: LinearProgram) -> Floats:
    """For each row, the value of its limits' last binary digit: 1 for 1001, and 8 for 1000.

    A row whose limits are zero takes it from its columns' bounds. It is infinite in a block of
    the LP that has any inexact entry or limit, since a last digit means nothing there.
    """
    start: Ints = lp.A.indptr
    row: Ints = lp.A.indices
    value: Floats = lp.A.data
    lower: Floats = lp.col_lower
    upper: Floats = lp.col_upper
    digit: Floats = allocate.full_floats(lp.A.shape[0], INFINITY)
    bits: Longs = allocate.zero_longs(len(digit))
    i: cython.Py_ssize_t
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(len(lower)):
        of_bounds: cython.double = min(_last_digit(lower[j]), _last_digit(upper[j]))
        for k in range(start[j], start[j + 1]):
            digit[row[k]] = min(digit[row[k]], abs(value[k]) * of_bounds)
            bits[row[k]] |= bits_of(value[k]) | bits_of(lower[j]) | bits_of(upper[j])
    lower, upper = lp.row_lower, lp.row_upper
    for i in range(len(digit)):
        own: cython.double = min(_last_digit(lower[i]), _last_digit(upper[i]))
        digit[i] = own if own < INFINITY else digit[i]
        bits[i] |= bits_of(lower[i]) | bits_of(upper[i])
    _keep_exact_blocks(digit, bits, row_blocks(start, row, len(digit)))
    return digit


def _last_digit(number: cython.double) -> cython.double:
    if not 0 < abs(number) < INFINITY:
        return INFINITY
    mantissa: cython.longlong = bits_of(number) & (LEADING_BIT - 1) | LEADING_BIT
    return abs(number) / (mantissa // (mantissa & -mantissa))


def _keep_exact_blocks(digit: Floats, bits: Longs, block: Ints) -> cython.void:
    i: cython.Py_ssize_t
    for i in range(len(digit)):
        bits[block[i]] |= bits[i]
    for i in range(len(digit)):
        if not is_exact(bits[block[i]]):
            digit[i] = INFINITY
