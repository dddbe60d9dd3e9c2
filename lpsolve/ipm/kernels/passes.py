"""The passes over the columns by which `kkt/newton.py` computes its formulas, in its notation.

Each pass is *fused*: it applies several formulas to one block of columns while that block is in
the cache, and only then goes on to the next. Below come the passes as their callers see them, then
what each does to one block, and then the loop for each formula.

The columns from `split` on are the dense ones, whose dx is an unknown of the factorised system.
"""

from __future__ import annotations

import cython

from lpsolve.ipm.kernels.complementarity import ComplementarityRhs
from lpsolve.ipm.kernels.point import Direction, Point
from lpsolve.ipm.kernels.ratio_test import RatioTest
from lpsolve.ipm.kernels.residuals import Residuals
from lpsolve.ipm.kernels.sweep import Blocks, RowSums, Sweep
from lpsolve.ipm.standard_form import StandardForm

if not cython.compiled:
    from collections.abc import Callable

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

    BlockPass = Callable[["Passes", int, int], None]


class Passes(Sweep):
    """Works at the `point`, and with the `residuals`, that its subclass has set."""

    point: Point
    residuals: Residuals

    def __init__(self, form: StandardForm, blocks: Blocks, split: int) -> None:
        Sweep.__init__(self, form, blocks)
        self.split, self.sums, self.ratios = split, RowSums(blocks), RatioTest(form, blocks)
        self.theta = allocate.full_floats(form.n, 1.0)
        self.unknowns = allocate.empty_floats(form.m + form.n - split)  # dy, then the dense dx
        self.scratch = allocate.empty_floats(blocks.parts * blocks.widest)  # a block for each part

    def form_theta(self, primal: cython.double, dense: cython.double) -> cython.void:
        """`theta = 1 / D`, with `primal` added to each D, and `dense` too for a dense column."""
        self.primal_regularisation, self.column_regularisation = primal, dense
        self._run(_theta_pass)

    def form_normal_rhs(self, t: ComplementarityRhs, d: Direction) -> cython.void:
        """Store t and f in the direction, and `r_b + A D⁻¹ f` in `unknowns`.

        f waits in the place of dx and t in that of dz, which are computed from them.
        """
        self.t, self.d, self.f = t, d, d.x
        self._run(_normal_rhs_pass)
        self.sums.collect(self.residuals.rows, self.unknowns)

    def back_substitute(self, d: Direction) -> cython.void:
        """From the solution in `unknowns`, find the whole direction and its longest steps."""
        d.y[:] = self.unknowns[: self.form.m]
        self.dx = d.x
        self._run_with_ratio_test(_back_substitution_pass, d)

    def eliminate_dx(self, f: Floats, g: Floats) -> cython.void:
        """Store `g + A D⁻¹ f` in `unknowns`."""
        self.f = f
        self._run(_elimination_pass)
        self.sums.collect(g, self.unknowns)

    def recover_dx(self, dx: Floats, dy: Floats) -> cython.void:
        """From the solution in `unknowns`, find only dx and dy."""
        dy[:] = self.unknowns[: self.form.m]
        self.dx = dx
        self._run(_dx_pass)

    def recover_ds_dz(self, d: Direction) -> cython.void:
        """After dx has changed, find ds, dz and the longest steps again."""
        self._run_with_ratio_test(_ds_dz_pass, d)

    def adopt(self, t: ComplementarityRhs, d: Direction) -> cython.void:
        """Complete a direction for t whose dx and dy are known already, and so need no solve."""
        self.t, self.f = t, self.scratch
        self._run_with_ratio_test(_adoption_pass, d)

    def _run_with_ratio_test(self, block_pass: BlockPass, d: Direction) -> cython.void:
        self.d = d
        self.ratios.begin(self.point, d)
        self._run(block_pass)
        self.ratios.finish(self.residuals.mu)

    def _run(self, block_pass: BlockPass) -> cython.void:
        self.block_pass = block_pass
        self.sweep()

    def visit(self, block: Index, part: Index) -> cython.void:
        self.block_pass(self, block, part)


# What each pass does to one block.


def _theta_pass(p: Passes, block: Index, part: Index) -> Vectorised:
    _form_theta(p, block)


def _normal_rhs_pass(p: Passes, block: Index, part: Index) -> Vectorised:
    _form_f(p, block, 0)
    _eliminate_dx(p, block, part)


def _back_substitution_pass(p: Passes, block: Index, part: Index) -> Vectorised:
    _recover_dx(p, block, part)
    _recover_ds_dz(p, block, part)


def _elimination_pass(p: Passes, block: Index, part: Index) -> Vectorised:
    _eliminate_dx(p, block, part)


def _dx_pass(p: Passes, block: Index, part: Index) -> Vectorised:
    _recover_dx(p, block, part)


def _ds_dz_pass(p: Passes, block: Index, part: Index) -> Vectorised:
    _recover_t(p, p.blocks.lower[block], p.blocks.lower[block + 1])
    _recover_t(p, p.blocks.upper[block], p.blocks.upper[block + 1])
    _recover_ds_dz(p, block, part)


def _adoption_pass(p: Passes, block: Index, part: Index) -> Vectorised:
    if p.blocks.column[block + 1] > p.split:  # only the dense columns' f is needed
        _form_f(p, block, part * p.blocks.widest - p.blocks.column[block])
    else:
        p.t.fill(p.d, p.blocks.lower[block], p.blocks.lower[block + 1])
        p.t.fill(p.d, p.blocks.upper[block], p.blocks.upper[block + 1])
    _recover_ds_dz(p, block, part)


# The loop for each formula. `sign` is the entry of E: +1 for lower sides, and -1 for upper ones.


