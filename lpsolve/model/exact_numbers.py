"""Numbers that a float cannot hold: fractions, decimals, big integers and a file's long numbers.

An LP holds floats. For `exact=True` it also remembers where each such number went. To find that
place through labels, changes and file formats, the work is done a second time, with a float of its
own standing in for each such number. Where the two LPs differ, the stand-in tells the number.
An LP that was given only floats is never built twice.
"""

import math
import numbers
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import Any

import numpy as np
import scipy.sparse as sp

from lpsolve.model.labels import is_from

NUMERIC = "A", "c", "col_lower", "col_upper", "row_lower", "row_upper", "offset"
ALL_INTEGERS = 2**53  # a float holds every integer up to this

Place = tuple[str, tuple[int, ...]]  # an attribute, and the index in it
# For each place: the float that stands there, and the number that was given. The number is None
# if the float was computed from it, as when a file's repeated entries are summed.
Given = dict[Place, tuple[float, Fraction | None]]


class StandIns:
    """Gives each number a float of its own. It lies near, so that it passes the same checks."""

    def __init__(self) -> None:
        self.numbers: dict[float, Fraction] = {}  # by the size of their stand-in
        self._floats: dict[Fraction, float] = {}

    def of(self, number: Fraction) -> float:
        size = abs(number)
        if size not in self._floats:
            near = max(float(size), 1e-300) * (1 - 2**-20 - 2**-50 * len(self.numbers))
            while near in self.numbers:
                near = math.nextafter(near, 0)
            self._floats[size], self.numbers[near] = near, size
        return self._floats[size] if number > 0 else -self._floats[size]

    def put_in(self, argument: Any) -> Any:
        """A copy of a scalar, vector or matrix, with stand-ins. If it needs none, itself.

        The argument must have passed the checks on input.
        """
        if isinstance(argument, Mapping) and not sp.issparse(argument):
            values = list(argument.values())
            new = self.put_in(values)
            return argument if new is values else dict(zip(argument, new, strict=True))
        if sp.issparse(argument):
            return self._put_in_sparse(argument)
        if is_from("xarray", "DataArray", argument) and argument.ndim in (1, 2):
            table = argument.to_pandas()
            new = self.put_in(table)
            return argument if new is table else new
        if not _may_hold_exact(argument):
            return argument
        is_table = is_from("pandas", "Series", argument) or is_from("pandas", "DataFrame", argument)
        entries = np.array(argument.astype(object) if is_table else argument, object, order="C")
        flat = entries.reshape(-1)
        found = {k: exact for k, entry in enumerate(flat) if (exact := _if_rounded(entry))}
        if not found:
            return argument
        flat[list(found)] = list(map(self.of, found.values()))
        if is_table:
            return type(argument)(entries, *argument.axes)
        if is_from("polars", "DataFrame", argument):
            return type(argument)(entries.astype(float), schema=argument.columns, orient="row")
        return entries[()]

    def _put_in_sparse(self, matrix: Any) -> Any:
        if matrix.dtype.kind not in "iu" or matrix.dtype.itemsize < 8 or matrix.ndim != 2:
            return matrix
        entries = matrix.tocoo()
        data = self.put_in(entries.data)
        if data is entries.data:
            return matrix
        return sp.coo_array((data.astype(float), (entries.row, entries.col)), shape=entries.shape)

    def put_back(self, parts: dict[str, Any], given: Given) -> dict[str, Any]:
        """The attributes of a checked LP, with stand-ins for the numbers that it was given."""
        new: dict[str, Any] = parts | {key: np.array(parts[key]) for key in NUMERIC if key != "A"}
        new["A"] = parts["A"].tolil()
        for (key, index), number in in_force(parts, given):
            new[key][index] = self.of(number) if number else unknown_near(new[key][index])
        return new | {"A": new["A"].tocsc(), "offset": float(new["offset"])}

    def find(self, rounded: Mapping[str, Any], standing_in: Mapping[str, Any]) -> Given:
        """From the attributes of two checked LPs, of which the second was built with stand-ins."""
        given: Given = {}
        for key in NUMERIC:
            for index, value, stand_in in _differences(rounded[key], standing_in[key]):
                number = self.numbers.get(abs(stand_in))
                given[key, index] = value, (-number if number and stand_in < 0 else number)
        return given


def unknown_near(value: float) -> float:
    """A float that differs from `value` and is no stand-in, so that its place is found as None."""
    return value * (1 - 2**-21) or 2e-300


def in_force(parts: Mapping[str, Any], given: Given) -> Iterator[tuple[Place, Fraction | None]]:
    """The given numbers whose floats have not been edited since."""
    for (key, index), (value, number) in given.items():
        held = parts[key] if key == "A" else np.asarray(parts[key])
        is_inside = all(k < size for k, size in zip(index, held.shape, strict=True))
        if is_inside and held[index] == value:
            yield (key, index), number


def are_floats(*arguments: Any) -> bool:
    """Whether floats hold all these for certain. It is quick, and does not look inside a list."""
    for each in arguments:
        if type(each) is np.ndarray or type(each) is sp.csc_array:
            if each.dtype.char != "d":
                return False
        elif type(each) is int:
            if abs(each) > ALL_INTEGERS:
                return False
        elif not (type(each) is float or each is None or each is ...):
            return False
    return True


def _may_hold_exact(argument: Any) -> bool:
    if are_floats(argument):
        return False
    values = np.asarray(argument)
    if values.dtype.kind not in "iuf":
        return values.dtype.kind == "O"
    sizes = np.abs(values, dtype=float)  # a list's integers may have become floats by now
    return bool(sizes.max(initial=0.0, where=sizes < math.inf) >= ALL_INTEGERS)


def _if_rounded(entry: Any) -> Fraction | None:
    """The number, unless the shortest decimal of its float says the same."""
    if isinstance(entry, numbers.Rational):
        number = Fraction(int(entry.numerator), int(entry.denominator))
    elif is_from("decimal", "Decimal", entry) and entry.is_finite():
        number = Fraction(entry)
    else:
        return None
    return None if number == Fraction(repr(float(number))) else number


def _differences(first: Any, second: Any) -> Iterator[tuple[tuple[int, ...], float, float]]:
    """Each index at which two scalars, vectors or sparse matrices differ, and their values."""
    if sp.issparse(first):
        places = (first != second).nonzero()
    elif np.ndim(first):
        places = np.nonzero(first != second)
    else:
        yield from [((), first, second)] * (first != second)
        return
    if len(places[0]):
        indices = zip(*(axis.tolist() for axis in places), strict=True)
        yield from zip(indices, first[places].tolist(), second[places].tolist(), strict=True)
