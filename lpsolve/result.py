"""What a solve returns."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from lpsolve.model.frames import cells, data_frame, html_table
from lpsolve.model.names import Places, names_of, or_default
from lpsolve.model.noise import without_noise
from lpsolve.problem import LinearProgram
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.text import number_text, printable

if TYPE_CHECKING:
    from fractions import Fraction

MOST_PRINTED, MOST_SHOWN = 8, 20  # lines of a table, in a terminal and in a notebook
BASIS_WORDS = np.array(["basic", "upper", "lower", "zero"])
_CACHES = "_columns", "_rows", "_warm", "_activity", "_shared_names", "_solver"


class Status(StrEnum):
    """The first three, and `cutoff`, come with a proof that was checked on the original LP."""

    OPTIMAL = "optimal"
    INFEASIBLE = "infeasible"
    UNBOUNDED = "unbounded"
    ITERATION_LIMIT = "iteration_limit"
    TIME_LIMIT = "time_limit"
    INTERRUPTED = "interrupted"
    NUMERICAL_ERROR = "numerical_error"
    CUTOFF = "cutoff"  # y proves that nothing is better than the cutoff of `Solver.solve`


class Progress(NamedTuple):
    """How far one iterate has come, on the presolved LP. Residuals and gap are relative."""

    iteration: int
    primal_objective: float
    dual_objective: float
    primal_residual: float
    dual_residual: float
    gap: float
    mu: float
    primal_step: float
    dual_step: float
    seconds: float


@dataclass
class Timings:
    """Seconds in each stage. `postsolve` includes the check of the proof."""

    presolve: float = 0.0
    ipm: float = 0.0
    postsolve: float = 0.0
    crossover: float = 0.0
    total: float = 0.0

    def __getitem__(self, stage: str) -> float:
        return float(vars(self)[stage])


@dataclass(slots=True)
class RuleStats:
    """How often a rule fired, what it removed, and the time it took. Fill-in counts as negative."""

    fired: int = 0
    rows: int = 0
    columns: int = 0
    nonzeros: int = 0
    seconds: float = 0.0


@dataclass
class Details:
    """How the solve went: what presolve left, what was factorised, what recovery tried."""

    reduced_size: tuple[int, int, int] = (0, 0, 0)  # rows, columns, nonzeros
    rules: dict[str, RuleStats] = field(default_factory=dict)
    engine: str = "none"
    factor_nonzeros: int = 0
    kept_columns: int = 0  # in the factorised system, beside the rows
    recovery: list[str] = field(default_factory=list)
    history: list[Progress] = field(default_factory=list)
    flops: float = 0.0  # of all the Cholesky factorisations together
    start: str = ""  # what became of a warm start

    _crossover_work = 0.0  # as the simplex method counts work


@dataclass(eq=False)
class Basis:
    """For each column and each row: "basic", "lower", "upper" or "zero" (free, at 0)."""

    columns: NDArray[np.str_]
    rows: NDArray[np.str_]

    _warm = None  # type: Any

    @classmethod
    def _of_statuses(cls, statuses: NDArray[np.uint8], columns: int) -> Basis:
        """From places in BASIS_WORDS, columns first. The words are written once they are read."""
        basis = object.__new__(cls)
        vars(basis)["_statuses"] = statuses, columns
        return basis

    def _unread_statuses(self) -> tuple[NDArray[np.uint8], int] | None:
        """None once the words exist, since their holder may have changed them."""
        own = vars(self)
        return None if "columns" in own or "rows" in own else own.get("_statuses")

    if not TYPE_CHECKING:  # a type checker would take it to allow any attribute

        def __getattr__(self, name: str) -> Any:
            if name not in ("columns", "rows") or "_statuses" not in vars(self):
                raise AttributeError(f"'Basis' object has no attribute {name!r}")
            statuses, n = self._statuses
            part = statuses[:n] if name == "columns" else statuses[n:]
            return vars(self).setdefault(name, BASIS_WORDS.take(part))

    def __getstate__(self) -> dict[str, Any]:
        """What only speeds up a warm start is not stored."""
        state = vars(self) | {"columns": self.columns, "rows": self.rows}
        return {key: value for key, value in state.items() if key not in ("_warm", "_statuses")}


@dataclass
class Exact:
    """An answer in fractions. What its status does not supply is None."""

    objective: Fraction | None = None
    x: list[Fraction] | None = None
    y: list[Fraction] | None = None
    dual_ray: list[Fraction] | None = None
    primal_ray: list[Fraction] | None = None


@dataclass(frozen=True)
class Verification:
    """The relative errors of an answer, and whether they prove its status.

    An error that the status does not call for is None.
    """

    holds: bool
    primal: float | None = None  # worst violation of a row or bound
    dual: float | None = None  # worst residual of c = A'y + z
    complementarity: float | None = None  # worst multiplier on a limit that is not active
    gap: float | None = None  # between the primal and the dual objective
    ray: float | None = None  # of the Farkas vector or the improving ray
    message: str = ""  # why it does not hold

    def __bool__(self) -> bool:
        return self.holds

    @property
    def errors(self) -> dict[str, float]:
        """The errors that were measured, by name."""
        others = ("holds", "message")
        return {k: v for k, v in vars(self).items() if k not in others and v is not None}

    @property
    def worst(self) -> float:
        return max(self.errors.values(), default=math.inf)


class _Limits(NamedTuple):
    """What a result's tables need of its LP."""

    activity: Floats
    row_lower: Floats
    row_upper: Floats
    col_lower: Floats
    col_upper: Floats


