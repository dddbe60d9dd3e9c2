"""Transport and flows."""

from math import isqrt

import numpy as np
from numpy.random import Generator

from benchmarks.generated.builder import INF, Builder, distances, neighbours
from lpsolve import LinearProgram


def optimal_transport(nonzeros: int, rng: Generator) -> LinearProgram:
    """Between two sets of weighted points, at the least squared distance."""
    lp, n = Builder(), isqrt(nonzeros // 2)
    plan, mass = lp.columns((n, n), distances(rng, n, n) ** 2), rng.uniform(1, 9, n)
    lp.put(lp.equations((n, 1), mass[:, None]), plan)
    lp.put(lp.equations(n, rng.permutation(mass)), plan)
    return lp.problem()


def assignment(nonzeros: int, rng: Generator) -> LinearProgram:
    """Each task gets one worker, at whole costs with many ties."""
    lp, n = Builder(), isqrt(nonzeros // 2)
    chosen = lp.columns((n, n), rng.integers(1, 1000, (n, n)), upper=1)
    lp.put(lp.equations((n, 1), 1), chosen)
    lp.put(lp.equations(n, 1), chosen)
    return lp.problem()


def min_cost_flow(nonzeros: int, rng: Generator) -> LinearProgram:
    """On a grid with arcs both ways. The supplies are those of a random flow within capacity."""
    lp, side = Builder(), isqrt(nonzeros // 8)
    edges = neighbours(np.arange(side**2).reshape(side, side))
    tail, head = np.hstack([edges, edges[::-1]])
    capacity = rng.integers(10, 100, len(tail))
    flow = rng.integers(capacity + 1) * (rng.random(len(tail)) < 0.3)
    supply = np.bincount(tail, flow, side**2) - np.bincount(head, flow, side**2)
    arc = lp.columns(len(tail), rng.integers(1, 100, len(tail)), upper=capacity)
    lp.put(lp.equations(side**2, supply)[[tail, head],], arc, [[1], [-1]])
    return lp.problem()


def dc_power_flow(nonzeros: int, rng: Generator) -> LinearProgram:
    """Dispatch on a grid that lacks a quarter of its lines. Unserved load has a high price."""
    lp, side = Builder(), isqrt(int(nonzeros / 8.7))
    buses = side**2
    ends = neighbours(np.arange(buses).reshape(side, side))
    ends = ends[:, rng.random(ends.shape[1]) < 0.75]
    lines, load = ends.shape[1], rng.gamma(2, 15, buses)
    balance, plants = lp.equations(buses, load), rng.permutation(buses)[: buses // 5]
    price, size = rng.uniform(10, 90, len(plants)), rng.uniform(50, 400, len(plants))
    lp.put(balance[plants], lp.columns(len(plants), price, upper=size))
    lp.put(balance, lp.columns(buses, 3000, upper=load))
    limit = rng.uniform(50, 300, lines)
    flow, angle = lp.columns(lines, 0, -limit, limit), lp.columns(buses, 0, -np.pi, np.pi)
    lp.put(balance[ends], flow, [[-1], [1]])
    ohm = lp.equations(lines)
    lp.put(ohm, flow)
    lp.put(ohm, angle[ends], np.outer([-1, 1], 10 ** rng.uniform(2.5, 4, lines)))
    return lp.problem()


def matrix_game(nonzeros: int, rng: Generator) -> LinearProgram:
    """The mixed strategy with the least worst loss, in a zero-sum game with a dense matrix."""
    lp, n = Builder(), isqrt(nonzeros)
    strategy, replies = lp.columns(n), lp.rows(n, upper=0)
    lp.put(replies[:, None], strategy, rng.normal(size=(n, n)))
    lp.put(replies, lp.columns(1, 1, lower=-INF), -1)
    lp.put(lp.equations(1, 1), strategy)
    return lp.problem()


KINDS = optimal_transport, assignment, min_cost_flow, dc_power_flow, matrix_game
