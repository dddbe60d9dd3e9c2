"""The experiment as in 1995, beside the default: the verdict on presolve depends on the solver."""

from collections.abc import Callable
from dataclasses import replace
from importlib.util import find_spec

from lpsolve.experiment import Experiment, Settings, noise, spread
from lpsolve.experiment.records import Record
from lpsolve.experiment.tables import Table, milliseconds

RULE_SETS = "none", "paper"


def settings_of_1995() -> Settings:
    """One solve each, since dense columns make the plain normal equations slow on a few LPs."""
    engine = "cholmod" if find_spec("sksparse") else "embedded"
    return Settings(threads=1, rule_sets=RULE_SETS, repeat_time=0, method="textbook", engine=engine)


def _on_common_lps(*experiments: Experiment) -> list[Experiment]:
    """Each with the two rule sets, and with the LPs that all of them solve with both."""
    cut = [replace(e, settings=replace(e.settings, rule_sets=RULE_SETS)) for e in experiments]
    common = set.intersection(*({record.name for record in e.comparable()} for e in cut))
    return [replace(e, records=[r for r in e.records if r.name in common]) for e in cut]


def findings(then: Experiment, today: Experiment) -> list[str]:
    none, paper = (sum(record.right(name) for record in then.records) for name in RULE_SETS)
    sentences = [
        f"The method of 1995 proves the optimum of {none} of the {len(then.records)} LPs with no "
        f"presolve, and of {paper} with the paper's rules."
    ]
    if then.settings.engine != "cholmod":
        sentences.append("CHOLMOD was not installed, so the embedded engine stood in for it.")
    old, new = _on_common_lps(then, today)
    if old.records:
        gains = [spread.speed_up(e.records, "paper", "none").text(".2f") for e in (old, new)]
        shares = [spread.presolve_share(e.records, "paper").median for e in (old, new)]
        sentences.append(
            f"Both methods solve {len(old.records)} of the LPs with both rule sets. On those, the "
            f"paper's rules give a median speed-up of {gains[0]} to the method of 1995, and of "
            f"{gains[1]} to the default. Presolve takes {shares[0]:.1%} and {shares[1]:.1%} of the "
            "median LP's time."
        )
        for title, each in ("the method of 1995", old), ("the default method", new):
            if text := spread.dominance(each, ["time"]):
                sentences.append(f"With {title}, {text[0].lower()}{text[1:]}")
    return sentences


def table(then: Experiment, today: Experiment) -> Table:
    common, rows = [e.records for e in _on_common_lps(then, today)], []
    for name in RULE_SETS:
        counts = (sum(record.right(name) for record in e.records) for e in (then, today))
        rows.append([f"correct with {then.title(name)}", *map(str, counts)])

    def add(title: str, cell: Callable[[list[Record]], str]) -> None:
        if common[0]:
            rows.append([title, *map(cell, common)])

    def arithmetic(records: list[Record]) -> str:
        found = spread.arithmetic(records, "paper", "none")
        return found.text(".0%") if found else ""

    add("ms with no presolve", lambda r: milliseconds(spread.seconds(r, "none").median))
    add("iterations with no presolve", lambda r: spread.iterations(r, "none").text(".0f"))
    add("iterations with the paper's rules", lambda r: spread.iterations(r, "paper").text(".0f"))
    add("arithmetic left by the paper's rules", arithmetic)
    add("presolve's share of the time", lambda r: spread.presolve_share(r, "paper").text(".1%"))
    add("speed-up", lambda r: spread.speed_up(r, "paper", "none").text(".2f"))
    add("speed-up in the total", lambda r: f"{noise.speed_up(r, 'paper', 'none').value:.2f}")
    note = (
        f"The counts are of {len(then.records)} LPs. The other lines cover the {len(common[0])} "
        "that both methods solve with both rule sets. Except in the last line, figures are "
        "medians, with the quartiles in brackets. The method of 1995 is timed by one solve."
    )
    return Table("As in 1995", note, ["", "method of 1995", "default method"], rows)