class _Names:
    """The default of a result's names. It is None, or a copy of those that it shares."""

    def __init__(self, place: int) -> None:
        self.place = place

    def __set_name__(self, owner: type, field: str) -> None:
        self.field = field

    def __get__(self, result: Result | None, owner: type) -> Any:
        shared = None if result is None else result._shared_names[self.place]
        return None if shared is None else vars(result).setdefault(self.field, list(shared))


@dataclass(eq=False, repr=False)
class Result:
    """An answer for the LP as the user gave it. What its status does not supply is None.

    `y[i]` is the objective's rate of change in row i's active limit, and `z = c - A'y`.
    """

    status: Status
    objective: float = math.nan
    x: Floats | None = None
    y: Floats | None = None
    z: Floats | None = None
    dual_ray: Floats | None = None
    primal_ray: Floats | None = None
    basis: Basis | None = None
    iterations: int = 0
    message: str = ""
    verification: Verification | None = None
    timings: Timings = field(default_factory=Timings)
    details: Details = field(default_factory=Details)
    row_names: Sequence[str] | None = _Names(0)  # type: ignore[assignment]
    col_names: Sequence[str] | None = _Names(1)  # type: ignore[assignment]
    exact: Exact | None = None
    pivots: int = 0  # of the simplex method and of crossover

    _limits = None  # type: _Limits | None
    _warm = None  # type: Basis | None
    _activity = None, None  # type: tuple[Any, Any]
    _shared_names = None, None  # type: tuple[Any, Any]

    def __post_init__(self) -> None:
        self._copy_names(self)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """A stored result may share its names with an LP, and hold look-ups of another kind."""
        vars(self).update({key: value for key, value in state.items() if key not in _CACHES})
        self._copy_names(self)

    def _copy_names(self, owner: LinearProgram | Result) -> None:
        self.row_names = None if owner.row_names is None else list(owner.row_names)
        self.col_names = None if owner.col_names is None else list(owner.col_names)

    def _attach(self, lp: LinearProgram) -> None:
        """Take from the checked LP that was solved what it needs to stand alone."""
        self._copy_names(lp)
        (x, activity), self._activity = self._activity, (None, None)
        if self.x is not None:
            if x is not self.x:
                activity = lp.A @ np.asarray(self.x, np.float64)
            self._limits = _Limits(activity, lp.row_lower, lp.row_upper, lp.col_lower, lp.col_upper)

    def _lean_on(self, lp: LinearProgram, activity: Floats) -> None:
        """As `_attach`, for an LP that will never change. Its names are copied once read."""
        self._shared_names = lp.row_names, lp.col_names
        self._activity = self.x, activity
        self._limits = _Limits(activity, lp.row_lower, lp.row_upper, lp.col_lower, lp.col_upper)

    def __getstate__(self) -> dict[str, Any]:
        """What only speeds up a look-up or a warm start is not stored."""
        state = vars(self) | {"row_names": self.row_names, "col_names": self.col_names}
        return {key: value for key, value in state.items() if key not in _CACHES}

    def value(self, column: Hashable) -> float:
        """The value of the column with this name."""
        return float(self._needed(self.x)[self._columns.of(column)])

    def reduced_cost(self, column: Hashable) -> float:
        """The reduced cost of the column with this name."""
        return float(self._needed(self.z)[self._columns.of(column)])

    def dual(self, row: Hashable) -> float:
        """The shadow price of the row with this name."""
        return float(self._needed(self.y)[self._rows.of(row)])

    def column_table(self) -> Any:
        """A DataFrame by name: `value`, `reduced_cost`, `lower`, `upper`, `basis`, `ray`.

        It has those of them that this result supplies.
        """
        return data_frame("column", self._names("column"), self._figures("column"))

    def row_table(self) -> Any:
        """A DataFrame by name: `activity`, `slack`, `dual`, `lower`, `upper`, `basis`, `ray`.

        It has those of them that this result supplies. `slack` is the room to the nearer limit.
        """
        return data_frame("row", self._names("row"), self._figures("row"))

    @cached_property
    def _columns(self) -> Places:
        return Places(self.col_names, "column", len(self._names("column")))

    @cached_property
    def _rows(self) -> Places:
        return Places(self.row_names, "row", len(self._names("row")))

    def _needed(self, vector: Floats | None) -> Floats:
        if vector is None:
            raise ValueError(f"a result that is {self.status} has no such value")
        return vector

    def _names(self, kind: str) -> Sequence[str]:
        names = self.row_names if kind == "row" else self.col_names
        vector = self._needed(next(iter(self._figures(kind).values()), None))
        return names_of(or_default(names, kind, len(vector)))

    def _figures(self, kind: str, clean: bool = False) -> dict[str, Any]:
        """The vectors of one table. If `clean`, an optimum's are without noise, for display."""
        limits, is_row = self._limits, kind == "row"
        values, duals = (limits and limits.activity, self.y) if is_row else (self.x, self.z)
        lower = upper = slack = None
        if limits is not None and values is not None:
            lower, upper = limits[1:3] if is_row else limits[3:5]
            if clean and self.status == Status.OPTIMAL and duals is not None:
                values, duals = without_noise(values, lower, upper, duals)
            slack = np.minimum(values - lower, upper - values)
        figures: dict[str, Any]
        if is_row:
            figures = {"activity": values, "slack": slack, "dual": duals}
        else:
            figures = {"value": values, "reduced_cost": duals}
        figures["lower"], figures["upper"] = lower, upper
        figures["basis"] = self.basis and (self.basis.rows if is_row else self.basis.columns)
        figures["ray"] = self.dual_ray if is_row else self.primal_ray
        return {key: vector for key, vector in figures.items() if vector is not None}

    def _facts(self) -> list[list[str]]:
        lines = [["status", str(self.status)]]
        if self.message:
            lines.append(["message", printable(self.message)])
        if not math.isnan(self.objective):
            lines.append(["objective", number_text(self.objective, 10 if self.basis else 8)])
        steps = "pivots" if self.pivots and not self.iterations else "iterations"
        return [*lines, [steps, f"{getattr(self, steps)} in {self.timings.total:.3g} s"]]

    def __repr__(self) -> str:
        lines = self._facts()
        if self.x is not None:
            values = self._figures("column", clean=True)["value"]
            for name, value in zip(self._names("column")[:MOST_PRINTED], values, strict=False):
                lines.append([printable(name), number_text(value)])
            if len(values) > MOST_PRINTED:
                lines.append(["...", f"{len(values) - MOST_PRINTED} more columns"])
        width = max(len(label) for label, _ in lines)
        return "\n".join(f"{label:>{width}}: {text}" for label, text in lines)

    def _repr_html_(self) -> str:
        tables = [html_table(self._facts(), has_headings=False)]
        for kind in "column", "row":
            if figures := self._figures(kind, clean=True):
                tables.append(html_table(cells(kind, self._names(kind), figures, MOST_SHOWN)))
        return "".join(tables)
