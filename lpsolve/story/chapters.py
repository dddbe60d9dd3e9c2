"""The parts of a story, in order: the LP, the steps, what is left, the way back, the answer."""

from collections.abc import Callable, Iterator
from dataclasses import astuple

from lpsolve.analysis.verify import verify
from lpsolve.model.algebra import lp_text
from lpsolve.postsolve.results import restored
from lpsolve.postsolve.undo import Answer
from lpsolve.presolve import Presolved
from lpsolve.presolve.rules import RULES
from lpsolve.problem import LinearProgram, altered
from lpsolve.proof.verification import crossed_limit
from lpsolve.result import Result, Status
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.text import count_text, printable
from lpsolve.solver import solve
from lpsolve.story.narrator import Step
from lpsolve.story.records import Undoing
from lpsolve.story.wording import Wording, number, size, solved

LARGEST_SHOWN = 100  # rows and columns of an LP that is written out
LONGEST_VECTOR = 60
PER_LINE = 5  # values of a vector


def chapters(presolved: Presolved, steps: list[Step], words: Wording) -> Iterator[str]:
    lp = presolved.original
    yield _heading(f"The LP: {size(lp)}")
    yield from _algebra(lp, words)
    if crossed := crossed_limit(lp):
        yield f"It is infeasible as it stands: {printable(crossed)}."
        return
    yield from _presolve(presolved, steps)
    if presolved.dual_ray is not None:
        yield from _verdict(lp, Result(Status.INFEASIBLE, dual_ray=presolved.dual_ray), words)
    elif presolved.x is not None:
        found = Result(Status.UNBOUNDED, x=presolved.x, primal_ray=presolved.primal_ray)
        yield from _verdict(lp, found, words)
    else:
        yield from _way_back(presolved, steps, words)


def _presolve(presolved: Presolved, steps: list[Step]) -> Iterator[str]:
    total = sum(rule.fired for rule in presolved.stats.values())
    yield _heading(f"Presolve: {count_text(total, 'step')}")
    if len(steps) < total:
        yield "Only the first steps of each rule are shown. Use --full, or full=True, for all."
    for step in steps:
        lines = [f"{step.place}. {step.rule}: {step.reason}."]
        lines += [f"       {line}" for line in step.given]
        yield "\n".join(lines + [f"    -> {line}" for line in step.outcome])
    if total:
        table: list[tuple[str, ...]] = [("removed by", "steps", "rows", "columns", "nonzeros")]
        table += [
            (printable(name), *(f"{n:,}" for n in astuple(rule)[:4]))
            for name, rule in presolved.stats.items()
            if rule.fired
        ]
        yield "\n".join("{:24}{:>10}{:>10}{:>10}{:>12}".format(*line) for line in table)
    fired = (RULES[name] for name, rule in presolved.stats.items() if rule.fired and name in RULES)
    if cited := [f"  {rule.NAME}: {rule.PAPER}" for rule in fired if rule.PAPER]:
        yield "\n".join(["In Andersen and Andersen (1995):", *cited])


def _way_back(presolved: Presolved, steps: list[Step], words: Wording) -> Iterator[str]:
    lp = presolved.original
    reduced = altered(
        presolved.problem,
        row_names=[lp.row_name(i) for i in presolved.rows],
        col_names=[lp.col_name(j) for j in presolved.columns],
    )
    yield _heading(f"The reduced LP: {size(reduced)}")
    yield from _algebra(reduced, words)
    if presolved.primal_ray is not None:
        yield (
            "Presolve has found an improving ray, so the LP is unbounded if it is feasible.\n"
            "To find out, the objective is set to zero."
        )
        reduced = altered(reduced, c=0.0)
    inner = solve(reduced, presolve="none", tolerance=1e-10)
    if any(reduced.A.shape):
        yield _finding(inner.status, seeks_point=presolved.primal_ray is not None)
    if inner.status == Status.OPTIMAL and presolved.primal_ray is None:
        assert inner.x is not None and inner.y is not None
        yield from _values("x", inner.x, reduced.col_name, words)
        yield from _values("y", inner.y, reduced.row_name, words)
        yield from _postsolve(presolved, steps, inner.x, inner.y, words)
    yield from _verdict(lp, restored(presolved, inner), words)


def _finding(status: Status, seeks_point: bool) -> str:
    if status == Status.OPTIMAL:
        found = "a feasible point" if seeks_point else "an optimal solution"
        return f"The interior-point method finds {found} of the reduced LP."
    if status in (Status.INFEASIBLE, Status.UNBOUNDED):
        return f"The interior-point method finds that the reduced LP is {status}."
    return f"The interior-point method stops without an answer: {status}."


def _postsolve(
    presolved: Presolved, steps: list[Step], x: Floats, y: Floats, words: Wording
) -> Iterator[str]:
    answer, left = Answer(presolved, x, y, False), len(presolved.trail.kind)
    if not left:
        return
    yield _heading("Postsolve: the steps undone, last first")
    undoing = Undoing(answer, words)
    for step in reversed(steps):
        answer.undo(step.first_record + len(step.records), left)
        left = step.first_record
        lines = words.shortened([undoing.undo(record) for record in reversed(step.records)])
        body = (f"    <- {line}" for line in lines or ["nothing to undo"])
        yield "\n".join([f"{step.place}. {step.rule}", *body])


def _verdict(lp: LinearProgram, result: Result, words: Wording) -> Iterator[str]:
    proof = verify(lp, result)
    if not proof.holds:
        yield _heading("No proven answer")
        yield "This one attempt gave no proof on the original LP. `solve` would make others."
        return
    value = f", objective {number(result.objective)}" if result.y is not None else ""
    yield _heading(f"The answer: {result.status}{value}")
    farkas = "The sum of the rows, with these weights, cannot hold within the bounds"
    ray = "From there, this direction stays feasible and improves the objective without end"
    for label, vector, name in (
        ("x" if result.primal_ray is None else "A feasible point", result.x, lp.col_name),
        ("y", result.y, lp.row_name),
        (farkas, result.dual_ray, lp.row_name),
        (ray, result.primal_ray, lp.col_name),
    ):
        if vector is not None:
            yield from _values(label, vector, name, words)
    yield f"Checked on the original LP: the largest relative error is {proof.worst:.1e}."


def _values(
    label: str, vector: Floats, name: Callable[[int], str], words: Wording
) -> Iterator[str]:
    if not len(vector):
        return
    nonzero = [k for k, value in enumerate(vector.tolist()) if solved(value) != "0"]
    shown = nonzero if words.most is None else nonzero[:LONGEST_VECTOR]
    items = [f"{printable(name(k))} = {solved(vector[k])}" for k in shown]
    if len(shown) < len(nonzero):
        items.append(f"... ({len(nonzero) - len(shown):,} more)")
    elif len(nonzero) < len(vector):
        items.append("the rest 0" if nonzero else "all 0")
    lines = (", ".join(items[k : k + PER_LINE]) for k in range(0, len(items), PER_LINE))
    yield f"{label}:\n  " + ",\n  ".join(lines)


def _algebra(lp: LinearProgram, words: Wording) -> Iterator[str]:
    if words.most is None or sum(lp.A.shape) <= LARGEST_SHOWN:
        yield lp_text(lp, words.most)
    else:
        yield "It is too large to write out here."


def _heading(text: str) -> str:
    return f"{text}\n{'=' * len(text)}"
