"""lpsolve as an optlang interface, and so for COBRApy: `cobra_model.solver = optlang`.

optlang finds the five classes by their names in this module.
"""

import math
import sys
import warnings
from collections.abc import Iterable, Mapping
from importlib import import_module
from importlib.util import find_spec
from operator import attrgetter
from typing import Any

from optlang import interface, symbolics
from optlang.container import Container

from lpsolve.formats.errors import FormatWarning
from lpsolve.formats.lp.writer import lp_lines
from lpsolve.formats.reading import parse
from lpsolve.interfaces.optlang_configuration import Configuration
from lpsolve.interfaces.optlang_loaded import LoadedModel
from lpsolve.interfaces.optlang_terms import LinearTerms
from lpsolve.problem import LinearProgram
from lpsolve.result import Result, Status

__all__ = ["Configuration", "Constraint", "Model", "Objective", "Variable", "register"]

_STATUSES = {
    Status.OPTIMAL: interface.OPTIMAL,
    Status.INFEASIBLE: interface.INFEASIBLE,
    Status.UNBOUNDED: interface.UNBOUNDED,
    Status.ITERATION_LIMIT: interface.ITERATION_LIMIT,
    Status.TIME_LIMIT: interface.TIME_LIMIT,
    Status.CUTOFF: interface.CUTOFF,
    Status.INTERRUPTED: interface.INTERRUPTED,
    Status.NUMERICAL_ERROR: interface.NUMERIC,
}
_pending = attrgetter(
    "add_var", "add_constr", "add_constr_sloppy", "rm_var", "rm_constr", "var_lb", "var_ub"
)


def register() -> None:
    """Make `model.solver = "lpsolve"` work in COBRApy. Its default solver stays as it is.

    optlang itself has no names for solvers, so without COBRApy there is nothing to do.
    """
    if find_spec("cobra"):
        import_module("cobra.util.solver").solvers["lpsolve"] = sys.modules[__name__]


def _reported(inherited: property, listener: str) -> Any:
    """An inherited property that also calls a method of the model whenever it is set."""

    def assign(self: Any, value: Any) -> None:
        inherited.__set__(self, value)
        if getattr(self, "problem", None) is not None:
            getattr(self.problem, listener)(self)

    return inherited.setter(assign)


class Variable(interface.Variable):
    name = _reported(interface.Variable.name, "_unload")
    type = _reported(interface.Variable.type, "_unload")

    def _get_primal(self) -> Any:
        return self.problem._value("x", self)

    @property
    def dual(self) -> Any:
        return None if self.problem is None else self.problem._value("z", self)


class Constraint(LinearTerms, interface.Constraint):
    _INDICATOR_CONSTRAINT_SUPPORT = False

    name = _reported(interface.Constraint.name, "_unload")
    lb = _reported(interface.Constraint.lb, "_note_limits")
    ub = _reported(interface.Constraint.ub, "_note_limits")

    def _changed(self, variables: Iterable[Any]) -> None:
        self.problem._note_entries(self, variables)

    @property
    def primal(self) -> float | None:
        if self.problem is None or self.problem.result is None:
            return None
        return self.constant + math.fsum(a * x.primal for x, a in self.terms.items())

    @property
    def dual(self) -> Any:
        return None if self.problem is None else self.problem._value("y", self)


class Objective(LinearTerms, interface.Objective):
    @property
    def value(self) -> float | None:
        result = None if self.problem is None else self.problem.result
        return None if result is None else float(result.objective)


class _Members(Container):
    """optlang's own container tries each name as a position first, and catches the error."""

    def __getitem__(self, item: Any) -> Any:
        return self._dict[item] if type(item) is str else super().__getitem__(item)


