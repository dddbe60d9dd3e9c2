"""The questions that follow a solve: a vertex, its ranges, and why an LP is infeasible."""

from lpsolve.vertex.crossover import crossover

__all__ = ["crossover"]
