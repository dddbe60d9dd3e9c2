"""What a cold solve is expected to cost, in the work that a `Tableau` counts."""

from lpsolve.problem import LinearProgram
from lpsolve.result import Details
from lpsolve.simplex.parameters import (
    COLD_FIXED_WORK,
    COLD_ITERATION_WORK_PER_SIZE,
    COLD_ITERATIONS,
    COLD_PRESOLVE_WORK_PER_SIZE,
    COLD_WORK_PER_FLOP,
)


def size_of(lp: LinearProgram) -> int:
    return len(lp.c) + len(lp.row_lower) + len(lp.A.data)


def is_tiny(lp: LinearProgram) -> bool:
    """Whether a pivot for each row, each at a pass over the LP, costs less than a cold solve."""
    return len(lp.row_lower) * size_of(lp) <= COLD_FIXED_WORK


def measured_cold_work(lp: LinearProgram, details: Details) -> float:
    """From the details of a cold solve of a similar LP."""
    iterating = COLD_ITERATION_WORK_PER_SIZE * len(details.history) * sum(details.reduced_size)
    presolving = COLD_PRESOLVE_WORK_PER_SIZE * size_of(lp)
    factorising = COLD_WORK_PER_FLOP * details.flops
    return COLD_FIXED_WORK + presolving + iterating + factorising + details._crossover_work


def guessed_cold_work(size: int, factor_work: float) -> float:
    """From the LP's size, and the work of one factorisation of a basis."""
    iteration = max(COLD_ITERATION_WORK_PER_SIZE * size, factor_work)
    return COLD_FIXED_WORK + COLD_PRESOLVE_WORK_PER_SIZE * size + COLD_ITERATIONS * iteration
