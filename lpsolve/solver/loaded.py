"""`Solver`: an LP that stays loaded, to be changed and solved again many times."""

import math
import threading
from collections.abc import Callable, Hashable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lpsolve.model import inputs
from lpsolve.model.editor import Editor
from lpsolve.model.replay import Change
from lpsolve.problem import Chosen, Limits, LinearProgram, Vector, checked, with_checked
from lpsolve.proof.blame import blame
from lpsolve.proof.evidence import Evidence
from lpsolve.result import Basis, Result, Status
from lpsolve.runtime import ctrl_c
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.environment import warn_if_uncompiled
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.driver import refined_row
from lpsolve.simplex.effort import is_tiny
from lpsolve.simplex.kept import basis_of
from lpsolve.simplex.warm_start import WarmStart
from lpsolve.solver.bounds import bound_result, cut_off_optimum
from lpsolve.solver.direct import solve_directly
from lpsolve.solver.finishing import finished
from lpsolve.solver.near_feasibility import may_be_near
from lpsolve.solver.options import Options, as_stops
from lpsolve.solver.pipeline import solve_within
from lpsolve.solver.run import Run, check_options
from lpsolve.solver.vertex_check import VertexCheck
from lpsolve.solver.warm import pivot
from lpsolve.solver.watch import Stops


