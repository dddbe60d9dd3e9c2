"""Watch presolve at work, and note each step: its reason, its numbers, and what it did."""

from collections import Counter
from dataclasses import dataclass, field
from string import Formatter

from lpsolve.postsolve.trail import DROP_ROW, FOLD_COLUMNS, PRICE_ROW, SHIFT_COLUMN
from lpsolve.presolve.activity import Activity
from lpsolve.presolve.model import Model
from lpsolve.presolve.prices import Prices
from lpsolve.runtime.text import printable
from lpsolve.story.records import Record, changed_lines, deed, record_at
from lpsolve.story.wording import Wording, entries, interval, number


@dataclass
class Step:
    """One firing of a rule. `given` is what it looked at, and `outcome` what is left of that."""

    place: int  # among all steps, from 1
    rule: str
    reason: str
    given: list[str]
    rows: list[int]
    columns: list[int]
    first_record: int
    records: list[Record] = field(default_factory=list)
    outcome: list[str] = field(default_factory=list)


class Narrator:
    """Presolve's observer. It notes at most `per_rule` steps of each rule, or all if None."""

    def __init__(self, words: Wording, per_rule: int | None) -> None:
        self.words, self.per_rule = words, per_rule
        self.steps: list[Step] = []
        self._told: Counter[str] = Counter()
        self._open: Step | None = None

    def start(self, model: Model, activity: Activity, prices: Prices) -> None:
        self.model, self.activity, self.prices = model, activity, prices

    def sweep(self, rule: str) -> None:
        self._rule = printable(rule)

    def swept(self) -> None:
        self._close()

    def step(self, reason: str, row: int, column: int, value: float, other: int) -> None:
        if not self._is_told():
            return
        wanted = [name for _, name, _, _ in Formatter().parse(reason) if name]
        text = reason.format_map({k: self._field(k, row, column, value, other) for k in wanted})
        rows = [i for i in (row, other if "other_row" in wanted else -1) if i >= 0]
        columns = [j for j in (column, other if "other_column" in wanted else -1) if j >= 0]
        if "helpers" in wanted:
            columns += [k for _, k in self._helpers(column, other)]
        self._begin(text, rows, columns, all_bounds="implied" in wanted)

    def own_step(self, reason: str, rows: list[int], columns: list[int]) -> None:
        if self._is_told():
            self._begin(printable(reason), rows, columns, all_bounds=False)

    def _is_told(self) -> bool:
        """Close the last step, and count the next if there is room for it."""
        self._close()
        if self._told[self._rule] == self.per_rule:
            return False
        self._told[self._rule] += 1
        return True

    def _begin(self, text: str, rows: list[int], columns: list[int], all_bounds: bool) -> None:
        model, given = self.model, self._given(rows, columns, all_bounds)
        self._open = Step(model.steps, self._rule, text, given, rows, columns, model.trail.count)

    def _field(self, name: str, row: int, column: int, value: float, other: int) -> str:
        match name:
            case "row" | "other_row":
                return self.words.row(row if name == "row" else other)
            case "column" | "other_column":
                return self.words.column(column if name == "column" else other)
            case "activity":
                return interval(self.activity.extreme(row, -1), self.activity.extreme(row, 1))
            case "implied":
                return interval(self._implied(column, -1), self._implied(column, 1))
            case "helpers":
                pairs = self._helpers(column, other)
                names = (f"{self.words.column(k)} in {self.words.row(i)}" for i, k in pairs)
                return f", with {self.words.listed(names)} moving to compensate" if pairs else ""
            case _:
                return number(value)

    def _implied(self, j: int, direction: int) -> float:
        """The tightest bound that the column's rows imply, of those whose sums are up to date."""
        bounds = [
            direction * self.activity.implied_bound(i, j, a, direction)
            for i, a in entries(self.model.columns, j)
            if not self.model.rows.stale[i]
        ]
        return direction * min(bounds, default=float("inf"))

    def _helpers(self, j: int, direction: int) -> list[tuple[int, int]]:
        column = entries(self.model.columns, j)
        pairs = ((i, self.prices.helper(i, j, direction * a)) for i, a in column)
        return [(i, k) for i, k in pairs if k >= 0]

    def _given(self, rows: list[int], columns: list[int], all_bounds: bool) -> list[str]:
        """The rows in question and those of the columns in question; then bounds, then costs."""
        model = self.model
        crossed = rows + [i for j in columns for i, _ in entries(model.columns, j)]
        read = crossed[: self.words.most] if all_bounds else rows
        bounded = columns + [j for i in read for j, _ in entries(model.rows, i)]
        if rows and all(model.rows.size[i] == 1 for i in rows):
            return self._state(rows, bounded, [])
        return self._state(crossed, bounded, columns)

    def _close(self) -> None:
        step, self._open = self._open, None
        if step is None:
            return
        model, records = self.model, self.model.trail.records()
        step.records = [record_at(records, r) for r in range(step.first_record, model.trail.count)]
        rows, columns = list(step.rows), []
        for record in step.records:
            more_rows, more_columns = changed_lines(record)
            rows += more_rows
            columns += more_columns
        repriced = {record.first for record in step.records if record.kind == PRICE_ROW}
        dropped = (record for record in step.records if record.kind == DROP_ROW)
        priced = sorted(j for record in dropped if record.first in repriced for j in record.lines)
        for record in step.records:
            if record.kind in (FOLD_COLUMNS, SHIFT_COLUMN):
                rows += [i for i, _ in entries(model.columns, record.first)]
                priced += [record.first] if record.kind == FOLD_COLUMNS else record.lines
        if not (step.records or step.rows):
            columns += step.columns
        step.outcome = self.words.shortened([deed(record, self.words) for record in step.records])
        if model.dual_ray:
            step.outcome.append("no point satisfies the rows and the bounds")
        elif model.primal_ray:
            step.outcome.append(self._ray(model.primal_ray))
        elif not model.stopped:
            step.outcome += [f"now {line}" for line in self._state(sorted(rows), columns, priced)]
        self.steps.append(step)

    def _ray(self, ray: dict[int, float]) -> str:
        moves = (
            f"{'raising' if move > 0 else 'lowering'} {self.words.column(j)} by {number(abs(move))}"
            for j, move in ray.items()
            if move
        )
        return f"an improving ray, which no row or bound limits: {self.words.listed(moves)}"

    def _state(self, rows: list[int], bounded: list[int], priced: list[int]) -> list[str]:
        """Those of these rows, bounds and costs that are still in the model."""
        model, words = self.model, self.words
        rows = [i for i in dict.fromkeys(rows) if model.rows.alive[i]]
        bounded = [j for j in dict.fromkeys(bounded) if model.columns.alive[j]]
        priced = [j for j in dict.fromkeys(priced) if model.columns.alive[j]]
        texts = [words.row_now(model, i) for i in rows[: words.most]]
        lines = words.shortened(texts + [""] * (len(rows) - len(texts)))
        if bounded:
            lines.append(words.bounds_now(model, bounded))
        if priced:
            lines.append(words.costs_now(model, priced))
        return lines
