"""Which nodes of a graph to order last, judged by the distribution of its degrees.

A linking row or column, such as a capacity that serves every hour of a year, is a node with far
more neighbours than the rest. Minimum degree can be misled by such nodes, since it postpones their
neighbours although the top of the factor holds them in any case. But where each part of the graph
meets only a few of them, they are a good guide. The degrees do not tell the two cases apart, so
this module proposes cuts, and the size of the factor decides.
"""

from math import sqrt
from typing import Any

import numpy as np

from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.parameters import (
    DENSE_DEGREE_FACTOR,
    MIN_DEGREE_GAP,
    MIN_DENSE_DEGREE,
    OUTLYING_DEGREE_RATIO,
)


def surely_dense_degree(graph: Graph) -> int:
    """A node with more neighbours than this is dense whatever the others have."""
    return int(max(MIN_DENSE_DEGREE, DENSE_DEGREE_FACTOR * sqrt(graph.size)))


def outlying_degree(graph: Graph, most: int) -> int | None:
    """The lowest cut that leaves only outliers above it, and no more than `most`.

    None if that makes no node dense that is not surely so.
    """
    degrees = _falling_degrees(graph, most)
    return int(degrees[-1]) if len(degrees) > 1 and degrees[0] > degrees[-1] else None


def degree_below_gap(graph: Graph, most: int) -> int | None:
    """The cut at the widest gap between the degrees of those outliers, if they have a wide one."""
    degrees = _falling_degrees(graph, most)
    gaps = degrees[:-1] / np.maximum(degrees[1:], 1)
    is_wide = len(gaps) > 0 and gaps.max() >= MIN_DEGREE_GAP
    return int(degrees[gaps.argmax() + 1]) if is_wide else None


def _falling_degrees(graph: Graph, most: int) -> Any:
    """Of the `most` highest outliers, those that are not surely dense. Then the next lower node."""
    degrees = np.diff(graph.start)
    is_outlier = degrees > max(MIN_DENSE_DEGREE, OUTLYING_DEGREE_RATIO * degrees.mean())
    falling = np.append(np.sort(degrees[is_outlier])[::-1], degrees[~is_outlier].max())[: most + 1]
    return falling[falling <= surely_dense_degree(graph)]
