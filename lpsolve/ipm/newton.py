"""Newton's equations for the optimality conditions. With `sign` +1 for a lower side, -1 for an upper:

    A dx = r_rows          A'dy + sum(sign dz) = r_columns
    ds = sign dx + r_sides          z ds + s dz = change

Eliminating ds and dz leaves the *reduced* equations, with `D = sum(z / s)` in each column:

    -D dx + A'dy = f,      A dx = g.
"""

import cython
import numpy as np

from lpsolve.ipm.factor import Factor
from lpsolve.ipm.point import Direction, Point
from lpsolve.ipm.residuals import Residuals
from lpsolve.ipm.standard_form import StandardForm

if not cython.compiled:
    from lpsolve.arrays import Floats


@cython.final
@cython.cclass
class NewtonSystem:
    """Set up once, `update` at each point, then `solve` for any number of directions."""

    form: StandardForm
    factor: Factor
    split: cython.Py_ssize_t
    theta: Floats  # 1 / D
    inverse_s: Floats
    inverse_z: Floats
    unknowns: Floats  # of the factorised system: dy, then dx for the columns that it keeps
    work: object  # the same array, for the engine

    def __init__(self, form: StandardForm, factor: Factor) -> None:
        self.form, self.factor, self.split = form, factor, factor.split
        self.theta = np.ones(form.n)
        self.inverse_s, self.inverse_z = np.empty((2, form.sides))
        self.unknowns = self.work = np.empty(form.m + form.n - factor.split)

    def factorize(self, theta: Floats) -> None:
        self.theta[:] = theta
        self.factor.factorize(self.theta)

    def update(self, point: Point, mu: cython.double, floor: cython.double) -> None:
        """Factorise at this point. D is at least `floor`.

        A free column has no side, so it gets the D of a bound that lies some way off.
        """
        form: StandardForm = self.form
        k: cython.Py_ssize_t
        for k in range(form.n):
            self.theta[k] = floor
        for k in range(form.sides):
            self.inverse_s[k], self.inverse_z[k] = 1 / point.s[k], 1 / point.z[k]
        for k in range(form.sides):
            self.theta[form.column[k]] += point.z[k] * self.inverse_s[k]
        for k in range(len(form.free)):
            distance: cython.double = 1 + abs(point.x[form.free[k]])
            self.theta[form.free[k]] += mu / (distance * distance)
        for k in range(form.n):
            self.theta[k] = 1 / self.theta[k]
        self.factor.factorize(self.theta)

    def solve(self, point: Point, residuals: Residuals, d: Direction) -> None:
        """Fill in the direction that removes the residuals and meets d's aim."""
        form: StandardForm = self.form
        k: cython.Py_ssize_t
        for k in range(form.n):
            d.f[k] = residuals.columns[k]
        for k in range(form.sides):
            dz: cython.double = (d.change[k] - point.z[k] * residuals.sides[k]) * self.inverse_s[k]
            d.f[form.column[k]] -= dz if k < form.lower_sides else -dz
        self.solve_reduced(d.f, residuals.rows, d.x, d.y)
        self.complete(point, residuals, d)

    @cython.ccall
    def complete(self, point: Point, residuals: Residuals, d: Direction) -> cython.void:
        """From dx, find ds and dz, and how far the point can move along them."""
        form: StandardForm = self.form
        primal: cython.double = 1e-10  # the fastest relative fall of any s
        dual: cython.double = 1e-10
        k: cython.Py_ssize_t
        for k in range(form.sides):
            dx: cython.double = d.x[form.column[k]]
            ds: cython.double = residuals.sides[k] + (dx if k < form.lower_sides else -dx)
            dz: cython.double = (d.change[k] - point.z[k] * ds) * self.inverse_s[k]
            d.s[k], d.z[k] = ds, dz
            primal = max(primal, -ds * self.inverse_s[k])
            dual = max(dual, -dz * self.inverse_z[k])
        d.primal_reach, d.dual_reach = 1 / primal, 1 / dual

    @cython.ccall
    def solve_reduced(self, f: Floats, g: Floats, dx: Floats, dy: Floats) -> cython.void:
        form: StandardForm = self.form
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for k in range(form.m):
            self.unknowns[k] = g[k]
        for j in range(self.split):
            weighted: cython.double = self.theta[j] * f[j]
            for k in range(form.start[j], form.start[j + 1]):
                self.unknowns[form.row[k]] += form.value[k] * weighted
        for j in range(self.split, form.n):
            self.unknowns[form.m + j - self.split] = f[j]

        self.factor.solve(self.work)

        for k in range(form.m):
            dy[k] = self.unknowns[k]
        for j in range(self.split):
            total: cython.double = -f[j]
            for k in range(form.start[j], form.start[j + 1]):
                total += form.value[k] * dy[form.row[k]]
            dx[j] = self.theta[j] * total
        for j in range(self.split, form.n):
            dx[j] = self.unknowns[form.m + j - self.split]

    def error(self, residuals: Residuals, d: Direction, out: Floats) -> tuple[float, float]:
        """What d leaves unsolved, in `out`: the rows, then the kept columns. The others are exact.

        Returns the worst of each kind, weighted as the residuals are.
        """
        form: StandardForm = self.form
        primal: cython.double = 0.0
        dual: cython.double = 0.0
        k: cython.Py_ssize_t
        j: cython.Py_ssize_t
        self.multiply(d.x, d.y, out)
        for k in range(form.m):
            out[k] = residuals.rows[k] - out[k]
            primal = max(primal, abs(out[k]) * residuals.row_weight[k])
        for j in range(self.split, form.n):
            k = form.m + j - self.split
            out[k] = d.f[j] - out[k]
            dual = max(dual, abs(out[k]) * residuals.column_weight[j])
        return primal, dual

    @cython.ccall
    def multiply(self, dx: Floats, dy: Floats, out: Floats) -> cython.void:
        """`A dx`, followed by `A'dy - D dx` for the kept columns."""
        form: StandardForm = self.form
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for k in range(form.m):
            out[k] = 0.0
        for j in range(form.n):
            step: cython.double = dx[j]
            for k in range(form.start[j], form.start[j + 1]):
                out[form.row[k]] += form.value[k] * step
        for j in range(self.split, form.n):
            total: cython.double = -dx[j] / self.theta[j]
            for k in range(form.start[j], form.start[j + 1]):
                total += form.value[k] * dy[form.row[k]]
            out[form.m + j - self.split] = total
