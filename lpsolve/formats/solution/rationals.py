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


def read_fraction(text: str, line: int | None) -> Fraction:
    from flint import fmpz

    if not (found := _FRACTION.fullmatch(text)):
        raise Refusal(line, f"{quoted(text)} is not a fraction, such as -1/3 or 7")
    return Fraction(int(fmpz(found[1])), int(fmpz(found[2] or 1)))
