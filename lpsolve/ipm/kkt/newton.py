"""Newton's equations. With `sign` +1 for a lower side and -1 for an upper one:

    A dx = r_rows          A'dy + sum(sign dz) = r_columns
    ds = sign dx + r_sides          z ds + s dz = change

Eliminating ds and dz leaves the *reduced* equations, with `D = sum(z / s)` in each column:

    -D dx + A'dy = f,      A dx = g.
"""

import cython

from lpsolve.ipm.kernels.point import Aim, Direction, Point
from lpsolve.ipm.kernels.ratio_test import RatioTest
from lpsolve.ipm.kernels.residuals import Residuals
from lpsolve.ipm.kernels.sweep import Blocks, RowSums, Sweep
from lpsolve.ipm.kkt.factor import Factor
from lpsolve.ipm.kkt.regularisation import Regularisation
from lpsolve.ipm.standard_form import StandardForm

if not cython.compiled:
    from lpsolve.ipm.kernels.columns import add_columns, dot_columns
    from lpsolve.ipm.kernels.ratio_test import examine
    from lpsolve.ipm.kernels.sweep import Index
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats
    from lpsolve.runtime.processor import (
        LANES,
        Lanes,
        Vectorised,
        gather_lanes,
        lane,
        lanes_at,
        store_lanes,
    )

    WEIGH, REDUCE, ELIMINATE, SUBSTITUTE, COMPLETE = 1, 2, 4, 8, 16  # the steps of a sweep

FREE_COLUMN = cython.declare(cython.double, 1e-2)


class NewtonSystem(Sweep):
    """Set up once, `update` at each point, then `solve` for any number of directions."""

    def __init__(self, form: StandardForm, blocks: Blocks, factor: Factor) -> None:
        Sweep.__init__(self, form, blocks)
        self.factor, self.split, self.sums = factor, factor.split, RowSums(blocks)
        self.ratios = RatioTest(form, blocks)
        self.theta = allocate.full_floats(form.n, 1.0)  # 1 / D
        self.delta = allocate.zero_floats(form.m)  # added to the rows' diagonal
        # The unknowns of the factorised system: dy, then dx for the columns that it keeps.
        self.unknowns = allocate.empty_floats(form.m + form.n - factor.split)
        self.scratch = allocate.empty_floats(
            blocks.parts * blocks.widest
        )  # for a block of each part

    def use_unit_weights(self, regularisation: Regularisation) -> None:
        """Factorise with `D = I`, for least-squares problems."""
        self.theta[:] = 1.0
        self.delta[:] = regularisation.rows
        self.factor.factorize(self.theta, self.delta)

    def update(self, point: Point, residuals: Residuals, regularisation: Regularisation) -> None:
        """Factorise at this point.

        A free column has no side, and an equation no slack. Each gets the term of a limit that
        lies far off, `mu / distance ** 2`, which fades as the others do.
        """
        mu: cython.double = min(residuals.mu, 1.0)
        equation: cython.double = regularisation.equations * mu
        near: cython.double
        k: Index
        self.point, self.residuals, self.primal = point, residuals, regularisation.primal
        self.row_stabiliser, self.column_stabiliser = regularisation.rows, regularisation.columns
        self._take(WEIGH)
        for k in range(len(self.form.free)):
            j: Index = self.form.free[k]
            near = 1 / (1 + abs(point.x[j]))
            self.theta[j] = 1 / (1 / self.theta[j] + FREE_COLUMN * mu * near * near)
        for k in range(self.form.m):
            near = 1 / (1 + abs(point.y[k]))
            self.delta[k] = (self.row_stabiliser + equation * near) * near
        self.factor.factorize(self.theta, self.delta)

    def solve(self, aim: Aim, d: Direction) -> None:
        """Fill in the direction that removes the residuals and meets this aim."""
        self.aim, self.d, self.f, self.dx = aim, d, d.f, d.x
        self._take(REDUCE | ELIMINATE)
        self._solve_factored(self.residuals.rows, d.y)
        self._complete_by(SUBSTITUTE, d)

    def solve_reduced(self, f: Floats, g: Floats, dx: Floats, dy: Floats) -> cython.void:
        self.f, self.dx = f, dx
        self._take(ELIMINATE)
        self._solve_factored(g, dy)
        self._take(SUBSTITUTE)

    def complete(self, d: Direction) -> cython.void:
        """From dx, find ds and dz, and how far the point can move along them."""
        self._complete_by(0, d)

    def adopt(self, aim: Aim, d: Direction) -> cython.void:
        """As `solve`, where dx and dy are known."""
        self.aim, self.f = aim, d.f
        self._complete_by(REDUCE, d)

    def _solve_factored(self, g: Floats, dy: Floats) -> cython.void:
        self.sums.collect(g, self.unknowns)
        self.factor.solve(self.unknowns)
        dy[:] = self.unknowns[: self.form.m]

    def _complete_by(self, steps: cython.int, d: Direction) -> cython.void:
        self.d = d
        self.ratios.begin(self.point, d)
        self._take(steps | COMPLETE)
        self.ratios.finish(self.residuals.mu)

    def _take(self, steps: cython.int) -> cython.void:
        self.steps = steps
        self.sweep()

    def visit(self, block: Index, part: Index) -> cython.void:
        _take_steps(self, block, part)


