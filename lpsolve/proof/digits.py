"""What a number's binary digits tell: whether it was rounded, and how fine a difference it makes.

Rounding fills all 53 bits of a float, as it does for 0.1. Whole numbers and halves end in zeros.
A change of unit by a power of two changes no bit, so it changes nothing here. Several numbers are
judged together by the `or` of their bits.
"""

import cython

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.proof.typed import TypedLP
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints
    from lpsolve.runtime.processor import bits_of


ROUNDED_BITS = 0b11
LEADING_BIT = cython.declare(cython.longlong, 4503599627370496)  # 2**52, which a float leaves out


def is_rounded(bits: cython.longlong) -> cython.bint:
    """Whether the last two bits are in use. Unix microseconds, which are exact, need the rest."""
    return bits & ROUNDED_BITS != 0


def is_exact(bits: cython.longlong) -> cython.bint:
    """Whether the last eight bits are zero, which rounding does to one number in 256.

    A number may be neither rounded nor exact. It then gets the benefit of neither.
    """
    return bits & 0b11111111 == 0


class Digits:
    """For each row, two differences that the LP's exact numbers are fine enough to make.

    of_limit    The value of its limits' last binary digit: 1 for 1001, and 8 for 1000. A row whose
                limits are zero takes it from its columns' bounds. It is infinite unless all entries
                and limits in the row's block are exact.
    of_entries  The least share of an entry of that block that its last digit is: 1e-12 for Unix
                milliseconds. It is 1 if the block has a rounded entry.
    """

    def __init__(self, lp: TypedLP) -> None:
        rows: cython.Py_ssize_t = len(lp.row_lower)
        self.of_limit = allocate.full_floats(rows, INFINITY)
        self.of_entries = allocate.full_floats(rows, 1.0)
        self.block = lp.A.blocks()
        # These three are held at the first row of each block.
        self.entry_bits, self.limit_bits = allocate.zero_longs(rows), allocate.zero_longs(rows)
        self.common_bits = allocate.zero_longs(rows)
        self.common_bits[:] = -1
        self._read_columns(lp.A.start, lp.A.row, lp.A.value, lp.col_lower, lp.col_upper)
        self._read_rows(lp.row_lower, lp.row_upper)

    def _read_columns(
        self, start: Ints, row: Ints, value: Floats, lower: Floats, upper: Floats
    ) -> cython.void:
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for j in range(len(lower)):
            if start[j] == start[j + 1]:
                continue
            first: cython.Py_ssize_t = self.block[row[start[j]]]
            self.limit_bits[first] |= bits_of(lower[j]) | bits_of(upper[j])
            if is_rounded(self.entry_bits[first]):
                continue
            of_bounds: cython.double = min(_last_digit(lower[j]), _last_digit(upper[j]))
            for k in range(start[j], start[j + 1]):
                self.of_limit[row[k]] = min(self.of_limit[row[k]], abs(value[k]) * of_bounds)
                self.entry_bits[first] |= bits_of(value[k])
                if not is_exact(bits_of(value[k])):
                    self.common_bits[first] &= bits_of(value[k])

    def _read_rows(self, lower: Floats, upper: Floats) -> cython.void:
        i: cython.Py_ssize_t
        for i in range(len(lower)):
            self.limit_bits[self.block[i]] |= bits_of(lower[i]) | bits_of(upper[i])
        for i in range(len(lower)):
            bits: cython.longlong = self.entry_bits[self.block[i]]
            if not is_exact(bits | self.limit_bits[self.block[i]]):
                self.of_limit[i] = INFINITY
            elif 0 < abs(lower[i]) < INFINITY or 0 < abs(upper[i]) < INFINITY:
                self.of_limit[i] = min(_last_digit(lower[i]), _last_digit(upper[i]))
            # One rounded number in four ends in two zeros. So long entries must differ to count.
            differ: cython.bint = not is_exact(bits ^ self.common_bits[self.block[i]])
            if is_exact(bits) or (differ and not is_rounded(bits)):
                self.of_entries[i] = _lowest_bit(bits) / LEADING_BIT


def _last_digit(number: cython.double) -> cython.double:
    if not 0 < abs(number) < INFINITY:
        return INFINITY
    mantissa: cython.longlong = bits_of(number) & (LEADING_BIT - 1) | LEADING_BIT
    return abs(number) / (mantissa / _lowest_bit(mantissa))


def _lowest_bit(bits: cython.longlong) -> cython.double:
    """Of a float's mantissa."""
    bits |= LEADING_BIT
    return bits & -bits
