"""The linear program that users hold, build and change."""

import copy
import html
import math
import warnings
from collections.abc import Hashable, Iterable, Mapping
from types import EllipsisType
from typing import TYPE_CHECKING, Any, Self, TypeVar

import numpy as np
import scipy.sparse as sp
from numpy.typing import ArrayLike, NDArray

from lpsolve.model import additions, inputs, labels
from lpsolve.model.inputs import INFINITE, LARGEST_COUNT
from lpsolve.model.names import Places
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.text import size_text

__all__ = ["INFINITE", "LARGEST_COUNT", "LinearProgram", "altered", "checked"]

MOST_PRINTED = 20  # an LP with more rows or columns prints only its size

Program = TypeVar("Program", bound="LinearProgram")
Vector = ArrayLike | Mapping[Any, float | None] | None
Limit = float | EllipsisType | None  # None is no limit, and ... leaves it as it is

_COLUMN_VECTORS = "c", "col_lower", "col_upper"
_ROW_VECTORS = "row_lower", "row_upper"
_VECTORS = _COLUMN_VECTORS + _ROW_VECTORS
_ATTRIBUTES = frozenset(["A", *_VECTORS, "offset", "maximize", "row_names", "col_names"])


class LinearProgram:
    """Minimise or maximise `c'x + offset` subject to

        row_lower <= Ax <= row_upper,   col_lower <= x <= col_upper.

    `A` may be dense or scipy.sparse, and is held as a `csc_array`. Scalars broadcast, and a limit
    of None is no limit. pandas tables and dicts are aligned with the labels of `A`, and give the
    names. The arguments are copied, and each is an attribute.

    `integer` is None, or for each column whether its file called it integer. A solve ignores it.
    """

    A: sp.csc_array
    c: Floats
    row_lower: Floats
    row_upper: Floats
    col_lower: Floats
    col_upper: Floats
    offset: float
    maximize: bool
    row_names: list[str] | None
    col_names: list[str] | None
    integer: NDArray[np.bool_] | None = None

    def __init__(
        self,
        c: Vector,
        A: Any = None,
        row_lower: Vector = None,
        row_upper: Vector = None,
        col_lower: Vector = 0.0,
        col_upper: Vector = math.inf,
        offset: float = 0.0,
        maximize: bool = False,
        row_names: Iterable[Hashable] | None = None,
        col_names: Iterable[Hashable] | None = None,
    ) -> None:
        vars(self).update(
            A=A,
            c=c,
            row_lower=row_lower,
            row_upper=row_upper,
            col_lower=col_lower,
            col_upper=col_upper,
            offset=offset,
            maximize=maximize,
            row_names=inputs.as_names("row_names", row_names),
            col_names=inputs.as_names("col_names", col_names),
        )
        _check(vars(self), is_new=True)

    def row_name(self, i: int) -> str:
        """The name of row `i`: `r0`, `r1`, ... if the rows have none."""
        return f"r{i}" if self.row_names is None else self.row_names[i]

    def col_name(self, j: int) -> str:
        """The name of column `j`: `x0`, `x1`, ... if the columns have none."""
        return f"x{j}" if self.col_names is None else self.col_names[j]

    def copy(self) -> Self:
        """An LP that can be changed without changing this one."""
        twin = _twin(self)
        _check(vars(twin), is_new=False)
        twin.A = inputs.copied(twin.A)
        twin.row_names = inputs.as_names("row_names", twin.row_names)
        twin.col_names = inputs.as_names("col_names", twin.col_names)
        twin.integer = copy.copy(twin.integer)
        return twin

    def __copy__(self) -> Self:
        """Even a shallow copy has its own vectors, since the setters change those in place."""
        twin = _twin(self)
        vars(twin).update({key: copy.copy(vars(self)[key]) for key in _VECTORS})
        return twin

    def set_cost(self, column: Hashable, cost: float) -> None:
        """Change the cost of the column with this name."""
        self._set("column", column, c=cost)

    def set_bounds(self, column: Hashable, lower: Limit = ..., upper: Limit = ...) -> None:
        """Change a column's bounds. One that is left out stays, and None is no bound."""
        self._set("column", column, col_lower=lower, col_upper=upper)

    def set_limits(self, row: Hashable, lower: Limit = ..., upper: Limit = ...) -> None:
        """Change a row's limits. One that is left out stays, and None is no limit."""
        self._set("row", row, row_lower=lower, row_upper=upper)

    def add_rows(
        self, A: Any, lower: Vector = None, upper: Vector = None, names: Any = None
    ) -> None:
        """Append the rows `lower <= Ax <= upper`.

        A vector `A` is one row. So is a dict by column name, which may leave out its zeros.
        """
        self._add("row", A, names, row_lower=lower, row_upper=upper)

    def add_columns(
        self, c: Vector, A: Any, lower: Vector = 0.0, upper: Vector = None, names: Any = None
    ) -> None:
        """Append columns with the costs `c` and the entries `A`.

        A vector `A` is one column. So is a dict by row name, which may leave out its zeros.
        """
        self._add("column", A, names, c=c, col_lower=lower, col_upper=upper)

    def _set(self, kind: str, label: Hashable, **values: Any) -> None:
        lp = checked(self)
        k = places(lp, kind).of(label)
        changes = {key: value for key, value in values.items() if value is not ...}
        for key, value in changes.items():
            if value is None and key != "c":
                value = -math.inf if key.endswith("lower") else math.inf
            vars(lp)[key][k] = value
        lp = checked(lp)
        for key in changes:
            if self._can_change_in_place(key):
                vars(self)[key][k] = float(vars(lp)[key][k])
            else:
                vars(self)[key] = vars(lp)[key]
        self._take_names(lp)

    def _can_change_in_place(self, key: str) -> bool:
        """Not if the change would be rounded, or show in another attribute, as in an equation
        made by `lp.row_lower = lp.row_upper`.
        """
        vector, others = vars(self)[key], [vars(self)[name] for name in _VECTORS if name != key]
        if type(vector) is list:
            return all(vector is not other for other in others)
        return (
            type(vector) is np.ndarray
            and (vector.dtype, vector.ndim, vector.flags.writeable) == (np.float64, 1, True)
            and not any(isinstance(o, np.ndarray) and np.shares_memory(vector, o) for o in others)
        )

    def _take_names(self, lp: "LinearProgram") -> None:
        """Keep the names that came from a labelled attribute, which may just have been replaced."""
        for key in "row_names", "col_names":
            if vars(self)[key] is None:
                vars(self)[key] = vars(lp)[key]

    def _add(self, kind: str, A: Any, names: Any, **vectors: Any) -> None:
        lp = checked(self)
        is_row = kind == "row"
        own, across = ("row_names", lp.col_names) if is_row else ("col_names", lp.row_names)
        before, size = lp.A.shape if is_row else lp.A.shape[::-1]
        arguments = {"A": additions.new_entries(A, kind, across, size)}
        arguments |= {key: labels.split(vector) for key, vector in vectors.items()}
        names = labels.aligned_with_matrix(arguments, kind, additions.given_names(names, A))
        given = {key: argument.values for key, argument in arguments.items()}
        new = LinearProgram(**{"c": 0.0, **given, own: names})
        added = new.A.shape[not is_row]
        changes: dict[str, Any] = {key: np.append(vars(lp)[key], vars(new)[key]) for key in vectors}
        changes["A"] = (sp.vstack if is_row else sp.hstack)([lp.A, new.A], format="csc")
        changes[own] = additions.joined_names(vars(lp)[own], names, kind, before, added)
        if not is_row and isinstance(lp.integer, np.ndarray) and lp.integer.dtype == bool:
            changes["integer"] = np.append(lp.integer, np.zeros(added, bool))
        lp = altered(lp, **changes)
        vars(self).update({key: vars(lp)[key] for key in changes})
        self._take_names(lp)

    if not TYPE_CHECKING:  # a type checker would take it to allow any attribute

        def __setattr__(self, name: str, value: Any) -> None:
            if name not in _ATTRIBUTES and name[:1] != "_" and not hasattr(self, name):
                _warn_if_misspelt(name)
            object.__setattr__(self, name, value)

    def __repr__(self) -> str:
        sense = "maximise" if self.maximize else "minimise"
        return f"<LinearProgram: {sense}, {size_text(*self.A.shape, self.A.nnz)}>"

    def __str__(self) -> str:
        """A small LP as algebra, and the size of a larger one."""
        from lpsolve.model.algebra import lp_text

        lp = checked(self)
        return lp_text(lp) if max(lp.A.shape) <= MOST_PRINTED else repr(lp)

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"


