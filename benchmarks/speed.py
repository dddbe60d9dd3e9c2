"""Solve times beside the other solvers', and where our own time goes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from statistics import fmean

from benchmarks import solvers
from benchmarks.solvers import HIGHS_ENGINES
from benchmarks.timing import METHOD, PATIENCE, Answer, Timed, best_of_three, each_lp
from lpsolve import LinearProgram
from lpsolve.experiment.datasets import Case
from lpsolve.experiment.figures import shifted_mean
from lpsolve.experiment.measure import summarise
from lpsolve.experiment.records import Reference
from lpsolve.experiment.tables import Table, milliseconds
from lpsolve.runtime.child import Child

US, BEST = "lpsolve", "best HiGHS"
STAGES = {
    "presolve": "presolve",
    "ipm": "interior point",
    "postsolve": "postsolve and proof",
    "crossover": "crossover",
}


@dataclass
class Race:
    """One LP, and each solver's time and answer on it."""

    name: str
    reference: Reference
    stages: dict[str, float]
    runs: dict[str, Timed[Answer]] = field(default_factory=dict)

    def seconds(self, solver: str) -> float:
        return self.runs[solver].seconds


def solve_times(
    cases: Sequence[Case], limit: float, with_piqp: bool, wrong: list[str]
) -> Iterator[Table]:
    races = []
    with Child() as worker:
        for case, lp in each_lp("speed", cases):
            race = _our_race(case, lp, limit, False, wrong)
            model, allowed = solvers.highs_model(lp), limit
            for label, engine in HIGHS_ENGINES.items():
                race.runs[label] = best_of_three(solvers.highs, model, engine, allowed)
                allowed = min(limit, PATIENCE * race.seconds("IPX") + 1)
            race.runs[BEST] = race.runs[min(HIGHS_ENGINES, key=race.seconds)]
            if with_piqp:
                race.runs["PIQP"] = solvers.piqp_within(min(limit, allowed + 3), worker, lp)
            races.append(race)
    yield _by_lp("Solve times", races)
    yield _losses("Where the best HiGHS engine is faster", races, BEST)
    yield _stages("Where our time goes", races)
    note = (
        f"HiGHS runs with presolve and without crossover. Simplex and HiPO are stopped at "
        f"{PATIENCE} times IPX's time plus 1 s, and PIQP 3 s later; that counts as their time."
    )
    yield _summary("Speed", note, races)


def beside_the_best(
    cases: Sequence[Case], limit: float, fastest: dict[str, str], wrong: list[str]
) -> Iterator[Table]:
    """The ratio to the best engine alone, without waiting for the slower ones."""
    races = []
    for case, lp in each_lp("speed", cases):
        race = _our_race(case, lp, limit, False, wrong)
        model, best = solvers.highs_model(lp), Timed(limit, Answer("stopped"))
        for label in [fastest[case.name]] if case.name in fastest else HIGHS_ENGINES:
            run = best_of_three(solvers.highs, model, HIGHS_ENGINES[label], best.seconds)
            if run.value.agrees(race.reference) and run.seconds < best.seconds:
                best = run
        race.runs[BEST] = best
        races.append(race)
    yield _by_lp("Solve times", races)
    yield _losses("Where the best HiGHS engine is faster", races, BEST)
    note = (
        "HiGHS runs with presolve and without crossover. Where its fastest engine is known, only "
        "that one runs. Otherwise each is stopped at the best time so far. If none reaches the "
        "answer, the time limit counts."
    )
    yield _summary("Speed", note, races)


def vertex_times(cases: Sequence[Case], limit: float, wrong: list[str]) -> Iterator[Table]:
    races, peer = [], "IPX with crossover"
    for case, lp in each_lp("vertex", cases):
        race = _our_race(case, lp, limit, True, wrong)
        race.runs[peer] = best_of_three(solvers.highs, solvers.highs_model(lp), "ipx", limit, "on")
        races.append(race)
    yield _losses(f"Where {peer} is faster than vertex=True", races, peer)
    yield _stages("Where our time goes with vertex=True", races)
    yield _summary("Speed to a vertex", "An optimum of ours with no basis is wrong here.", races)