def _take_steps(system: NewtonSystem, block: Index, part: Index) -> Vectorised:
    begin: Index = system.blocks.column[block]
    end: Index = system.blocks.column[block + 1]
    split: Index = min(max(system.split, begin), end)
    if system.steps & WEIGH:
        _weigh(system, block, begin, end)
    if system.steps & REDUCE:
        _reduce(system, block, begin, end)
    if system.steps & ELIMINATE:
        _eliminate(system, begin, split, end, part)
    if system.steps & SUBSTITUTE:
        _substitute(system, begin, split, end)
    if system.steps & COMPLETE:
        _complete(system, system.blocks.lower[block], system.blocks.lower[block + 1], 1.0, part)
        _complete(system, system.blocks.upper[block], system.blocks.upper[block + 1], -1.0, part)


def _weigh(system: NewtonSystem, block: Index, begin: Index, end: Index) -> cython.void:
    """`theta = 1 / D`."""
    k: Index
    for k in range(begin, end):
        system.theta[k] = system.primal + (system.column_stabiliser if k >= system.split else 0.0)
    _weigh_sides(system, system.blocks.lower[block], system.blocks.lower[block + 1])
    _weigh_sides(system, system.blocks.upper[block], system.blocks.upper[block + 1])
    for k in range(begin, end):
        system.theta[k] = 1 / system.theta[k]


def _weigh_sides(system: NewtonSystem, begin: Index, end: Index) -> cython.void:
    k: Index
    for k in range(begin, end):
        system.theta[system.form.column[k]] += system.point.z[k] / system.point.s[k]


def _reduce(system: NewtonSystem, block: Index, begin: Index, end: Index) -> cython.void:
    """`f = r_columns - sum(sign (change - z r_sides) / s)`."""
    j: Index
    for j in range(begin, end):
        system.f[j] = system.residuals.columns[j]
    _reduce_sides(system, system.blocks.lower[block], system.blocks.lower[block + 1], 1.0)
    _reduce_sides(system, system.blocks.upper[block], system.blocks.upper[block + 1], -1.0)


def _reduce_sides(system: NewtonSystem, k: Index, end: Index, sign: cython.double) -> cython.void:
    """Lanes at a time, since division is slow, and then the sides that are left."""
    i: Index
    system.aim.fill(system.d, k, end)
    while k + LANES <= end:
        s_dz: Lanes = lanes_at(system.d.change, k)
        s_dz -= lanes_at(system.point.z, k) * lanes_at(system.residuals.sides, k)
        terms: Lanes = sign * s_dz / lanes_at(system.point.s, k)
        for i in range(LANES):
            system.f[system.form.column[k + i]] -= lane(terms, i)
        k += LANES
    for i in range(k, end):
        rest: cython.double = system.d.change[i] - system.point.z[i] * system.residuals.sides[i]
        system.f[system.form.column[i]] -= sign * rest / system.point.s[i]


def _eliminate(
    system: NewtonSystem, begin: Index, split: Index, end: Index, part: Index
) -> cython.void:
    """An eliminated column adds `a theta f` to the rows' side. A kept one has its own."""
    shift: Index = part * system.blocks.widest - begin
    at: Index = part * system.form.m
    j: Index
    for j in range(begin, split):
        system.scratch[j + shift] = system.theta[j] * system.f[j]
    add_columns(system.form, begin, split, system.scratch, shift, system.sums.terms, at)
    for j in range(split, end):
        system.unknowns[system.form.m + j - system.split] = system.f[j]


def _substitute(system: NewtonSystem, begin: Index, split: Index, end: Index) -> cython.void:
    """`dx = theta (A'dy - f)`."""
    j: Index
    dot_columns(system.form, begin, split, system.unknowns, system.dx, 0)
    for j in range(begin, split):
        system.dx[j] = system.theta[j] * (system.dx[j] - system.f[j])
    for j in range(split, end):
        system.dx[j] = system.unknowns[system.form.m + j - system.split]


def _complete(
    system: NewtonSystem, begin: Index, end: Index, sign: cython.double, part: Index
) -> cython.void:
    """`ds = sign dx + r_sides` and `dz = (change - z ds) / s`, and how far they may go."""
    k: Index = begin
    i: Index
    while k + LANES <= end:
        ds: Lanes = sign * gather_lanes(system.d.x, system.form.column, k)
        ds += lanes_at(system.residuals.sides, k)
        s_dz: Lanes = lanes_at(system.d.change, k) - lanes_at(system.point.z, k) * ds
        store_lanes(system.d.s, k, ds)
        store_lanes(system.d.z, k, s_dz / lanes_at(system.point.s, k))
        k += LANES
    for i in range(k, end):
        system.d.s[i] = sign * system.d.x[system.form.column[i]] + system.residuals.sides[i]
        system.d.z[i] = (system.d.change[i] - system.point.z[i] * system.d.s[i]) / system.point.s[i]
    if begin < end:
        examine(system.ratios, begin, end, part)
