import re
import shutil
from importlib import import_module
from pathlib import Path

import pytest
from matplotlib import pyplot

ROOT = Path(__file__).resolve().parents[2]
GENERATED = re.compile(r"<!-- generated.*?<!-- end -->", re.DOTALL)


@pytest.fixture
def redraw(monkeypatch, tmp_path, data):
    monkeypatch.syspath_prepend(ROOT)
    docs = shutil.copytree(ROOT / "docs", tmp_path / "docs", ignore=lambda *_: ["images"])
    options = "--data", data, "--out", tmp_path / "out", "--docs", docs
    yield lambda *more: import_module("benchmarks.redraw_docs").main([*map(str, options), *more])
    pyplot.close("all")


@pytest.mark.compiled_only
def test_every_picture_and_only_the_generated_text_is_redrawn(redraw, lp_folder, tmp_path):
    redraw("--data", str(lp_folder), "--only", "bandm", "ken-07")
    pages = {page.name: page.read_text() for page in (tmp_path / "docs").glob("*.md")}
    for name, text in pages.items():
        assert GENERATED.sub("", text) == GENERATED.sub("", (ROOT / "docs" / name).read_text())
    assert "on 1 of NETLIB's 98 LPs." in pages["experiment.md"]
    assert "| bandm | 305 | 472 | 2494 |" in pages["experiment-tables.md"]
    assert "| ken-07 | 2426 |" in pages["experiment-tables.md"]
    assert "| method | textbook |" in pages["experiment-tables.md"]
    assert "The method of 1995 proves the optimum of" in pages["experiment.md"]
    assert "writes this section" not in pages["experiment.md"]
    assert "| afiro |" not in pages["experiment-tables.md"]
    drawn = {path.name for path in (tmp_path / "docs" / "images").iterdir()}
    assert drawn == set(re.findall(r"\]\(images/(.*?)\)", "".join(pages.values())))
    assert drawn == {path.name for path in (ROOT / "docs" / "images").iterdir()}


def test_without_the_pictured_lp_nothing_is_measured(redraw, tmp_path, capsys):
    with pytest.raises(SystemExit):
        redraw("--only", "ken-07")
    assert "must include bandm" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()
