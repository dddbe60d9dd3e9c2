"""Points of the method in the LP's own units and order, for `steps`."""

from typing import Any, NamedTuple

import numpy as np

from lpsolve.ipm.kernels.point import Direction, Point
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.problem import LinearProgram
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.text import printable


class Vectors(NamedTuple):
    x: Floats
    s: Floats
    y: Floats
    z: Floats


class Sides:
    """The finite limits, but for those of equations and fixed columns.

    The lower limits come first. Among the lower, and among the upper, columns come before rows.
    """

    def __init__(self, lp: LinearProgram) -> None:
        self.lp, n = lp, len(lp.c)
        limits = np.array([np.r_[lp.col_lower, lp.row_lower], np.r_[lp.col_upper, lp.row_upper]])
        is_side = np.isfinite(limits) & (limits[0] < limits[1])
        self.is_upper, self.variable = np.nonzero(is_side)
        self.limit = limits[is_side]
        names = [lp.col_name(v) if v < n else lp.row_name(v - n) for v in self.variable.tolist()]
        self.names = tuple(
            f"{name} {'<=' if upper else '>='} {limit:g}"
            for name, upper, limit in zip(names, self.is_upper, self.limit, strict=True)
        )

    def slacks(self, x: Floats) -> Floats:
        excess: Floats = np.r_[x, self.lp.A @ x][self.variable] - self.limit
        return np.where(self.is_upper, -excess, excess)

    def checked_start(self, start: Any) -> Vectors:
        """From the user's `(x, y, z)` or `(x, y, z, s)`."""
        if not (isinstance(start, tuple | list) and len(start) in (3, 4)):
            raise ValueError("start must be (x, y, z) or (x, y, z, s)")
        lp, count, side = self.lp, len(self.names), "bound and inequality"
        x = _vector("x", start[0], len(lp.c), "column")
        x = np.where(lp.col_lower == lp.col_upper, lp.col_lower, x)
        y, z = _vector("y", start[1], lp.A.shape[0], "row"), _vector("z", start[2], count, side)
        s = _vector("s", start[3], count, side) if len(start) == 4 else self.slacks(x)
        for noun, values in ("slack", s), ("multiplier z", z):
            for k in np.flatnonzero(values <= 0)[:1]:
                raise ValueError(
                    f"the start is not interior: the {noun} of {printable(self.names[k])} is "
                    f"{values[k] + 0:g}, and must be above 0"
                )
        return Vectors(x, s, y, z)


def _vector(name: str, value: Any, length: int, each: str) -> Floats:
    wanted = f"the start's {name} must be one finite number, or {length}: one for each {each}"
    try:
        given = np.array(value, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(wanted) from None
    if given.shape not in ((), (length,)) or not np.isfinite(given).all():
        raise ValueError(wanted)
    return np.full(length, given)


class Translation:
    """Between the LP and its standard form, which is scaled and has another order."""

    def __init__(self, lp: LinearProgram, form: StandardForm) -> None:
        self.lp, self.objective_unit = lp, form.primal_scale * form.dual_scale
        self.origin, column = np.asarray(form.origin), np.asarray(form.column)
        self.has_limits = np.asarray(form.new_row) >= 0
        self.x_unit = np.asarray(form.x_unit)
        self.y_unit = np.asarray(form.row_unit) * self.objective_unit
        # The form's number for each of the LP's `Sides`.
        self.order = np.lexsort((self.origin[column], np.arange(form.sides) >= form.lower_sides))
        self.s_unit = self.x_unit[column][self.order]

    def read(self, v: Point | Direction) -> Vectors:
        lp = self.lp
        x, y = np.zeros(len(lp.c)), np.zeros(len(self.has_limits))
        if isinstance(v, Point):
            x = np.where(lp.col_lower == lp.col_upper, lp.col_lower, x)
        is_column = self.origin < len(x)
        x[self.origin[is_column]] = (np.asarray(v.x) / self.x_unit)[is_column]
        y[self.has_limits] = np.asarray(v.y) * self.y_unit
        s, z = np.asarray(v.s)[self.order], np.asarray(v.z)[self.order]
        return Vectors(x, s / self.s_unit, y, z * self.s_unit * self.objective_unit)

    def write(self, given: Vectors, point: Point) -> None:
        np.asarray(point.x)[:] = np.r_[given.x, self.lp.A @ given.x][self.origin] * self.x_unit
        np.asarray(point.y)[:] = given.y[self.has_limits] / self.y_unit
        np.asarray(point.s)[self.order] = given.s * self.s_unit
        np.asarray(point.z)[self.order] = given.z / (self.s_unit * self.objective_unit)
