"""The linear program that users hold, build and change."""

import copy
import functools
import html
import math
import warnings
from collections.abc import Callable, Hashable, Iterable, Mapping
from types import EllipsisType
from typing import TYPE_CHECKING, Any, Self, TypeVar

import numpy as np
import scipy.sparse as sp
from numpy.typing import ArrayLike, NDArray

from lpsolve.model import inputs
from lpsolve.model.editor import Editor
from lpsolve.model.exact_numbers import NUMERIC, Given
from lpsolve.model.gate import VECTORS, check_parts
from lpsolve.model.inputs import INFINITE, LARGEST_COUNT
from lpsolve.model.names import Places
from lpsolve.model.replay import Change, changed_parts
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.text import size_text

__all__ = ["INFINITE", "LARGEST_COUNT", "LinearProgram", "altered", "checked"]

MOST_PRINTED = 20  # an LP with more rows or columns prints only its size

Program = TypeVar("Program", bound="LinearProgram")
Vector = ArrayLike | Mapping[Any, float | None] | None
Limits = Vector | EllipsisType  # None is no limit, and ... leaves them as they are
Chosen = Hashable | Iterable[Hashable]  # rows or columns: names, or a NumPy array of positions

_ATTRIBUTES = frozenset(["A", *VECTORS, "offset", "maximize", "row_names", "col_names"])


def _also_named(**keywords: str) -> Callable[[Change], Change]:
    """Let a method take `Solver`'s plural keywords too, beside those that it was released with."""

    def decorate(method: Change) -> Change:
        @functools.wraps(method)
        def renaming(*arguments: Any, **given: Any) -> None:
            for plural in keywords.keys() & given.keys():
                if keywords[plural] not in given:
                    given[keywords[plural]] = given.pop(plural)
            method(*arguments, **given)

        return renaming

    return decorate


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
    _given: Given | None = None  # the numbers that its floats only approximate, for `exact=True`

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
        check_parts(vars(self), is_new=True)

    def row_name(self, i: int) -> str:
        """The name of row `i`: `r0`, `r1`, ... if the rows have none."""
        return f"r{i}" if self.row_names is None else self.row_names[i]

    def col_name(self, j: int) -> str:
        """The name of column `j`: `x0`, `x1`, ... if the columns have none."""
        return f"x{j}" if self.col_names is None else self.col_names[j]

    def copy(self) -> Self:
        """An LP that can be changed without changing this one."""
        twin = _twin(self)
        check_parts(parts := vars(twin), is_new=False)
        parts["A"] = inputs.copied(twin.A)
        for key in "row_names", "col_names":
            if parts[key] is not None:
                parts[key] = inputs.as_names(key, parts[key])
        if twin.integer is not None:
            parts["integer"] = copy.copy(twin.integer)
        return twin

    def __copy__(self) -> Self:
        """Even a shallow copy has its own vectors, since the setters change those in place."""
        twin = _twin(self)
        vars(twin).update({key: copy.copy(vars(self)[key]) for key in VECTORS})
        return twin

    @_also_named(columns="column", costs="cost")
    def set_cost(self, column: Chosen, cost: Vector) -> None:
        """Change the cost of a column, or of several.

        In all the changes, a NumPy array of integers gives positions. Anything else is a name or a
        list of names. One value serves for all, and a change that is refused changes nothing.
        """
        self._set(Editor.set_cost, column, cost)

    @_also_named(columns="column")
    def set_bounds(self, column: Chosen, lower: Limits = ..., upper: Limits = ...) -> None:
        """Change columns' bounds. One that is left out stays, and None is no bound."""
        self._set(Editor.set_bounds, column, lower, upper)

    @_also_named(rows="row")
    def set_limits(self, row: Chosen, lower: Limits = ..., upper: Limits = ...) -> None:
        """Change rows' limits. One that is left out stays, and None is no limit."""
        self._set(Editor.set_limits, row, lower, upper)

    def set_entries(self, rows: Chosen, columns: Chosen, values: ArrayLike) -> None:
        """Make `A[rows[k], columns[k]] = values[k]` for each k. A zero removes the entry."""
        self._replace(Editor.set_entries, rows, columns, values)

    def add_rows(
        self, A: Any, lower: Vector = None, upper: Vector = None, names: Any = None
    ) -> None:
        """Append the rows `lower <= Ax <= upper`.

        A vector `A` is one row. So is a dict by column name, which may leave out its zeros.
        """
        self._replace(Editor.add_rows, A, lower, upper, names)

    def add_columns(
        self, c: Vector, A: Any, lower: Vector = 0.0, upper: Vector = None, names: Any = None
    ) -> None:
        """Append columns with the costs `c` and the entries `A`.

        A vector `A` is one column. So is a dict by row name, which may leave out its zeros.
        """
        self._replace(Editor.add_columns, c, A, lower, upper, names)

    def remove_rows(self, rows: Chosen) -> None:
        """The other rows keep their order."""
        self._replace(Editor.remove_rows, rows)

    def remove_columns(self, columns: Chosen) -> None:
        """The other columns keep their order."""
        self._replace(Editor.remove_columns, columns)

    def _set(self, change: Change, *arguments: Any) -> None:
        """Make a change of vectors in place, so that users' references to them stay good."""
        lp = checked(self)
        for key, new in changed_parts(vars(lp), change, arguments).items():
            if key != "_given" and self._can_change_in_place(key):
                _write_changes(vars(self)[key], vars(lp)[key], new)
            else:
                vars(self)[key] = new
        self._take_names(lp)

    def _replace(self, change: Change, *arguments: Any) -> None:
        lp = checked(self)
        vars(self).update(changed_parts(vars(lp), change, arguments))
        self._take_names(lp)

    def _can_change_in_place(self, key: str) -> bool:
        """Not if the change would be rounded, or show in another attribute, as in an equation
        made by `lp.row_lower = lp.row_upper`.
        """
        vector, others = vars(self)[key], [vars(self)[name] for name in VECTORS if name != key]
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

    if not TYPE_CHECKING:  # a type checker would take it to allow any attribute

        def __setattr__(self, name: str, value: Any) -> None:
            if name not in _ATTRIBUTES and name[:1] != "_" and not hasattr(self, name):
                _warn_if_misspelt(name)
            if self._given and name in NUMERIC and value is not vars(self)[name]:
                self._given = {at: each for at, each in self._given.items() if at[0] != name}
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
    check_parts(vars(twin), is_new=False)
    return twin


