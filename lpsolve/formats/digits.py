"""Numbers in files that are written: as short as can be, and exact."""

import math

NO_LIMIT = "1e30"  # for places where some readers refuse the word inf


def exact(value: float) -> str:
    """The shortest text that reads back as `value`."""
    return repr(value).removesuffix(".0")


def identical(first: float, second: float) -> bool:
    """Equal to the last bit, so that 0 and -0 differ."""
    return first == second and math.copysign(1, first) == math.copysign(1, second)