def _form_theta(p: Passes, block: Index) -> cython.void:
    """`theta = 1 / D`, where D is the sum of z / s over a column's sides."""
    begin: Index = p.blocks.column[block]
    end: Index = p.blocks.column[block + 1]
    j: Index
    for j in range(begin, end):
        p.theta[j] = p.primal_regularisation + (p.column_regularisation if j >= p.split else 0.0)
    _add_sides_to_d(p, p.blocks.lower[block], p.blocks.lower[block + 1])
    _add_sides_to_d(p, p.blocks.upper[block], p.blocks.upper[block + 1])
    for j in range(begin, end):
        p.theta[j] = 1 / p.theta[j]


def _add_sides_to_d(p: Passes, begin: Index, end: Index) -> cython.void:
    k: Index
    for k in range(begin, end):
        p.theta[p.form.column[k]] += p.point.z[k] / p.point.s[k]


def _form_f(p: Passes, block: Index, shift: Index) -> cython.void:
    """`f = r_c - E'((t - z r_s) / s)`, at `j + shift`. The direction keeps the dense columns'."""
    begin: Index = p.blocks.column[block]
    end: Index = p.blocks.column[block + 1]
    j: Index
    for j in range(begin, end):
        p.f[j + shift] = p.residuals.columns[j]
    _add_sides_to_f(p, p.blocks.lower[block], p.blocks.lower[block + 1], 1.0, shift)
    _add_sides_to_f(p, p.blocks.upper[block], p.blocks.upper[block + 1], -1.0, shift)
    for j in range(max(p.split, begin), end):
        p.d.f[j - p.split] = p.f[j + shift]


def _add_sides_to_f(
    p: Passes, k: Index, end: Index, sign: cython.double, shift: Index
) -> cython.void:
    """Division is slow, so a vector register takes several sides at once. The last few go alone."""
    i: Index
    p.t.fill(p.d, k, end)
    while k + LANES <= end:
        s_dz: Lanes = lanes_at(p.d.z, k)
        s_dz -= lanes_at(p.point.z, k) * lanes_at(p.residuals.sides, k)
        terms: Lanes = sign * s_dz / lanes_at(p.point.s, k)
        for i in range(LANES):
            p.f[p.form.column[k + i] + shift] -= lane(terms, i)
        k += LANES
    for i in range(k, end):
        rest: cython.double = p.d.z[i] - p.point.z[i] * p.residuals.sides[i]
        p.f[p.form.column[i] + shift] -= sign * rest / p.point.s[i]


def _eliminate_dx(p: Passes, block: Index, part: Index) -> cython.void:
    """Add `A D⁻¹ f` to the rows' right-hand side. A dense column's f is a right-hand side too."""
    begin: Index = p.blocks.column[block]
    end: Index = p.blocks.column[block + 1]
    split: Index = min(max(p.split, begin), end)
    shift: Index = part * p.blocks.widest - begin
    j: Index
    for j in range(begin, split):
        p.scratch[j + shift] = p.theta[j] * p.f[j]
    add_columns(p.form, begin, split, p.scratch, shift, p.sums.terms, part * p.form.m)
    for j in range(split, end):
        p.unknowns[p.form.m + j - p.split] = p.f[j]


def _recover_dx(p: Passes, block: Index, part: Index) -> cython.void:
    """`dx = D⁻¹ (A'dy - f)`. A dense column's dx is part of the solution already."""
    begin: Index = p.blocks.column[block]
    end: Index = p.blocks.column[block + 1]
    split: Index = min(max(p.split, begin), end)
    shift: Index = part * p.blocks.widest - begin
    j: Index
    dot_columns(p.form, begin, split, p.unknowns, p.scratch, shift)
    for j in range(begin, split):
        p.scratch[j + shift] = p.theta[j] * (p.scratch[j + shift] - p.f[j])
    for j in range(begin, split):  # a loop of its own, since f and dx may be one array
        p.dx[j] = p.scratch[j + shift]
    for j in range(split, end):
        p.dx[j] = p.unknowns[p.form.m + j - p.split]


def _recover_t(p: Passes, begin: Index, end: Index) -> cython.void:
    """`t = z ds + s dz`, back in the place of dz."""
    k: Index
    for k in range(begin, end):
        p.d.z[k] = p.point.z[k] * p.d.s[k] + p.point.s[k] * p.d.z[k]


def _recover_ds_dz(p: Passes, block: Index, part: Index) -> cython.void:
    """`ds = E dx + r_s` and `dz = (t - z ds) / s`, and the ratio test on them."""
    _recover_sides(p, p.blocks.lower[block], p.blocks.lower[block + 1], 1.0, part)
    _recover_sides(p, p.blocks.upper[block], p.blocks.upper[block + 1], -1.0, part)


def _recover_sides(
    p: Passes, begin: Index, end: Index, sign: cython.double, part: Index
) -> cython.void:
    k: Index = begin
    i: Index
    while k + LANES <= end:
        ds: Lanes = sign * gather_lanes(p.d.x, p.form.column, k)
        ds += lanes_at(p.residuals.sides, k)
        s_dz: Lanes = lanes_at(p.d.z, k) - lanes_at(p.point.z, k) * ds
        store_lanes(p.d.s, k, ds)
        store_lanes(p.d.z, k, s_dz / lanes_at(p.point.s, k))
        k += LANES
    for i in range(k, end):
        p.d.s[i] = sign * p.d.x[p.form.column[i]] + p.residuals.sides[i]
        p.d.z[i] = (p.d.z[i] - p.point.z[i] * p.d.s[i]) / p.point.s[i]
    if begin < end:
        examine(p.ratios, begin, end, part)
