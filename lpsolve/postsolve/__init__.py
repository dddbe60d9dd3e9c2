"""Carry an answer for the reduced LP back to the original."""

from lpsolve.arrays import Floats
from lpsolve.presolve import Presolved

__all__ = ["postsolve", "restore_dual_ray", "restore_primal_ray"]


def postsolve(presolved: Presolved, x: Floats, y: Floats) -> tuple[Floats, Floats, Floats]:
    return x, y, presolved.original.c - presolved.original.A.T @ y


def restore_dual_ray(presolved: Presolved, y: Floats) -> Floats:
    return y


def restore_primal_ray(presolved: Presolved, d: Floats) -> Floats:
    return d
