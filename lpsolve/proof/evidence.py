"""What the attempts at an LP have found, and which status that proves."""

from functools import cached_property
from typing import Any

import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.proof.accuracy import cancellation, is_closed, meets_rows, worth_of_rounding
from lpsolve.proof.candidates import Candidate, DualRay, FeasiblePoint, PrimalRay, Solution
from lpsolve.proof.judging import Checked, CheckedOptimum, Judge, is_narrow
from lpsolve.proof.verification import PROOF_TOLERANCE, measured
from lpsolve.result import Result, Status
from lpsolve.runtime.clock import Clock

NOTHING = Checked(np.empty(0))
TIE = 1.01  # residuals this close are equal; the later point wins, since more work went into it


class Evidence:
    """Checks each candidate, and keeps the best of each kind."""

    best: CheckedOptimum | None = None
    latest: CheckedOptimum | None = None
    error = np.inf  # the worst residual of the best point
    feasible = farkas = ray = NOTHING
    pivoted: Candidate | None = None  # the latest candidate with a basis
    changed: Any = None  # a better conditioned form of the LP, and a good point of it
    exact: Result | None = None  # what rational arithmetic has proven
    _narrow: Result | None = None  # and what it has proven only by the data's rounding
    _is_tolerated = False  # the doubt about the best point

    def __init__(self, lp: LinearProgram, tolerance: float, clock: Clock | None = None) -> None:
        self.lp, self.tolerance, self._clock = lp, tolerance, clock

    @cached_property
    def judge(self) -> Judge:
        return Judge(self.lp, self.tolerance, self._clock)

    def offer(self, candidate: Candidate) -> None:
        if candidate.basis is not None:
            self.pivoted = candidate
        match candidate:
            case Solution():
                self._offer_optimum(self.judge.optimum(candidate))
            case FeasiblePoint():
                self.feasible = _better(self.feasible, self.judge.feasible(candidate))
            case DualRay(y):
                self.farkas = _better(self.farkas, self.judge.infeasible(y, candidate.dy))
            case PrimalRay(d):
                self.ray = _better(self.ray, self.judge.improving(d))

    def _offer_optimum(self, new: CheckedOptimum) -> None:
        point, old, error = new.solution, self.best, 0.0
        if not new.holds:
            as_result = Result(Status.OPTIMAL, x=point.x, y=point.y, z=point.z)
            gap = min(new.gap.gap / (1 + abs(new.gap.objective)), 1.0)
            error = max(measured(self.lp, as_result, False).worst, point.gap, gap)
        if new.is_feasible and not self.feasible.holds:
            self.feasible = Checked(point.x, True, new.doubt)
        self.latest = new
        if old is None or (_rank(new), -error) >= (_rank(old), -TIE * self.error):
            self.best, self.error = new, error

    def offer_exact(self, result: Result) -> None:
        """Take an answer whose fractions have passed the exact check.

        An LP that is infeasible or unbounded only by the rounding of its data may yet have an
        optimum that holds. So such a ray is set aside, until `accept_narrow_ray`.
        """
        if is_narrow(self.judge.checker, result, self.feasible.vector):
            self._narrow = result
        else:
            self._take_exact(result)

    def accept_narrow_ray(self) -> None:
        if self._narrow is not None and self.status() is None:
            self._take_exact(self._narrow)

    def _take_exact(self, result: Result) -> None:
        self.exact = result
        if result.status == Status.OPTIMAL:
            assert result.x is not None and result.y is not None and result.z is not None
            self.pivoted = Solution(result.x, result.y, result.z, basis=result.basis)
            point, prices = self.judge.checker.point(result.x), self.judge.checker.prices(result.y)
            terms = self.judge.checker.gap(point, prices).terms
            result.message = cancellation(terms, result.objective, self.tolerance)
        elif measured(self.lp, result, True).worst > PROOF_TOLERANCE:
            self._choose_floats(result)

    def _choose_floats(self, result: Result) -> None:
        """Rounding has spoilt an exact ray. Put in one whose floats pass, if one is at hand."""
        if result.dual_ray is not None:
            self.offer(DualRay(result.dual_ray))
            result.dual_ray = self.farkas.vector if self.farkas.holds else result.dual_ray
        elif result.primal_ray is not None:
            self.offer(PrimalRay(result.primal_ray))
            result.primal_ray = self.ray.vector if self.ray.holds else result.primal_ray

    def candidates(self) -> list[Candidate]:
        """The best of each kind, as polished."""
        kinds = (FeasiblePoint, self.feasible), (DualRay, self.farkas), (PrimalRay, self.ray)
        found: list[Candidate] = [kind(checked.vector) for kind, checked in kinds if checked.holds]
        return found if self.best is None else [self.best.solution, *found]

    def status(self) -> Status | None:
        """The status that is proven, if any is."""
        return self._verdict()[0]

    def is_settled(self) -> bool:
        """Whether a status is proven, and no doubt makes more work worth while."""
        status, doubt = self._verdict()
        return status is not None and (not doubt or self._is_tolerated)

    def put_up_with_rounding(self) -> None:
        """Settle for an optimum whose only doubt is one of the data, and is small beside 1.

        That doubt is common where the objective is near zero, and no other start would remove it.
        """
        best, checker, tolerance = self.best, self.judge.checker, self.tolerance
        if best is None or self._verdict() != (Status.OPTIMAL, best.doubt) or not best.doubt:
            return
        point = checker.point(best.solution.x, best.solution.dx)
        is_accurate = meets_rows(checker, point, tolerance) == (True, "")
        is_small = worth_of_rounding(best.gap) <= tolerance * (1 + abs(best.gap.objective))
        if is_accurate and is_closed(best.gap, tolerance) and is_small:
            self._is_tolerated = True

    def _verdict(self) -> tuple[Status | None, str]:
        """A Farkas vector needs no tolerance, so it overrules a point, which does."""
        if self.exact is not None:
            return self.exact.status, ""
        if self.farkas.holds and not self.farkas.doubt:
            return Status.INFEASIBLE, ""
        if self.feasible.holds and self.ray.holds and not self.ray.doubt:
            return Status.UNBOUNDED, self.feasible.doubt
        if self.best is not None and self.best.holds:
            return Status.OPTIMAL, self.best.doubt
        if self.feasible.holds and self.ray.holds:
            return Status.UNBOUNDED, self.ray.doubt
        if self.farkas.holds and not self.feasible.holds:
            return Status.INFEASIBLE, self.farkas.doubt
        return None, ""

    def result(self, otherwise: Status) -> Result:
        """The status that is proven, or else the best point with the status `otherwise`.

        The verification holds the verdict on the very vectors of the result.
        """
        lp, (status, doubt) = self.lp, self._verdict()
        if self.exact is not None:
            result, holds = self.exact, True
        elif status == Status.INFEASIBLE:
            result, holds = Result(status, dual_ray=self.farkas.vector), self.farkas.holds
        elif status == Status.UNBOUNDED:
            limit = np.inf if lp.maximize else -np.inf
            result = Result(status, limit, self.feasible.vector, primal_ray=self.ray.vector)
            holds = self.feasible.holds and self.ray.holds
        else:
            result, holds = self._best_point(status or otherwise)
        result.verification = measured(lp, result, holds, keeps_activity=True)
        if status is None:
            worst = result.verification.worst
            result.message = f"the best point is not proven: its largest residual is {worst:.1e}"
            if self.best is not None and self.best.doubt:
                result.message += f"; {self.best.doubt}"
        elif doubt:
            result.message = "; ".join(filter(None, [result.message, doubt]))
        return result

    def _best_point(self, status: Status) -> tuple[Result, bool]:
        if self.best is None:
            self.offer(Solution(np.zeros_like(self.lp.c), np.zeros(self.lp.A.shape[0]), self.lp.c))
        assert self.best is not None
        point, gap = self.best.solution, self.best.gap
        result = Result(status, gap.objective, point.x, point.y, point.z)
        if status == Status.OPTIMAL:
            result.basis = point.basis
            result.message = cancellation(gap.terms, gap.objective, self.tolerance)
        return result, self.best.holds


def _rank(checked: Checked | CheckedOptimum) -> int:
    return checked.holds + (checked.holds and not checked.doubt)


def _better(old: Checked, new: Checked) -> Checked:
    return new if _rank(new) >= max(_rank(old), 1) else old