def _our_race(case: Case, lp: LinearProgram, limit: float, vertex: bool, wrong: list[str]) -> Race:
    seconds, result = best_of_three(solvers.ours, lp, limit, vertex)
    run = summarise(result)
    fault = run.fault(case.reference)
    if not fault and vertex and result.status == "optimal" and result.basis is None:
        fault = "no basis"
    if fault:
        wrong.append(f"{case.name}: {fault}")
    proven = Reference(run.status, run.objective if run.status == "optimal" else None)
    race = Race(case.name, case.reference or proven, {s: result.timings[s] for s in STAGES})
    race.stages["other"] = max(seconds - sum(race.stages.values()), 0.0)
    answer = Answer("wrong" if fault else run.status, result.objective, result.iterations)
    race.runs[US] = Timed(limit if fault else seconds, answer)
    return race


def _by_lp(title: str, races: Sequence[Race]) -> Table:
    def cell(race: Race, solver: str) -> str:
        mark = "" if race.runs[solver].value.agrees(race.reference) else "?"
        return mark + milliseconds(race.seconds(solver))

    rows = [[race.name, *(cell(race, solver) for solver in race.runs)] for race in races]
    note = "In milliseconds. A ? marks a run that did not reach the reference answer."
    return Table(title, note, ["LP", *races[0].runs], rows)


def _summary(title: str, note: str, races: Sequence[Race]) -> Table:
    def row(solver: str) -> list[str]:
        seconds = [race.seconds(solver) for race in races]
        answers = [r.runs[solver].value for r in races if r.runs[solver].value.agrees(r.reference)]
        counted = answers and solver not in ("simplex", BEST)
        wins = sum(race.seconds(US) < race.seconds(solver) for race in races)
        against = [f"{ours / shifted_mean(seconds):.2f}", str(wins)] if solver != US else []
        return [
            solver,
            str(len(answers)),
            f"{fmean(max(answer.iterations, 0) for answer in answers):.1f}" if counted else "",
            f"{sum(seconds):.2f}",
            milliseconds(shifted_mean(seconds)),
            *against,
        ]

    ours = shifted_mean(race.seconds(US) for race in races)
    header = ["solver", f"right of {len(races)}", "mean iterations", "total s", "shifted mean ms"]
    return Table(
        title,
        f"{METHOD} The mean is geometric, shifted by 10 ms. {note} A wrong answer of ours costs "
        "the whole time limit. Ours must be proven and within 1e-8; the others' only within 1e-6.",
        [*header, "our time to theirs", "LPs we win"],
        [row(solver) for solver in races[0].runs],
    )


def _losses(title: str, races: Sequence[Race], peer: str) -> Table:
    def ratio(race: Race) -> float:
        return race.seconds(US) / race.seconds(peer)

    rows = [
        [
            race.name,
            next(name for name, run in race.runs.items() if run is race.runs[peer]),
            *(milliseconds(race.seconds(solver)) for solver in (US, peer)),
            f"{ratio(race):.2f}",
        ]
        for race in sorted(races, key=ratio, reverse=True)
        if ratio(race) > 1
    ]
    header = ["LP", "engine", "our ms", "its ms", "ratio"]
    return Table(title, f"{len(rows)} of {len(races)} LPs.", header, rows, text_columns=2)


def _stages(title: str, races: Sequence[Race]) -> Table:
    total = sum(sum(race.stages.values()) for race in races)
    rows = [
        [
            STAGES.get(stage, stage),
            f"{seconds:.3f}",
            f"{seconds / total:.1%}",
            f"{fmean(race.stages[stage] / sum(race.stages.values()) for race in races):.1%}",
        ]
        for stage in races[0].stages
        if (seconds := sum(race.stages[stage] for race in races))
    ]
    note = "The largest LPs rule the share of the total. In the mean share, each LP counts alike."
    return Table(title, note, ["stage", "total s", "share of total", "mean share"], rows)
