"""`steps`: every quantity of every iteration, in the LP's own units and order."""

import warnings
from collections.abc import Generator
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from lpsolve.ipm.interior_point import InteriorPoint
from lpsolve.ipm.kernels.point import Direction, Point
from lpsolve.ipm.lp_terms import Sides, Translation, Vectors
from lpsolve.ipm.settings import Settings, settings_for
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.ipm.stopping import Verdict
from lpsolve.ipm.variant import TEXTBOOK, USUAL, Variant
from lpsolve.problem import LinearProgram, checked
from lpsolve.proof.verification import crossed_limit
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.narrowing import BLAS

MEANINGS = {
    Verdict.DUAL_DIVERGES: "the dual objective grows without limit, so the LP may be infeasible",
    Verdict.PRIMAL_DIVERGES: "the objective improves without limit, so the LP may be unbounded",
    Verdict.STALLED: "the iterates have stalled",
}


@dataclass(frozen=True)
class NewtonDirection:
    """The steps are the longest that keep s, and z, nonnegative, but at most 1."""

    dx: Floats
    ds: Floats
    dy: Floats
    dz: Floats
    primal_step: float
    dual_step: float


@dataclass(frozen=True)
class Iteration:
    """The point `x, s, y, z`, and the step that the method takes from it.

    `s` and `z` have an entry for each finite limit, which `sides` names. `y` and `z` are those of
    a minimisation: an LP that maximises has its costs negated. With a fixed `sigma` there is no
    predictor, so `predictor` and `mu_affine` are None.
    """

    number: int
    sides: tuple[str, ...]
    x: Floats
    s: Floats
    y: Floats
    z: Floats
    mu: float
    predictor: NewtonDirection | None
    mu_affine: float | None
    sigma: float
    corrector: NewtonDirection  # the whole direction, with the predictor in it
    direction: NewtonDirection  # the same, after Gondzio's correctors and refinement
    primal_step: float  # as taken along `direction`
    dual_step: float


def steps(
    lp: LinearProgram,
    textbook: bool = False,
    tolerance: float = 1e-8,
    start: tuple[Any, ...] | None = None,
    **options: Any,
) -> "Steps":
    """Mehrotra's method on `lp`, one `Iteration` at a time. No presolve, and no proof.

    `textbook=True` is the method as published, and otherwise it runs as in `solve`. The other
    keywords each change one part of either: scaling, guarded_start, power, most_sigma, damping,
    correctors, regularisation, restarts, blocking_share, step_fraction, sigma.

    `start` is `(x, y, z)`, with the meanings that they have in an `Iteration`. One number stands
    for a vector of it. `x` must leave every bound and inequality a positive slack, unless the
    slacks `s` are given as a fourth part.

    It ends when the iterates have converged, diverge or stall. The `verdict` of the returned
    generator then says which, and any end but convergence also gives a `RuntimeWarning`.
    """
    known = [field.name for field in fields(Variant)]
    if unknown := sorted(options.keys() - known):
        raise TypeError(f"there is no option {unknown[0]!r}: choose from {', '.join(known)}")
    chosen = replace(TEXTBOOK if textbook else USUAL, **options)
    if not 0 < tolerance < 1:
        raise ValueError(f"tolerance is {tolerance!r}: it must be above 0 and below 1")
    lp = checked(lp).copy()  # the caller's code runs between iterations, and may change its LP
    if reason := crossed_limit(lp):
        raise ValueError(f"the LP has no interior: {reason}")
    return Steps(lp, settings_for(chosen), tolerance, start)


class Steps(Generator[Iteration, None, None]):
    """The generator that `steps` returns.

    `verdict` is "unfinished" until it is exhausted. Then it is "converged", "dual diverges",
    "primal diverges" or "stalled", and `message` says so in a sentence.
    """

    def __init__(self, lp: LinearProgram, settings: Settings, tolerance: float, start: Any) -> None:
        sides = Sides(lp)
        given = None if start is None else sides.checked_start(start)
        self.verdict, self.message = Verdict.GO_ON, ""
        self._iterations = _iterations(lp, settings, tolerance, sides.names, given)

    def __next__(self) -> Iteration:
        try:
            return next(self._iterations)
        except StopIteration as end:
            if end.value is not None:  # only the first time
                self.verdict, self.message = end.value
                if self.verdict != Verdict.CONVERGED:
                    warnings.warn(self.message, RuntimeWarning, stacklevel=2)
            raise StopIteration from None

    def send(self, value: None) -> Iteration:
        return next(self)

    def throw(self, *error: Any) -> Iteration:
        return self._iterations.throw(*error)


def _iterations(
    lp: LinearProgram,
    settings: Settings,
    tolerance: float,
    sides: tuple[str, ...],
    start: Vectors | None,
) -> Generator[Iteration, None, tuple[Verdict, str]]:
    def fill_in_start(form: StandardForm, point: Point) -> None:
        assert start is not None
        Translation(lp, form).write(start, point)

    def record(name: str, d: Direction) -> None:
        dx, ds, dy, dz = terms.read(d)
        directions[name] = NewtonDirection(dx, ds, dy, dz, d.primal_step, d.dual_step)

    with BLAS.narrowed(sum(lp.A.shape)), np.errstate(all="ignore"):
        run = InteriorPoint(lp, settings, tolerance, 1, Clock(), fill_in_start if start else None)
    method, terms = run.method, Translation(lp, run.form)
    method.observer, unit = record, terms.objective_unit
    directions: dict[str, NewtonDirection] = {}
    number, before = 0, Verdict.GO_ON
    # Iterates that seem to diverge may yet turn back, so the run goes on until it stalls.
    while run.verdict not in (Verdict.CONVERGED, Verdict.STALLED):
        with BLAS.narrowed(sum(lp.A.shape)), np.errstate(all="ignore"):
            before, point, mu = run.verdict, terms.read(method.point), method.residuals.mu
            run.iterate()
        if run.failure:
            break
        number += 1
        predictor = directions.get("predictor")
        yield Iteration(
            number, sides, *point, mu * unit,
            predictor, method.mu_affine * unit if predictor else None, method.sigma,
            directions["corrector"], directions["direction"], *method.steps,
        )  # fmt: skip
    return _ending(run, before, number)


def _ending(run: InteriorPoint, before: Verdict, iterations: int) -> tuple[Verdict, str]:
    """`before` is the verdict on the last iterate but one."""
    if run.verdict == Verdict.CONVERGED:
        return run.verdict, f"the method converged in {iterations} iterations"
    verdict = Verdict.STALLED if before == Verdict.GO_ON else before
    last = run.progress(iterations)
    return verdict, (
        f"the method has not converged in {iterations} iterations: "
        f"{'; '.join(filter(None, [MEANINGS[verdict], run.failure]))} (relative primal residual "
        f"{last.primal_residual:.1e}, dual residual {last.dual_residual:.1e}, gap {last.gap:.1e})"
    )
