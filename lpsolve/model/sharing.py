"""Let one large LP use another's vectors where they are equal, so that memory holds them once."""

from typing import Any

import numpy as np

VECTORS = "c", "col_lower", "col_upper", "row_lower", "row_upper"
# A choice. The vectors of fewer rows and columns take under 2.4 MB, which is not worth comparing.
MIN_SHARED_LINES = 100_000


def share_vectors(lp: Any, source: Any) -> bool:
    """Put each vector of `source` in the place of an equal one of the checked `lp`.

    Returns whether there was one. If so, `lp` must not outlive a change of `source`.
    """
    if len(lp.c) + len(lp.row_lower) < MIN_SHARED_LINES:
        return False
    own, others = vars(lp), vars(source)
    equal = [key for key in VECTORS if _can_replace(others[key], own[key])]
    own.update({key: others[key] for key in equal})
    return bool(equal)


def _can_replace(other: Any, own: Any) -> bool:
    """The compiled loops need an array of floats without gaps, and one that may be written."""
    is_plain = type(other) is np.ndarray and other.dtype == np.float64 and other.flags.carray
    return is_plain and np.array_equal(other, own)