class Model(interface.Model):
    """Each solve gives a vertex, and starts from a recent optimal one.

    `result` is the `lpsolve.Result` of the last solve. The values that it lacks read as NaN.
    """

    def _initialize_problem(self) -> None:
        self._variables, self._constraints = _Members(), _Members()
        self.result: Result | None = None
        self._start: Result | None = None
        self._loaded: LoadedModel | None = None
        self._places: dict[str, Mapping[Any, int]] = {}  # in the vectors of `result`

    def update(self, callback: Any = int) -> None:
        """optlang calls this at each look at the variables, mostly with nothing to do."""
        if callback is not int or any(_pending(self._pending_modifications)):
            super().update(callback)

    @property
    def problem(self) -> LinearProgram:
        """A copy of the model as it stands, for `lpsolve.conflict` or `lpsolve.write`."""
        return self._up_to_date().solver.problem

    def to_lp(self) -> str:
        """The text of a CPLEX-LP file. A name that the format cannot hold is replaced."""
        lines, doubts = lp_lines(self.problem)
        _warn(doubts)
        return "".join(line + "\n" for line in lines)

    @classmethod
    def from_lp(cls, lp_form: str) -> "Model":
        """The model in the text of a CPLEX-LP file."""
        lp, doubts = parse(lp_form.encode(), "model.lp")
        _warn(doubts)
        model = cls()
        model.__setstate__(model.__getstate__() | _as_state(lp))
        return model

    def __str__(self) -> str:
        """optlang would print `to_lp()`, which refuses integer variables."""
        parts = [self.objective, "subject to", *self.constraints, "Bounds", *self.variables]
        return "\n".join(map(str, parts))

    def _up_to_date(self) -> LoadedModel:
        self.update()
        loaded, self._loaded = self._loaded or LoadedModel(), None  # in case it fails halfway
        loaded.follow(self._variables, self._constraints, self._objective)
        self._loaded = loaded
        return loaded

    def optimize(self) -> str:
        loaded, configuration = self._up_to_date(), self.configuration
        logs = [sys.stdout] if configuration._settings["verbosity"] >= 2 else []
        result = loaded.solve(logs, self._start, configuration._keywords())
        self._record(result, loaded.columns, loaded.rows)
        return str(self._status)

    def _record(self, result: Result, columns: Mapping[Any, int], rows: Mapping[Any, int]) -> None:
        self.result, self._status = result, _STATUSES[result.status]
        self._places = {"x": columns, "z": columns, "y": rows}
        if self._status == interface.OPTIMAL:
            self._start = result

    def _value(self, vector: str, owner: Any) -> float | None:
        """optlang's duals and reduced costs are rates of change of the objective, as ours are."""
        if self.result is None:
            return None
        values, place = getattr(self.result, vector), self._places[vector].get(owner)
        return math.nan if values is None or place is None else float(values[place]) + 0.0

    def _unload(self, _: object) -> None:
        self._loaded = None

    def _note_limits(self, constraint: Constraint) -> None:
        if self._loaded:
            self._loaded.new_limits[id(constraint)] = constraint

    def _note_entries(self, constraint: Constraint, variables: Iterable[Variable]) -> None:
        if self._loaded and constraint in self._loaded.rows:
            self._loaded.new_entries.update((constraint, variable) for variable in variables)
            self._note_limits(constraint)

    def _set_variable_bounds_on_problem(self, var_lb: list[Any], var_ub: list[Any]) -> None:
        if self._loaded:
            new_limits = self._loaded.new_limits
            for variable, _ in var_lb + var_ub:
                new_limits[id(variable)] = variable

    def _adopt(self, variables: Iterable[Variable]) -> None:
        """Add those variables of an expression that the model lacks."""
        if any(variable.problem is not self for variable in variables):
            self.update()
            self._add_missing(variables)

    def _add_missing(self, variables: Iterable[Variable]) -> None:
        missing = [variable for variable in variables if variable.problem is not self]
        if missing:
            self._add_variables(sorted(missing, key=lambda variable: variable.name))

    def _add_constraints(self, constraints: list[Constraint], sloppy: bool = False) -> None:
        for constraint in constraints:
            self._add_missing(constraint.terms)
        super()._add_constraints(constraints, sloppy=True)

    def _remove_variables(self, variables: list[Variable]) -> None:
        gone = self._take_out(self._variables, variables)
        for variable in gone:
            del self._variables_to_constraints_mapping[variable.name]
        for linear in [*self._constraints, self._objective]:
            if lost := linear.terms.keys() & gone:
                linear.assign(dict.fromkeys(lost, 0.0))

    def _remove_constraints(self, constraints: list[Constraint]) -> None:
        self._take_out(self._constraints, constraints)

    def _take_out(self, container: Any, members: list[Any]) -> set[Any]:
        """In one pass that keeps the order of the rest, which optlang's own removal does not."""
        for member in members:
            if member.name not in container:
                raise LookupError(f"{member.name} is not in the model")
        gone = {container[member.name] for member in members}
        left = len(container) - len(gone)
        while len(container) > left and container[-1] in gone:  # as when additions are undone
            del container[-1]
        if len(container) > left:
            kept = [member for member in container if member not in gone]
            container.clear()
            container.extend(kept)
        for member in gone:
            member.problem = None
        if self._loaded:
            self._loaded.removed |= gone
        return gone

    def __getstate__(self) -> dict[str, Any]:
        """Plain numbers, as variables point back at their model. The last answer goes along."""
        column = {variable: j for j, variable in enumerate(self.variables)}

        def numbers(linear: LinearTerms) -> tuple[dict[int, float], float]:
            return {column[each]: value for each, value in linear.terms.items()}, linear.constant

        return {
            "name": self.name,
            "variables": [(each.name, each.lb, each.ub, each.type) for each in self.variables],
            "constraints": [(c.name, c.lb, c.ub, *numbers(c)) for c in self.constraints],
            "objective": (self.objective.name, self.objective.direction, *numbers(self.objective)),
            "configuration": self.configuration,
            "results": (self.result, self._start),
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        interface.Model.__init__(self, name=state["name"])
        variables = [Variable(*arguments) for arguments in state["variables"]]

        def filled(linear: Any, terms: dict[int, float], constant: float) -> Any:
            linear.constant = constant
            linear.assign({variables[j]: value for j, value in terms.items()})
            return linear

        self.add(variables)
        for name, lb, ub, *numbers in state["constraints"]:
            self.add(filled(Constraint(symbolics.Zero, lb, ub, name=name), *numbers))
        name, direction, *numbers = state["objective"]
        self.objective = filled(Objective(symbolics.Zero, direction=direction, name=name), *numbers)
        self.configuration = Configuration.clone(state["configuration"], problem=self)
        result, self._start = state["results"]
        if result is not None:
            columns = _places(self.variables, result.col_names)
            self._record(result, columns, _places(self.constraints, result.row_names))


def _places(container: Any, names: Iterable[str]) -> dict[Any, int]:
    return {container[name]: k for k, name in enumerate(names) if name in container}


def _warn(doubts: Iterable[str]) -> None:
    for doubt in doubts:
        warnings.warn(doubt, FormatWarning, stacklevel=3)


def _as_state(lp: LinearProgram) -> dict[str, Any]:
    """An LP in the form of `Model.__getstate__`."""
    A, (m, n) = lp.A.tolil(), lp.A.shape

    def limits(*pair: float) -> list[float | None]:
        return [float(limit) if math.isfinite(limit) else None for limit in pair]

    def variable(j: int) -> tuple[Any, ...]:
        kind = "integer" if lp.integer is not None and lp.integer[j] else "continuous"
        return lp.col_name(j), *limits(lp.col_lower[j], lp.col_upper[j]), kind

    def constraint(i: int) -> tuple[Any, ...]:
        terms = dict(zip(A.rows[i], A.data[i], strict=True))
        return lp.row_name(i), *limits(lp.row_lower[i], lp.row_upper[i]), terms, 0.0

    return {
        "variables": list(map(variable, range(n))),
        "constraints": list(map(constraint, range(m))),
        "objective": (None, "max" if lp.maximize else "min", dict(enumerate(lp.c)), lp.offset),
    }
