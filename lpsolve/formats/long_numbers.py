"""A file's numbers that have more digits than a float holds. `exact=True` takes them as written."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

from lpsolve.formats.errors import Refusal
from lpsolve.formats.source import Source
from lpsolve.model.exact_numbers import ALL_INTEGERS, StandIns, unknown_near
from lpsolve.problem import LinearProgram

FLOAT_DIGITS = 17  # programs print a float with up to so many significant digits
LONGEST = 1000  # characters. The time to make a fraction grows with the square of its digits.
# An unsigned number whose digits and point take 16 characters or more.
LONG_NUMBER = re.compile(r"(?<![\d.])(?=[\d.]{16})\d*+\.?\d*+(?:[eEdD][+-]?\d{1,9})?", re.ASCII)


def has_own_digits(word: str) -> bool:
    """Whether an unsigned number says more than its float does.

    `0.10000000000000001` and `1.000000000000000056e-01` do not: they are how programs print the
    float of 0.1. `9007199254740993` and `0.33333333333333333333` do.
    """
    word = word.lower().replace("d", "e")
    value = float(word)
    if not 0 < value < math.inf:
        return False
    if word.isdigit():
        return value >= ALL_INTEGERS and Decimal(word) != Decimal(repr(value))
    digits = len(word.partition("e")[0].replace(".", "").strip("0"))
    if digits <= FLOAT_DIGITS and value < ALL_INTEGERS:
        return False
    return Decimal(word) not in (Decimal(f"{value:.{digits - 1}e}"), Decimal(repr(value)))


def any_own_digits(text: str) -> bool:
    return any(has_own_digits(found[0]) for found in LONG_NUMBER.finditer(text))


def keep_own_digits(
    lp: LinearProgram, source: Source, read: Callable[[Source], tuple[LinearProgram, list[str]]]
) -> None:
    """Read the file again with stand-ins for those numbers, to see where they are in `lp`."""
    stand_ins = StandIns()
    lp._given = {("offset", ()): (lp.offset, None)}  # all that is known if the second reading fails
    with suppress(Refusal):  # a longer or shorter number can upset a file in fixed columns
        second = read(_WithStandIns(source, stand_ins))[0]
        if second.A.shape == lp.A.shape:
            lp._given = stand_ins.find(vars(lp), vars(second)) or None


class _WithStandIns(Source):
    def __init__(self, source: Source, stand_ins: StandIns) -> None:
        vars(self).update(vars(source))
        self._stand_ins = stand_ins

    def blocks(self) -> Iterator[str]:
        return (LONG_NUMBER.sub(self._replacement, block) for block in super().blocks())

    def _replacement(self, found: re.Match[str]) -> str:
        """Digits that follow a letter are part of a name."""
        before = found.string[found.start() - 1 : found.start()]
        if before.isalpha() or before == "_" or not has_own_digits(found[0]):
            return found[0]
        number = Decimal(found[0].lower().replace("d", "e"))
        if len(found[0]) > LONGEST:
            return repr(unknown_near(float(number)))
        return f"{Decimal(repr(self._stand_ins.of(Fraction(number)))):f}"