def altered(lp: LinearProgram, **attributes: Any) -> LinearProgram:
    """A checked LP with some attributes replaced. It shares the rest with `lp`."""
    twin = _twin(lp)
    vars(twin).update(attributes)
    check_parts(vars(twin), is_new=False)
    return twin


def with_checked(lp: Program, attributes: dict[str, Any]) -> Program:
    """As `altered`, for attributes that are already checked and that fit together."""
    twin = object.__new__(type(lp))
    twin.__dict__.update(lp.__dict__, **attributes)
    return twin


def places(lp: LinearProgram, kind: str) -> Places:
    """What finds the rows or the columns of a checked LP by name."""
    names = lp.row_names if kind == "row" else lp.col_names
    return Places(names, kind, lp.A.shape[kind == "column"])


def _write_changes(vector: Any, old: Floats, new: Floats) -> None:
    """`vector` is a list or an array, whose checked form is `old`."""
    at = np.flatnonzero(new != old)
    if isinstance(vector, list):
        for k in at:
            vector[k] = float(new[k])
    else:
        vector[at] = new[at]


def _twin(lp: Program) -> Program:
    twin = object.__new__(type(lp))
    twin.__dict__.update(lp.__dict__)
    return twin


def _warn_if_misspelt(name: str) -> None:
    from lpsolve.model.misspelling import probably_meant

    if meant := probably_meant(name, _ATTRIBUTES):
        message = f"setting {name!r} does not change the LP: did you mean {meant!r}?"
        warnings.warn(message, stacklevel=3)
