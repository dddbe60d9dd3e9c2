"""How far an iterate is from optimal: the right-hand sides of Newton's equations, and their size.

    rows     b - A x
    columns  c - A'y - z(lower) + z(upper)
    sides    x - bound - s for a lower side,  bound - x - s for an upper side

Sizes are relative to the terms of each row or column in the LP's own units, as in the final proof.
"""

import cython
import numpy as np

from lpsolve.ipm.point import Point
from lpsolve.ipm.standard_form import StandardForm


class Residuals:
    """`gap` bounds the objective's relative error: s'z, plus what the residuals may be worth."""

    def __init__(self, form: StandardForm) -> None:
        self.form = form
        self.rows, self.row_weight = np.empty(form.m), np.empty(form.m)
        self.columns, self.column_weight = np.empty(form.n), np.empty(form.n)
        self.sides = np.empty(form.sides)

    def measure(self, point: Point) -> None:
        form: StandardForm = self.form
        k: cython.Py_ssize_t
        for k in range(form.m):
            self.rows[k], self.row_weight[k] = form.b[k], form.row_unit[k]
        for k in range(form.n):
            self.columns[k] = form.c[k]
        primal_worth: cython.double = self._measure_sides(point)
        dual_worth: cython.double = self._measure_columns(point)
        primal_worth += self._measure_rows(point)

        unit: cython.double = form.primal_scale * form.dual_scale
        self.primal_objective = form.sense * unit * self.scaled_primal + form.offset
        self.dual_objective = form.sense * unit * self.scaled_dual + form.offset
        self.objective_size = (1 + abs(self.primal_objective)) / unit
        self.gap = (
            self.mu * form.sides + abs(primal_worth) + abs(dual_worth)
        ) / self.objective_size

    def _measure_sides(self, point: Point) -> cython.double:
        form: StandardForm = self.form
        products: cython.double = 0.0
        objective: cython.double = 0.0
        worth: cython.double = 0.0
        worst: cython.double = 0.0
        k: cython.Py_ssize_t
        for k in range(form.sides):
            j: cython.Py_ssize_t = form.column[k]
            sign: cython.double = 1.0 if k < form.lower_sides else -1.0
            residual: cython.double = sign * (point.x[j] - form.bound[k]) - point.s[k]
            if abs(residual) < 1e-15 * point.s[k]:  # only the rounding of a distant bound
                residual = 0.0
            self.sides[k] = residual
            self.columns[j] -= sign * point.z[k]
            products += point.s[k] * point.z[k]
            objective += sign * form.bound[k] * point.z[k]
            worth -= residual * point.z[k]
            worst = max(worst, abs(residual) / (form.x_unit[j] + abs(point.x[j]) + point.s[k]))
        self.mu, self.scaled_dual, self.primal = products / max(form.sides, 1), objective, worst
        return worth

    def _measure_columns(self, point: Point) -> cython.double:
        """One pass over A serves both A'y and Ax."""
        form: StandardForm = self.form
        objective: cython.double = 0.0
        worth: cython.double = 0.0
        worst: cython.double = 0.0
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for j in range(form.n):
            x: cython.double = point.x[j]
            residual: cython.double = self.columns[j]
            size: cython.double = form.z_unit[j] + abs(form.c[j])
            for k in range(form.start[j], form.start[j + 1]):
                i: cython.Py_ssize_t = form.row[k]
                a: cython.double = form.value[k]
                residual -= a * point.y[i]
                size += abs(a * point.y[i])
                self.rows[i] -= a * x
                self.row_weight[i] += abs(a * x)
            self.columns[j], self.column_weight[j] = residual, 1 / size
            objective += form.c[j] * x
            worth += residual * x
            worst = max(worst, abs(residual) * self.column_weight[j])
        self.scaled_primal, self.dual = objective, worst
        return worth

    def _measure_rows(self, point: Point) -> cython.double:
        worth: cython.double = 0.0
        i: cython.Py_ssize_t
        for i in range(self.form.m):
            self.row_weight[i] = 1 / self.row_weight[i]
            self.primal = max(self.primal, abs(self.rows[i]) * self.row_weight[i])
            self.scaled_dual += self.form.b[i] * point.y[i]
            worth += self.rows[i] * point.y[i]
        return worth