def checked(lp: LinearProgram) -> LinearProgram:
    """`lp` as the compiled loops may trust it, even if its attributes have been edited.

    Every function that takes a user's LP begins here. `A` has 32-bit sorted indices and no
    repeated or zero entry. It and the names may be shared with `lp`, so whatever keeps the LP
    while the user's code runs must take a `copy()`.
    """
    if not isinstance(lp, LinearProgram):
        raise TypeError(f"expected a LinearProgram, not {type(lp).__name__}; see lpsolve.read")
    twin = _twin(lp)
    _check(vars(twin), is_new=False)
    return twin


def altered(lp: LinearProgram, **attributes: Any) -> LinearProgram:
    """A checked LP with some attributes replaced. It shares the rest with `lp`."""
    twin = _twin(lp)
    vars(twin).update(attributes)
    _check(vars(twin), is_new=False)
    return twin


def places(lp: LinearProgram, kind: str) -> Places:
    """What finds the rows or the columns of a checked LP by name."""
    names = lp.row_names if kind == "row" else lp.col_names
    return Places(names, kind, lp.A.shape[kind == "column"])


def _twin(lp: Program) -> Program:
    twin = object.__new__(type(lp))
    vars(twin).update(vars(lp))
    return twin


def _check(parts: dict[str, Any], is_new: bool) -> None:
    """Replace each attribute in `parts` by its checked form. The vectors are always copied."""
    for key in "row_names", "col_names":
        if parts[key] is not None and type(parts[key]) is not list:
            parts[key] = inputs.as_names(key, parts[key])
    vectors = map(parts.get, _VECTORS)
    if type(parts["A"]) is not sp.csc_array or labels.may_be_labelled(*vectors):
        _align(parts, is_new)
    parts["A"] = inputs.as_matrix(parts["A"], parts["c"], copy=is_new)
    rows, columns = parts["A"].shape
    row_names, col_names = parts["row_names"], parts["col_names"]
    inputs.check_count("row_names", row_names, rows)
    inputs.check_count("col_names", col_names, columns)
    parts["c"] = inputs.as_costs(parts["c"], columns, col_names)
    for key, size, unit, no_limit, names in (
        ("row_lower", rows, "rows", -math.inf, row_names),
        ("row_upper", rows, "rows", math.inf, row_names),
        ("col_lower", columns, "columns", -math.inf, col_names),
        ("col_upper", columns, "columns", math.inf, col_names),
    ):
        parts[key] = inputs.as_limits(key, parts[key], size, unit, no_limit, names)
    parts["offset"] = inputs.as_offset(parts["offset"])
    parts["maximize"] = inputs.as_flag("maximize", parts["maximize"])


def _align(parts: dict[str, Any], is_new: bool) -> None:
    """Put labelled arguments in one order, and take from them the names that are not given.

    The order is that of `A`. An LP that has names keeps its order when it is given another `A`.
    """
    A = labels.split(parts["A"])
    if len(A.axes) == 1:
        raise ValueError("A must have two dimensions: give a DataFrame, not a Series or a dict")
    for kind, own, keys in (
        ("row", "row_names", _ROW_VECTORS),
        ("column", "col_names", _COLUMN_VECTORS),
    ):
        arguments = {"A": A} | {key: labels.split(parts[key]) for key in keys}
        if any(argument.axes for argument in arguments.values()):
            if is_new or parts[own] is None:
                parts[own] = labels.aligned_with_matrix(arguments, kind, parts[own])
            else:
                labels.aligned_with_names(arguments, kind, parts[own])
            parts.update({key: argument.values for key, argument in arguments.items()})
            A = arguments["A"]


def _warn_if_misspelt(name: str) -> None:
    from lpsolve.model.misspelling import probably_meant

    if meant := probably_meant(name, _ATTRIBUTES):
        message = f"setting {name!r} does not change the LP: did you mean {meant!r}?"
        warnings.warn(message, stacklevel=3)
