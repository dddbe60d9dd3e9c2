"""What the experiment measures. These classes are also the stored format: see store.py."""

import functools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar, cast

from lpsolve.experiment.rule_sets import STANDARD, label, names_of

OBJECTIVE_TOLERANCE = 1e-8

Method = TypeVar("Method", bound=Callable[..., Any])


def _accepts_way(method: Method) -> Method:
    """Lets `way=` stand for `rule_set=`, as programs written against release 996723b have it."""

    @functools.wraps(method)
    def either(*arguments: Any, **keywords: Any) -> Any:
        renamed = {"rule_set": keywords.pop("way")} if "way" in keywords else {}
        return method(*arguments, **keywords, **renamed)

    return cast(Method, either)


@dataclass(frozen=True)
class Settings:
    """What is compared, and how it is timed.

    repeat:       the fewest solves of each LP with each rule set.
    time_limit:   seconds for one solve.
    threads:      the most that a solve may use. With 1, processor time is measured.
    rule_sets:    each as `[NAME=]RULES`, such as "lean=all,-sparsify". The first is the baseline.
    repeat_time:  the seconds that each rule set may spend on further solves of an LP, until the
                  speed-ups are steady. With 0, there are exactly `repeat` solves.
    method:       "ipm", or "textbook" for Mehrotra's method as published.
    engine:       of the Cholesky factor, as `solve` takes it.
    """

    repeat: int = 1
    time_limit: float = 300.0
    threads: int | None = None
    rule_sets: Sequence[str] = tuple(STANDARD)
    repeat_time: float = 0.1
    method: str = "ipm"
    engine: str | None = None

    def __post_init__(self) -> None:
        if self.repeat < 1:
            raise ValueError(f"repeat is {self.repeat}: it must be at least 1")
        if not 0 < self.time_limit < math.inf:
            raise ValueError(f"the time limit is {self.time_limit}: it must be positive and finite")
        if self.threads is not None and self.threads < 1:
            raise ValueError(f"threads is {self.threads}: it must be at least 1")
        if not 0 <= self.repeat_time < math.inf:
            raise ValueError(f"the repeat time is {self.repeat_time}: it must be finite, 0 or more")
        names_of(self.rule_sets)
        object.__setattr__(self, "rule_sets", tuple(self.rule_sets))


@dataclass(frozen=True)
class Reference:
    """The answer that an LP is known to have."""

    status: str
    objective: float | None = None


@dataclass(frozen=True)
class Size:
    rows: int
    columns: int
    nonzeros: int
    slacks: int | None = None  # the further columns of the form Ax = b; None if not counted

    def with_slacks(self) -> "Size":
        if self.slacks is None:
            raise ValueError("these results are from a version that did not count slack columns")
        return Size(self.rows, self.columns + self.slacks, self.nonzeros + self.slacks, 0)


@dataclass(frozen=True)
class RuleWork:
    """How often a rule fired, what it removed, and what it cost."""

    fired: int
    rows: int
    columns: int
    nonzeros: int
    seconds: float


@dataclass(frozen=True)
class Run:
    """One LP with one rule set. `status` is the solver's, or "error" if it returned nothing."""

    status: str
    message: str = ""
    proven: bool = False
    objective: float | None = None
    residuals: dict[str, float] = field(default_factory=dict)
    iterations: int = 0
    seconds: dict[str, float] = field(default_factory=dict)  # presolve, ipm, postsolve, total
    reduced: Size | None = None
    factor_nonzeros: int = 0
    engine: str = ""
    recovery: list[str] = field(default_factory=list)
    rules: dict[str, RuleWork] = field(default_factory=dict)
    flops: float | None = None  # of the Cholesky factorisations; None if they were not counted
    samples: tuple[float, ...] = ()  # the total seconds in each round of solves
    lost: str = ""  # what an invalid reduction lost, and how that showed; else empty

    def objective_error(self, reference: Reference | None) -> float | None:
        if reference is None or reference.objective is None or self.objective is None:
            return None
        return abs(self.objective - reference.objective) / (1 + abs(reference.objective))

    def fault(self, reference: Reference | None) -> str:
        """Why the run is a failure, in a few words; empty if its answer is right."""
        if self.lost:
            return "invalid rules"
        if not self.proven:
            return self.status
        if reference is not None and self.status != reference.status:
            return f"{self.status}, not {reference.status}"
        if (self.objective_error(reference) or 0.0) > OBJECTIVE_TOLERANCE:
            return "wrong objective"
        return ""


@dataclass(frozen=True)
class Record:
    """One LP with every rule set. `sha256` is that of its file; `size` is None if it is unread."""

    name: str
    sha256: str
    reference: Reference | None
    size: Size | None
    runs: dict[str, Run]

    @_accepts_way
    def fault(self, rule_set: str) -> str:
        return self.runs[rule_set].fault(self.reference)

    def right(self, *rule_sets: str) -> bool:
        return all(name in self.runs and not self.fault(name) for name in rule_sets)

    @_accepts_way
    def total(self, rule_set: str) -> float:
        return self.runs[rule_set].seconds["total"]

    @_accepts_way
    def speed_up(self, rule_set: str, baseline: str = "none") -> float | None:
        """How many times faster than with `baseline`, if both answers are right."""
        if not self.right(baseline, rule_set):
            return None
        return self.total(baseline) / self.total(rule_set)


@dataclass(frozen=True)
class Experiment:
    """The records of some LPs, with the conditions under which all of them were measured."""

    settings: Settings
    environment: dict[str, str]
    records: list[Record]
    counts_slacks: bool = False  # in its sizes; see `with_slacks`

    @property
    def rule_sets(self) -> list[str]:
        """Their names, which are the keys of each record's `runs`."""
        return names_of(self.settings.rule_sets)

    @property
    def baseline(self) -> str:
        """The rule set that speed-ups are measured against."""
        return self.rule_sets[0]

    def comparable(self) -> list[Record]:
        """The LPs that are solved correctly with every rule set. Means cover only these."""
        rule_sets = self.rule_sets
        return [record for record in self.records if record.right(*rule_sets)]

    def losses(self, rule_set: str) -> list[Record]:
        """The LPs whose answer the rules have lost. One is enough to make them invalid."""
        return [record for record in self.records if record.runs[rule_set].lost]

    def title(self, rule_set: str) -> str:
        """What a table or a plot calls the rule set."""
        return label(rule_set) + " (invalid)" * bool(self.losses(rule_set))

    def with_slacks(self) -> "Experiment":
        """The same, with a slack column and its entry for each inequality in every size."""

        def counted(record: Record) -> Record:
            runs = {
                name: replace(run, reduced=run.reduced and run.reduced.with_slacks())
                for name, run in record.runs.items()
            }
            return replace(record, size=record.size and record.size.with_slacks(), runs=runs)

        return replace(self, records=list(map(counted, self.records)), counts_slacks=True)
