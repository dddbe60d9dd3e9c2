"""The tolerances of presolve. Each is relative to the terms that made the number in question."""

import math

INF = math.inf
HUGE = 1e9  # a bound this large would wipe out the digits of whatever it is added to
ROUNDING = 1e-14  # a sum this small is zero
TIE = 1e-11  # numbers this close are equal
VIOLATION = 1e-9  # a limit that is missed by more than this cannot be met


def cleaned(value: float, size: float) -> float:
    """`value`, or zero if it is only the rounding error of terms as large as `size`."""
    return 0.0 if abs(value) < ROUNDING * size else value
