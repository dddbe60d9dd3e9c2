"""Dixon's p-adic lifting: solve `K x = b` exactly, with one inverse modulo a prime p.

The inverse gives x's last digit in base p. Taking that digit's share out of b, and dividing by p,
leaves the same problem for the next digit. No number grows on the way. Once there are enough
digits, Euclid's algorithm finds the fraction that they stand for.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from flint import fmpq, fmpz, nmod_mat

from lpsolve.linalg.rational.vectors import Sparse, common_denominator, numerators, transposed
from lpsolve.runtime.clock import Clock, OutOfTime
from lpsolve.runtime.errors import NumericalError

PRIME = 2**59 - 55
SPARE_BITS = 40  # digits that fit a fraction this much shorter do not do so by chance
SECONDS_PER_CUBE = 1.5e-9  # the inverse cannot be cut short, so it is begun only if there is time
Whole = Any  # a NumPy array of whole numbers of any length


class Lifting:
    """For a square matrix, given by rows. Raises NumericalError if it is singular modulo p."""

    def __init__(self, rows: Sequence[Sparse], clock: Clock) -> None:
        size = len(rows)
        if SECONDS_PER_CUBE * size**3 > clock.remaining():
            raise OutOfTime
        self._clock = clock
        self._scales = [common_denominator(row.values()) for row in rows]
        whole = [
            {j: entry * scale for j, entry in row.items()}
            for row, scale in zip(rows, self._scales, strict=True)
        ]
        matrix = nmod_mat(size, size, PRIME)
        for i, row in enumerate(whole):
            for j, entry in row.items():
                matrix[i, j] = entry.p
        try:
            self._inverse = matrix.inv()
        except ZeroDivisionError:  # FLINT's way to say so
            raise NumericalError("the matrix is singular modulo the prime") from None
        self._rows, self._columns = _Lines(whole), _Lines(transposed(whole, size))

    def solve(self, b: Sequence[fmpq]) -> tuple[list[fmpz], fmpz]:
        """The numerators of x, and their denominator."""
        scaled = [value * scale for value, scale in zip(b, self._scales, strict=True)]
        return self._lift(self._rows, self._inverse, scaled)

    def solve_transposed(self, b: Sequence[fmpq]) -> tuple[list[fmpz], fmpz]:
        above, below = self._lift(self._columns, self._inverse.transpose(), b)
        return [value * scale for value, scale in zip(above, self._scales, strict=True)], below

    def _lift(
        self, matrix: "_Lines", inverse: nmod_mat, b: Sequence[fmpq]
    ) -> tuple[list[fmpz], fmpz]:
        above, below = numerators(b, self._clock)
        rest = whole = np.array(list(map(int, above)), dtype=object)
        digits: list[Whole] = []
        while True:
            for _ in range(2 + len(digits) // 3):
                self._clock.check()
                digit = inverse * nmod_mat(len(b), 1, (rest % PRIME).tolist(), PRIME)
                digits.append(np.array(list(map(int, digit.entries())), dtype=object))
                rest = (rest - matrix.times(digits[-1])) // PRIME
            if found := self._fractions(digits):
                x, denominator = found
                if (matrix.times(np.array(x, dtype=object)) == whole * denominator).all():
                    return x, denominator * below

    def _fractions(self, digits: list[Whole]) -> tuple[list[fmpz], fmpz] | None:
        """Numerators and one denominator with these digits, or None if there are too few.

        The sum of the entries goes first, since it is cheap and has most of the denominator.
        """
        modulus = fmpz(PRIME) ** len(digits)
        most = (modulus >> SPARE_BITS).isqrt()
        total = _assembled([d.sum() for d in digits], self._clock)
        denominator = _denominator(total % modulus, modulus, most)
        if denominator > most:
            return None
        residues = _assembled(digits, self._clock)
        for residue in residues:
            self._clock.check()
            denominator *= _denominator(residue * denominator % modulus, modulus, most)
            if denominator > most:
                return None
        half = modulus // 2
        above = [(r * denominator + half) % modulus - half for r in self._clock.checking(residues)]
        return above, denominator


class _Lines:
    """Sparse lines of whole numbers, none of them empty."""

    def __init__(self, lines: Sequence[Sparse]) -> None:
        self._start = np.cumsum([0, *map(len, lines[:-1])])
        self._place = np.array([k for line in lines for k in line])
        self._entry = np.array([int(a.p) for line in lines for a in line.values()], dtype=object)

    def times(self, vector: Whole) -> Whole:
        return np.add.reduceat(self._entry * vector[self._place], self._start)


def _assembled(digits: Sequence[Whole], clock: Clock) -> Whole:
    """The number with these digits, the least first."""
    if len(digits) == 1:
        return digits[0]
    half = len(digits) // 2
    low, high = _assembled(digits[:half], clock), _assembled(digits[half:], clock)
    clock.check()
    return low + high * fmpz(PRIME) ** half


def _denominator(residue: fmpz, modulus: fmpz, most: fmpz) -> fmpz:
    """The least d for which `d * residue` is, modulo `modulus`, at most `most` in size."""
    before, remainder = modulus, residue
    earlier, factor = fmpz(0), fmpz(1)
    while remainder > most:
        quotient, rest = divmod(before, remainder)
        before, remainder = remainder, rest
        earlier, factor = factor, earlier - quotient * factor
    return abs(factor)
