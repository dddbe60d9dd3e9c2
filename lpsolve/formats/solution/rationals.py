"""Fractions as text. FLINT converts them, since Python refuses numbers of over 4,300 digits."""

import re
from fractions import Fraction

from lpsolve.formats.errors import Refusal, quoted

_FRACTION = re.compile(r"\+?(-?[0-9]+)(?:/(0*[1-9][0-9]*))?")


def fraction_text(value: Fraction) -> str:
    """Such as `-1/3` or `7`."""
    from flint import fmpz

    top = str(fmpz(value.numerator))
    return top if value.denominator == 1 else f"{top}/{fmpz(value.denominator)}"


def most_digits(shape: tuple[int, int]) -> int:
    """The longest numerator or denominator that is read for an LP of this shape.

    Reducing a fraction takes time that grows as the square of its length, so there must be a limit.
    By Cramer's rule, a vertex's fractions grow by a row's digits for each row of the basis. The 50
    cover a double's 17, and entries that are 30 orders of magnitude apart. The fixed part spares
    small LPs, whatever their numbers.
    """
    return 100_000 + 50 * min(shape)


def read_fraction(text: str, line: int | None, limit: int) -> Fraction:
    from flint import fmpz

    if not (found := _FRACTION.fullmatch(text)):
        raise Refusal(line, f"{quoted(text)} is not a fraction, such as -1/3 or 7")
    if (digits := max(len(found[1].lstrip("-")), len(found[2] or ""))) > limit:
        cause = f"a fraction has {digits:,} digits, and the limit for this model is {limit:,}"
        raise Refusal(line, cause)
    return Fraction(int(fmpz(found[1])), int(fmpz(found[2] or 1)))
