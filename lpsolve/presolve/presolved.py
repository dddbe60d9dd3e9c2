"""What presolve returns."""

from dataclasses import dataclass

from lpsolve.arrays import Floats, Ints
from lpsolve.problem import LinearProgram
from lpsolve.result import Status


@dataclass
class RuleStats:
    """How often a rule fired, what it removed, and the time it took."""

    fired: int = 0
    rows: int = 0
    columns: int = 0
    nonzeros: int = 0
    seconds: float = 0.0


@dataclass(eq=False, repr=False)
class Presolved:
    """A reduced LP with the same optimal value, and what postsolve needs to go back."""

    original: LinearProgram
    problem: LinearProgram
    rows: Ints
    columns: Ints
    stats: dict[str, RuleStats]
    status: Status | None = None
    dual_ray: Floats | None = None
    primal_ray: Floats | None = None
