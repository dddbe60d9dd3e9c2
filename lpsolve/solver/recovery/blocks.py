"""Pivot in rational arithmetic, one independent block of the LP at a time.

An exact pivot costs as much as the whole LP is large, and a thousand scenarios need a thousand
times the pivots of one. So the LP is halved, block-wise, until a part either passes the check as it
stands or is a single block. The parts give only their bases: the claim is checked on the whole LP.
"""

from typing import Any

import numpy as np

from lpsolve.linalg.blocks import row_blocks
from lpsolve.problem import LinearProgram, altered
from lpsolve.proof.candidates import Candidate, DualRay, FeasiblePoint, Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.result import Basis, Status
from lpsolve.solver.pivoting import ask_exactly, ask_simplex, offer_basic, refine
from lpsolve.solver.run import Run


def settle_exactly(evidence: Evidence, run: Run, effort: float) -> None:
    """From the latest basis, if there is one. Each block may use the whole `effort`."""
    lp = evidence.lp
    if halves(lp):
        parts = _Parts(evidence, run, effort)
        parts.settle(lp, np.arange(lp.A.shape[0]), np.arange(lp.A.shape[1]))
        offer_basic(parts.whole(), evidence)
        if parts.farkas is None:
            refine(evidence, run, effort)
    if not evidence.is_settled():
        ask_exactly(evidence, run, effort)


def halves(lp: LinearProgram) -> list[tuple[LinearProgram, Any, Any]]:
    """Two LPs that share its blocks, with masks of their rows and columns. None for one block."""
    of_row = np.array(row_blocks(lp.A.indptr, lp.A.indices, lp.A.shape[0]))
    blocks = np.unique(of_row)
    if len(blocks) < 2:
        return []
    rows = of_row < blocks[len(blocks) // 2]
    columns = rows[np.append(lp.A.indices, 0)[lp.A.indptr[:-1]]]  # an empty one takes any row's
    return [(_part(lp, r, c), r, c) for r, c in ((rows, columns), (~rows, ~columns))]


class _Parts:
    """A basic solution of the whole LP. Each part that is settled writes its own into it."""

    def __init__(self, evidence: Evidence, run: Run, effort: float) -> None:
        self.run, self.effort = run, effort
        self.farkas: Any = None
        (m, n), last = evidence.lp.A.shape, evidence.pivoted
        basis = last.basis if last is not None else None
        words = (basis.columns, basis.rows) if basis else (["lower"] * n, ["basic"] * m)
        self.basis = Basis(*(np.array(each, "U5") for each in words))
        self.x, self.dx, self.y, self.dy = np.zeros(n), np.zeros(n), np.zeros(m), np.zeros(m)
        if isinstance(last, Solution):
            self._write(last, np.arange(m), np.arange(n))

    def whole(self) -> Candidate:
        if self.farkas is not None:
            return DualRay(self.farkas, self.basis)
        z = np.asarray(self.basis.columns != "basic", float)  # only its zeros count
        return Solution(self.x, self.y, z, basis=self.basis, dx=self.dx, dy=self.dy)

    def settle(self, lp: LinearProgram, rows: Any, columns: Any) -> None:
        """`lp` is the part with these rows and columns."""
        basis = Basis(self.basis.columns[columns], self.basis.rows[rows])
        start = Solution(self.x[columns], self.y[rows], lp.c, basis=basis)
        start.dx, start.dy = self.dx[columns], self.dy[rows]
        evidence = Evidence(lp, self.run.tolerance, self.run.clock)
        evidence.offer(start)
        if evidence.is_settled():
            assert evidence.best is not None
            self._write(evidence.best.solution, rows, columns)
        elif parts := halves(lp):
            for part, its_rows, its_columns in parts:
                if self.farkas is None:
                    self.settle(part, rows[its_rows], columns[its_columns])
        else:
            self._settle_block(evidence, rows, columns)

    def _settle_block(self, evidence: Evidence, rows: Any, columns: Any) -> None:
        refine(evidence, self.run, self.effort)
        if not (evidence.is_settled() or isinstance(evidence.pivoted, Solution)):
            ask_simplex(None, evidence, self.run, self.effort)
        if not evidence.is_settled():
            ask_exactly(evidence, self.run, self.effort)
        assert evidence.pivoted is not None
        self._write(evidence.pivoted, rows, columns)
        if evidence.status() == Status.OPTIMAL and evidence.exact is None:
            assert evidence.best is not None
            self._write(evidence.best.solution, rows, columns)
        elif evidence.status() == Status.INFEASIBLE:
            self.farkas = np.zeros(len(self.y))
            self.farkas[rows] = evidence.result(Status.INFEASIBLE).dual_ray

    def _write(self, found: Candidate, rows: Any, columns: Any) -> None:
        if found.basis is not None:
            self.basis.columns[columns], self.basis.rows[rows] = (
                found.basis.columns,
                found.basis.rows,
            )
        if isinstance(found, Solution | FeasiblePoint):
            self.x[columns], self.dx[columns] = found.x, 0.0 if found.dx is None else found.dx
        if isinstance(found, Solution):
            self.y[rows], self.dy[rows] = found.y, 0.0 if found.dy is None else found.dy


def _part(lp: LinearProgram, rows: Any, columns: Any) -> LinearProgram:
    return altered(
        lp,
        A=lp.A[:, columns][rows],
        c=lp.c[columns],
        row_lower=lp.row_lower[rows],
        row_upper=lp.row_upper[rows],
        col_lower=lp.col_lower[columns],
        col_upper=lp.col_upper[columns],
        offset=0.0,
        row_names=None,
        col_names=None,
    )
