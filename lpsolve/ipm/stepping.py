"""`steps`: every quantity of every iteration, in the LP's own units and order."""

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from lpsolve.ipm.interior_point import InteriorPoint
from lpsolve.ipm.kernels.point import Direction, Point
from lpsolve.ipm.settings import Settings, System
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.ipm.stopping import Verdict
from lpsolve.ipm.variant import TEXTBOOK, USUAL, Variant
from lpsolve.problem import LinearProgram, checked
from lpsolve.proof.verification import crossed_limit
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.narrowing import BLAS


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
    a minimisation: an LP that maximises has its costs negated.
    """

    number: int
    sides: tuple[str, ...]
    x: Floats
    s: Floats
    y: Floats
    z: Floats
    mu: float
    predictor: NewtonDirection
    mu_affine: float
    sigma: float
    corrector: NewtonDirection  # the whole direction, with the predictor in it
    direction: NewtonDirection  # the same, after Gondzio's correctors and refinement
    primal_step: float  # as taken along `direction`
    dual_step: float


def steps(
    lp: LinearProgram, textbook: bool = False, tolerance: float = 1e-8, **options: Any
) -> Iterator[Iteration]:
    """Mehrotra's method on `lp`, one `Iteration` at a time. No presolve, and no proof.

    `textbook=True` is the method as published, and otherwise it runs as in `solve`. The other
    keywords each change one part of either: scaling, guarded_start, power, most_sigma, damping,
    correctors, regularisation, restarts, blocking_share, step_fraction.

    It ends when the iterates have converged, diverge or stall.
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
    settings = Settings(variant=chosen)
    if not chosen.regularisation:  # only the normal equations can be factorised without it
        settings = replace(
            settings, system=System.NORMAL, primal_regularisation=0.0, relative_regularisation=0.0
        )
    return _iterations(lp, settings, tolerance)


def _iterations(lp: LinearProgram, settings: Settings, tolerance: float) -> Iterator[Iteration]:
    with BLAS.narrowed(sum(lp.A.shape)), np.errstate(all="ignore"):
        run = InteriorPoint(lp, settings, tolerance, 1, Clock())
    method, recorder = run.method, _Recorder(lp, run.form)
    method.observer = recorder.note
    number = 0
    while run.verdict == Verdict.GO_ON:
        x, s, y, z = recorder.vectors(method.point, recorder.fixed)
        mu = method.residuals.mu * recorder.objective_unit
        recorder.directions.clear()
        with BLAS.narrowed(sum(lp.A.shape)), np.errstate(all="ignore"):
            run.iterate()
        if "direction" not in recorder.directions:
            return
        number += 1
        yield Iteration(
            number, recorder.sides, x, s, y, z, mu,
            mu_affine=method.mu_affine * recorder.objective_unit, sigma=method.sigma,
            primal_step=method.steps[0], dual_step=method.steps[1], **recorder.directions,
        )  # fmt: skip


class _Recorder:
    """Undoes the standard form's scaling and order. Lower limits come first, columns first."""

    def __init__(self, lp: LinearProgram, form: StandardForm) -> None:
        self.form, self.objective_unit = form, form.primal_scale * form.dual_scale
        self.fixed = np.where(lp.col_lower == lp.col_upper, lp.col_lower, 0.0)
        self.directions: dict[str, NewtonDirection] = {}
        variable = np.asarray(form.origin)[np.asarray(form.column)]
        upper = np.arange(form.sides) >= form.lower_sides
        self.order = np.lexsort((variable, upper))
        self.sides = tuple(_side_name(lp, variable[k], upper[k]) for k in self.order)

    def note(self, name: str, d: Direction) -> None:
        vectors = self.vectors(d, np.zeros_like(self.fixed))
        self.directions[name] = NewtonDirection(*vectors, d.primal_step, d.dual_step)

    def vectors(self, v: Point | Direction, fixed: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        form = self.form
        unit, origin, row = map(np.asarray, (form.x_unit, form.origin, form.new_row))
        x, y = fixed.copy(), np.zeros(len(row))
        is_column = origin < len(x)
        x[origin[is_column]] = (np.asarray(v.x) / unit)[is_column]
        y[row >= 0] = np.asarray(v.y) * np.asarray(form.row_unit) * self.objective_unit
        unit = unit[np.asarray(form.column)]
        s, z = np.asarray(v.s) / unit, np.asarray(v.z) * unit * self.objective_unit
        return x, s[self.order], y, z[self.order]


def _side_name(lp: LinearProgram, variable: int, upper: bool) -> str:
    j, i = variable, variable - len(lp.c)
    if i < 0:
        name, limits = lp.col_name(j), (lp.col_lower[j], lp.col_upper[j])
    else:
        name, limits = lp.row_name(i), (lp.row_lower[i], lp.row_upper[i])
    return f"{name} <= {limits[1]:g}" if upper else f"{name} >= {limits[0]:g}"
