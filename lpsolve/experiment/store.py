"""`results.jsonl`: a line with the conditions of the run, then a line for each finished LP.

Lines are only ever added, so a run that is killed loses at most the LP that it was solving.

Version 1 had three fixed rule sets, kept the fastest of its solves, and counted no arithmetic.
It loads with those settings, and with runs that have no `samples` and no `flops`.

Versions 1 and 2 always used the method "ipm", counted no slack columns, and did not ask whether
the rules had lost an answer. They load with those defaults.
"""

import json
import os
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from lpsolve.experiment.records import (
    Experiment,
    Record,
    Reference,
    RuleWork,
    Run,
    Settings,
    Size,
)
from lpsolve.experiment.rule_sets import names_of
from lpsolve.formats.output import atomic_write

FILE_NAME = "results.jsonl"
FORMAT = "lpsolve-experiment"
VERSION = 3
_SETTINGS_OF_VERSION_1: dict[str, Any] = {"rule_sets": ("none", "paper", "all"), "repeat_time": 0.0}


def load(out: str | Path) -> Experiment:
    """The results saved in the folder `out`. Of two records with one name, the later counts."""
    path = Path(out, FILE_NAME)
    if not path.is_file():
        raise ValueError(f"{out} holds no saved results ({FILE_NAME})")
    # What follows the last line break is a record that was cut short.
    lines = path.read_bytes().split(b"\n")[:-1] or [b""]
    number, records = 1, {}
    try:
        settings, environment = _conditions(json.loads(lines[0]))
        for line in lines[1:]:
            number += 1
            if line.strip():
                record = _record(json.loads(line), names_of(settings.rule_sets))
                records[record.name] = record
    except (ValueError, TypeError, KeyError, AttributeError) as error:
        cause = f"{error} is missing" if isinstance(error, KeyError) else error
        raise ValueError(f"{path}, line {number}, cannot be read: {cause}") from None
    return Experiment(settings, environment, [records[name] for name in sorted(records)])


def begin(
    out: Path, settings: Settings, environment: dict[str, str], restart: bool
) -> list[Record]:
    """Make `out` ready for `append`, and return the records that it already holds."""
    path = out / FILE_NAME
    out.mkdir(parents=True, exist_ok=True)
    saved = [] if restart or not path.exists() else _resumable(out, settings, environment)
    if saved:
        os.truncate(path, path.read_bytes().rindex(b"\n") + 1)
        return saved
    conditions = {"settings": asdict(settings), "environment": environment}
    with atomic_write(path) as file:
        file.write(_line({"format": FORMAT, "version": VERSION, **conditions}))
    return []


def append(out: Path, record: Record) -> None:
    with (out / FILE_NAME).open("ab") as file:
        file.write(_line(asdict(record)))


def _resumable(out: Path, settings: Settings, environment: dict[str, str]) -> list[Record]:
    saved = load(out)
    # The environment names the engine that ran, whether it was chosen or is the default.
    then, now = asdict(saved.settings) | saved.environment, asdict(settings) | environment
    changes = [
        f"{key} was {then.get(key)}, is {now[key]}" for key in now if then.get(key) != now[key]
    ]
    if changes and saved.records:
        raise ValueError(
            f"the results in {out} were measured under other conditions ({'; '.join(changes)}). "
            "Choose another --out, discard them with --restart, or see them with --redraw"
        )
    return saved.records


def _line(value: dict[str, Any]) -> bytes:
    return json.dumps(value, allow_nan=False).encode() + b"\n"


def _conditions(header: dict[str, Any]) -> tuple[Settings, dict[str, str]]:
    if header["format"] != FORMAT:
        raise ValueError(f"its format is {header['format']!r}, not {FORMAT!r}")
    if header["version"] not in range(1, VERSION + 1):
        raise ValueError(f"it is of version {header['version']}; this lpsolve reads 1 to {VERSION}")
    implied = _SETTINGS_OF_VERSION_1 if header["version"] == 1 else {}
    return Settings(**implied, **header["settings"]), dict(header["environment"])


def _record(fields: dict[str, Any], rule_sets: list[str]) -> Record:
    runs = {name: _run(run) for name, run in fields["runs"].items()}
    for missing in set(rule_sets) - runs.keys():
        raise KeyError(missing)
    return Record(
        str(fields["name"]),
        fields["sha256"],
        fields["reference"] and Reference(**fields["reference"]),
        fields["size"] and Size(**fields["size"]),
        runs,
    )


def _run(fields: dict[str, Any]) -> Run:
    rules = {name: RuleWork(**work) for name, work in fields["rules"].items()}
    reduced = fields["reduced"] and Size(**fields["reduced"])
    samples = tuple(map(float, fields.get("samples", ())))
    if not all(sample > 0 for sample in samples):
        raise ValueError("a time in its samples is not positive")
    return replace(Run(**fields), rules=rules, reduced=reduced, samples=samples)
