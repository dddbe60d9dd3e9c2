"""What presolve returns, and postsolve starts from."""

from dataclasses import dataclass

from lpsolve.postsolve.trail import Records
from lpsolve.problem import LinearProgram
from lpsolve.result import RuleStats, Status
from lpsolve.runtime.arrays import Floats, Ints


@dataclass(eq=False, repr=False)
class Presolved:
    """A reduced LP with the same optimal value, and what postsolve needs to go back.

    `status` is None unless presolve alone has settled the LP, with a proof that was checked.
    The rays belong to the original LP. With a `primal_ray` and no status, the LP is unbounded
    if it is feasible. If the status is unbounded, `x` is a feasible point of the original LP.
    """

    original: LinearProgram
    problem: LinearProgram
    rows: Ints  # the original index of each row of `problem`
    columns: Ints
    trail: Records
    stats: dict[str, RuleStats]
    status: Status | None = None
    dual_ray: Floats | None = None
    primal_ray: Floats | None = None
    x: Floats | None = None

    def __repr__(self) -> str:
        before, after = ((*lp.A.shape, lp.A.nnz) for lp in (self.original, self.problem))
        units = "rows", "columns", "nonzeros"
        sizes = ", ".join(f"{b} -> {a} {u}" for b, a, u in zip(before, after, units, strict=True))
        return f"<Presolved: {sizes}{f', {self.status}' if self.status else ''}>"
