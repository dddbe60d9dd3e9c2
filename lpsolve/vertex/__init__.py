"""The questions that follow a solve: a vertex, its ranges, and why an LP is infeasible."""

__all__: list[str] = []