class Solver:
    """Holds its own copy of an LP, and between solves the scaling, the basis and its factors.

    The options are those of `solve`. Unless `method` is given, each solve chooses: the simplex
    method after a small change and for a tiny LP, and otherwise presolve, the interior-point method
    and crossover. The changes are those of `LinearProgram`.
    """

    _after_ctrl_c = staticmethod(ctrl_c.warn_or_raise)

    def __init__(self, lp: LinearProgram, **options: Any) -> None:
        if not isinstance(lp, LinearProgram):
            raise TypeError(f"expected a LinearProgram, not {type(lp).__name__}; see lpsolve.read")
        warn_if_uncompiled()
        self._options = Options.of(options)
        self._lp = lp.copy()  # as of the last solve. It is replaced, and never changed.
        self._editor: Editor | None = None  # what has changed since, from the first change on
        self._objective: dict[str, Any] = {}  # a new sense or offset
        self._warm: WarmStart | None = None
        self._prices: Floats | None = None  # the y of the last optimum
        self._check = VertexCheck()
        self._in_use = threading.Lock()

    def set_cost(self, columns: Chosen, costs: Vector) -> None:
        """A NumPy array of integers gives positions. Anything else is a name or a list of names."""
        self._change(Editor.set_cost, columns, costs)

    def set_bounds(self, columns: Chosen, lower: Limits = ..., upper: Limits = ...) -> None:
        """A bound that is left out stays, and None is no bound."""
        self._change(Editor.set_bounds, columns, lower, upper)

    def set_limits(self, rows: Chosen, lower: Limits = ..., upper: Limits = ...) -> None:
        """A limit that is left out stays, and None is no limit."""
        self._change(Editor.set_limits, rows, lower, upper)

    def set_entries(self, rows: Chosen, columns: Chosen, values: ArrayLike) -> None:
        """Make `A[rows[k], columns[k]] = values[k]` for each k. A zero removes the entry."""
        self._change(Editor.set_entries, rows, columns, values)

    def add_rows(
        self, A: Any, lower: Vector = None, upper: Vector = None, names: Any = None
    ) -> None:
        """Append the rows `lower <= Ax <= upper`. A vector or a dict is one row."""
        self._change(Editor.add_rows, A, lower, upper, names)

    def add_columns(
        self, c: Vector, A: Any, lower: Vector = 0.0, upper: Vector = None, names: Any = None
    ) -> None:
        """Append columns with the costs `c` and the entries `A`. A vector or a dict is one."""
        self._change(Editor.add_columns, c, A, lower, upper, names)

    def remove_rows(self, rows: Chosen) -> None:
        """The other rows keep their order."""
        self._change(Editor.remove_rows, rows)

    def remove_columns(self, columns: Chosen) -> None:
        """The other columns keep their order."""
        self._change(Editor.remove_columns, columns)

    @property
    def maximize(self) -> bool:
        return bool(self._objective.get("maximize", self._lp.maximize))

    @maximize.setter
    def maximize(self, value: bool) -> None:
        self._alone(self._objective.__setitem__, "maximize", inputs.as_flag("maximize", value))

    @property
    def offset(self) -> float:
        return float(self._objective.get("offset", self._lp.offset))

    @offset.setter
    def offset(self, value: float) -> None:
        rounded = inputs.as_offset(value)
        if self._options.exact:
            self._alone(self._change_exactly, "__setattr__", ("offset", value))
        else:
            self._alone(self._objective.__setitem__, "offset", rounded)

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of rows and of columns."""
        editor = self._editing()
        return editor.rows.size, editor.columns.size

    @property
    def problem(self) -> LinearProgram:
        """A copy of the LP as it now stands."""
        return self._changed_lp().copy()

    def solve(
        self,
        start: Result | Basis | None = None,
        max_pivots: int | None = None,
        cutoff: float | None = None,
        **options: Any,
    ) -> Result:
        """Solve the LP as it now stands. An optimum is a vertex, and has its `basis`.

        start:       a result or a basis to go on from, in place of the last solve's.
        max_pivots:  stop after so many, with the status `iteration_limit`.
        cutoff:      stop, with the status `cutoff`, once it is proven that the optimum is worse.
        options:     they replace the solver's own, for this solve.

        After either stop, `objective` is the bound on the optimum that `y` proves. After any stop,
        the next solve goes on from where this one ended.
        """
        chosen = self._options.replaced(options) if options else self._options
        if start is not None:
            check_options(start, False, None)
        stops = None if max_pivots is None and cutoff is None else as_stops(max_pivots, cutoff)
        ended: tuple[Result, bool] = self._alone(self._solve, start, stops, chosen)
        result, had_ctrl_c = ended
        if had_ctrl_c:
            self._after_ctrl_c()
        return result

    def tableau_row(self, column: Hashable) -> Floats:
        """The row t of the tableau in which this column is basic, over all columns and then rows.

        Every x has `t @ concatenate([x, A @ x]) == 0`. The entry of `column` is 1, and those of all
        other basic columns and rows are 0.
        """
        row: Floats = self._alone(self._tableau_row, column)
        return row

    def _alone(self, action: Callable[..., Any], *arguments: Any) -> Any:
        if self._in_use.locked():
            raise RuntimeError("the solver is in use, by another thread or by this callback")
        with self._in_use:
            return action(*arguments)

    def _editing(self) -> Editor:
        if self._editor is None:
            self._editor = Editor(vars(self._lp))
        return self._editor

    def _change(self, change: Change, *arguments: Any) -> None:
        if self._options.exact:
            self._alone(self._change_exactly, change.__name__, arguments)
        else:
            self._alone(change, self._editing(), *arguments)

    def _change_exactly(self, name: str, arguments: tuple[Any, ...]) -> None:
        """Only a `LinearProgram` keeps the numbers that no float holds, so the change is its."""
        lp, start = self._catch_up().copy(), self._start()
        getattr(lp, name)(*arguments)
        lp = checked(lp)
        self._lp, self._editor, self._warm = lp, None, None
        if start is not None:
            self._warm = WarmStart(lp, start)

    def _changed_lp(self) -> LinearProgram:
        """It shares with the last one all that has not changed."""
        changes = {} if self._editor is None else self._editor.changed_parts()
        if changes and self._lp._given:
            changes["_given"] = None
        changes |= self._objective
        return with_checked(self._lp, changes) if changes else self._lp

    def _catch_up(self) -> LinearProgram:
        """Put the changes into the LP, and let the basis follow."""
        lp = self._changed_lp()
        if lp is not self._lp:
            warm, self._warm = self._warm, None
            try:
                origins, self._lp = self._editing().settle(lp.A), lp
            except BaseException:  # Ctrl-C, with the editor half settled
                self._editor, self._lp = None, lp
                raise
            self._objective.clear()
            if warm is not None:
                try:
                    warm.follow(lp, origins)
                    self._warm = warm
                except NumericalError:
                    pass  # a start is only a hint
        return lp

    def _solve(
        self, start: Result | Basis | None, stops: Stops | None, options: Options
    ) -> tuple[Result, bool]:
        """The result, and whether Ctrl-C was pressed."""
        clock = Clock(options.run.clock.limit)
        lp = self._catch_up()
        warm, begun, result = self._warm_start(start, stops, options), None, None
        if warm is not None and stops is None and options.may_go_directly and warm.has_basis():
            begun = solve_directly(warm, self._check, options, clock)
            if type(begun) is Result:
                self._prices = begun.y
                return begun, False
        run = options.run.renewed(clock)
        if warm is not None:
            run.timings.crossover = clock.elapsed()
            result = self._by_pivots(warm, stops, options, run, begun)
        if result is None:
            result = self._by_pipeline(options, run)
        if result.status == Status.OPTIMAL:
            self._prices = result.y
            if stops is not None and stops.is_beyond_cutoff(lp, result.objective):
                result = cut_off_optimum(result, lp, stops, run)
        return result, run.had_ctrl_c

    def _warm_start(
        self, start: Result | Basis | None, stops: Stops | None, options: Options
    ) -> WarmStart | None:
        """None if this solve is not to begin with pivots."""
        counts_pivots = stops is not None and stops.max_pivots < math.inf
        must_pivot = options.method == "simplex" or start is not None or counts_pivots
        if self._warm is None:
            self._warm = WarmStart(self._lp, start) if must_pivot or is_tiny(self._lp) else None
        elif start is not None:
            self._warm.restart(start)
        if self._warm is None or self._warm.has_crossed_limits():
            return None
        return self._warm if must_pivot or not options.is_always_cold else None

    def _by_pivots(
        self, warm: WarmStart, stops: Stops | None, options: Options, run: Run, begun: Any
    ) -> Result | None:
        """None if the start was given up, or if the options ask for more than pivots can give."""
        lp, check = warm.lp, None if options.exact else self._check
        evidence = Evidence(lp, run.tolerance, run.clock)
        with np.errstate(all="ignore"):
            with run.stoppable():
                if result := pivot(warm, evidence, run, stops, check, begun):
                    return run.finish(result, lp)
            if stops is not None and run.stopped in (Status.CUTOFF, Status.ITERATION_LIMIT):
                return run.finish(bound_result(warm, stops, evidence, self._prices), lp)
            if not run.stopped and (options.exact or not evidence.is_settled()):
                return None
            result = finished(evidence, run, vertex=False, warm=True)
            if result.status != Status.OPTIMAL:
                allowed = options.feasibility_tolerance
                if (
                    result.status == Status.INFEASIBLE
                    and allowed
                    and may_be_near(lp, result, allowed)
                ):
                    return None
                result.message = result.message or blame(lp, result)
        return run.finish(result, lp)

    def _by_pipeline(self, options: Options, run: Run) -> Result:
        """A cold solve, or what only `solve` can add to a warm one."""
        lp, start = self._lp, None
        if run.details.start.endswith("was used"):
            assert self._warm is not None and self._warm.tableau is not None
            start = basis_of(self._warm.tableau)
        if start is not None or run.method == "simplex":
            run.method = "ipm"
        result = solve_within(
            run,
            lp,
            options.presolve,
            options.vertex,
            start,
            options.exact,
            options.feasibility_tolerance,
        )
        if result.status == Status.OPTIMAL:
            self._warm = WarmStart(lp, _start_of(result))
        return result

    def _tableau_row(self, column: Hashable) -> Floats:
        at = self._editing().columns.positions(column)
        if len(at) != 1:
            raise ValueError(f"{len(at)} columns are given, but a row of the tableau has one")
        lp, j = self._catch_up(), int(at[0])
        if self._warm is None:
            raise ValueError("there is no basis: solve the LP first")
        tableau = self._warm.load(Clock())
        tableau.begin(Clock())
        self._warm.prepare(False)
        if tableau.place[j] < 0:
            raise ValueError(f"column {lp.col_name(j)!r} is not basic, so it has no row")
        row: Floats = refined_row(tableau, j) * (tableau.form.unit[j] / tableau.form.unit) + 0.0
        return row

    def __getstate__(self) -> dict[str, Any]:
        """The LP, the options and the basis. The rest is made again from those."""
        state: dict[str, Any] = self._alone(self._state)
        return state

    def _state(self) -> dict[str, Any]:
        return {"problem": self._catch_up(), "options": self._options.given, "start": self._start()}

    def _start(self) -> Result | Basis | None:
        if (warm := self._warm) is None:
            return None
        return warm.start if warm.tableau is None else basis_of(warm.tableau)

    def __setstate__(self, state: dict[str, Any]) -> None:
        Solver.__init__(self, state["problem"], **state["options"])
        if state["start"] is not None:
            self._warm = WarmStart(self._lp, state["start"])

    def __repr__(self) -> str:
        rows, columns = self.shape
        return f"<Solver: {rows:,} rows, {columns:,} columns>"


def _start_of(result: Result) -> Result:
    """What the next solve needs of a result, safe from what the user may do to it."""
    start = Result(result.status, details=result.details)
    if result.basis is None:
        start.x, start.y = np.array(result.x), np.array(result.y)
    else:
        start.basis = Basis(result.basis.columns.copy(), result.basis.rows.copy())
        start.basis._warm = result.basis._warm
    return start
