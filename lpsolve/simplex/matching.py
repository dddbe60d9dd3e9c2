"""Which of an LP's rows and columns are which of the LP that it was changed from."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from lpsolve.model.editor import Origins
from lpsolve.problem import LinearProgram
from lpsolve.result import Basis, Result
from lpsolve.runtime.arrays import Ints

Names = Sequence[str] | None


def matched(lp: LinearProgram, start: Result | Basis, rows: int, columns: int) -> Origins | None:
    """By name if both have names, and otherwise by position. None if nothing has moved.

    `start` has so many `rows` and `columns`.
    """
    names = (start.row_names, start.col_names) if isinstance(start, Result) else (None, None)
    m, n = lp.A.shape
    if (
        (m, n) == (rows, columns)
        and _agree(lp.row_names, names[0])
        and _agree(lp.col_names, names[1])
    ):
        return None
    return Origins(
        _origins(lp.row_names, m, names[0], rows), _origins(lp.col_names, n, names[1], columns)
    )


def _agree(names: Names, earlier: Names) -> bool:
    return names is None or earlier is None or names == earlier


def _origins(names: Names, size: int, earlier: Names, earlier_size: int) -> Ints:
    shared = min(size, earlier_size)
    if names and earlier and len(earlier) == earlier_size and names[:shared] != earlier[:shared]:
        position = dict(zip(earlier, range(earlier_size), strict=True))
        return np.array([position.get(name, -1) for name in names], np.int32)
    origins = np.arange(size, dtype=np.int32)
    origins[shared:] = -1
    return origins


def carried(earlier: Any, origins: Ints, new: float) -> Any:
    """An earlier vector in the present order. What has no origin gets the value `new`."""
    padded = np.empty(len(earlier) + 1, earlier.dtype)
    padded[:-1], padded[-1] = earlier, new
    return padded.take(origins)
