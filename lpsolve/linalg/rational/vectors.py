"""Rational vectors, dense as lists and sparse as dictionaries.

Each sum of two fractions costs a greatest common divisor, which is slow if both denominators are
long. The entries of a solution share most of theirs, so it is taken out first.
"""

from collections.abc import Iterable, Sequence

from flint import fmpq, fmpz

from lpsolve.runtime.clock import NO_LIMIT, Clock

Sparse = dict[int, fmpq]
ZERO = fmpq(0)


def common_denominator(values: Iterable[fmpq]) -> fmpz:
    below = fmpz(1)
    for value in values:
        if below % value.q:
            below = below.lcm(value.q)
    return below


def numerators(values: Sequence[fmpq], clock: Clock = NO_LIMIT) -> tuple[list[fmpz], fmpz]:
    """The values as whole numbers over one denominator."""
    below = common_denominator(clock.checking(values))
    return [value.p * (below // value.q) for value in clock.checking(values)], below


def dot(line: Sparse, values: Sequence[fmpq] | Sequence[fmpz]) -> fmpq:
    return sum([entry * values[k] for k, entry in line.items() if values[k]], ZERO)


def product(lines: Iterable[Sparse], values: Sequence[fmpq], clock: Clock = NO_LIMIT) -> list[fmpq]:
    """Each line times the vector."""
    above, below = numerators(values, clock)
    return [dot(line, above) / below for line in clock.checking(lines)]


def transposed(lines: Iterable[Sparse], count: int) -> list[Sparse]:
    across: list[Sparse] = [{} for _ in range(count)]
    for k, line in enumerate(lines):
        for place, entry in line.items():
            across[place][k] = entry
    return across
