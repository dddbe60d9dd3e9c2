import json
import re
from pathlib import Path
from typing import NamedTuple

import pytest

from lpsolve.cli import main

MODELS = {
    # Optimum 36 at (2, 6), with shadow prices 0, 1.5 and 1.
    "plan.lp": """Maximize
 profit: 3 doors + 5 windows
Subject To
 metal: doors <= 4
 wood: 2 windows <= 12
 assembly: 3 doors + 2 windows <= 18
End
""",
    "clash.lp": """Minimize
 cost: a + b
Subject To
 demand: a + b >= 5
 supply: a + b <= 3
End
""",
    "endless.lp": """Maximize
 gain: up + down
Subject To
 spread: up - down <= 1
End
""",
    "broken.mps": "NAME broken\nROWS\n N cost\nCOLUMNS\n x cost one\nENDATA\n",
}


class Outcome(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out, parse_constant=pytest.fail)

    def is_refusal(self, cause):
        """Exit status 2, with one line that names the cause."""
        return self.code == 2 and self.err.count("\n") == 1 and cause in self.err


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs the command in a folder that holds MODELS."""
    monkeypatch.chdir(tmp_path)
    for name, text in MODELS.items():
        Path(name).write_text(text)

    def command(*arguments):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
        out, err = capsys.readouterr()
        return Outcome(code, out, re.sub(".*is running uncompiled.*\n", "", err))

    return command
