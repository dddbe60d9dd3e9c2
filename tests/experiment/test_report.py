import csv
import io
import re
import shutil
import subprocess
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from rich.console import Console

from lpsolve.experiment import by_lp, charts, figures, latex, markup, overview, report, tables
from lpsolve.experiment.findings import findings
from lpsolve.experiment.records import Reference, Run, Settings
from lpsolve.runtime.text import printable

HOSTILE = "=cmd|[red]<b>$\\frac$ 50%_&\x1b[2J"


@pytest.fixture
def no_plots(monkeypatch):
    monkeypatch.setattr(report, "can_plot", lambda: False)


@pytest.fixture(scope="module")
def hostile_report(record, experiment_of, tmp_path_factory):
    """The folder of a report on LPs and a fourth rule set whose names are full of markup."""
    records = record(HOSTILE, 1, 2, 3), record("[b]", None, None, None)
    for each in records:
        each.runs["_$^\x1b%"] = each.runs["all"]
    settings = Settings(rule_sets=list(records[0].runs))
    folder = tmp_path_factory.mktemp("report")
    report.write_report(replace(experiment_of(*records), settings=settings), folder)
    return folder


def test_the_shifted_mean():
    assert figures.shifted_mean([0.0, 0.99]) == pytest.approx(0.09)


@pytest.mark.parametrize(
    ("run", "fault"),
    [
        (Run("optimal", proven=True, objective=1 + 1e-8), ""),
        (Run("optimal", proven=True, objective=1 + 3e-8), "wrong objective"),
        (Run("infeasible", proven=True), "infeasible, not optimal"),
        (Run("time_limit", objective=1.0), "time_limit"),
    ],
)
def test_right_means_proven_and_equal_to_the_reference(run, fault):
    assert run.fault(Reference("optimal", 1.0)) == fault


def test_the_papers_table_is_the_first_and_has_the_rule_sets_side_by_side(
    record, experiment_of, tmp_path, no_plots
):
    experiment = experiment_of(record("good", 0.4, 0.2, 0.1), record("bad", 9, 9, None))
    table = by_lp.comparison(experiment)
    assert [(name, len(columns)) for name, columns in table.spans()] == [
        *(("", 1), ("original", 3), ("no presolve", 2)),
        *(("the paper's rules", 6), ("all rules", 6)),
    ]
    line = "10 20 100  400 10  8 18 98 8.00 200 10  5 15 95 10.0 100 10"
    assert (table.rows[0], table.footer) == (["good", *line.split()], [["total", *line.split()]])
    assert table.rows[1][-6:] == ["", "", "", "", "failed", ""]
    report.write_report(experiment, tmp_path)
    assert re.search("## (.*)", (tmp_path / "report.md").read_text())[1] == table.title
    assert (
        re.search(r"label\{(.*?)\}", (tmp_path / "report.tex").read_text())[1] == "tab:comparison"
    )


def test_a_failure_stays_in_the_tables_but_out_of_the_means(record, experiment_of):
    experiment = experiment_of(record("good", 0.4, 0.2, 0.1), record("bad", 9, 9, None))
    summary = {label: cells for label, *cells in overview.summary(experiment).rows}
    assert summary["correct, of 2"] == ["2", "2", "1"]
    assert summary["rows kept"] == ["100.0%", "80.0%", "50.0%"]
    assert summary["speed-up in the mean"] == ["", "2.00", "4.00"]
    assert summary["flop ratio"] == ["", "1.25", "2.00"]
    assert by_lp.stages(experiment, "all").rows == [
        ["good", "10.0", "80.0", "10.0", "100", "10.0%", "10", "45", "5.0"],
        ["bad", "", "", "", "failed"],
    ]
    assert by_lp.speed_ups(experiment).rows[1][2:] == [
        *("1.00", "0.98 to 1.02", "within the noise", "1.25"),
        *("failed", "", "", ""),
    ]
    assert by_lp.accuracy(experiment, "all").rows[1][:2] == ["bad", "FAILED: error"]
    assert overview.failures(experiment).rows == [["bad", "all", "error: out of luck"]]
    assert charts.profile_ratios(experiment, "none") == [1, 4]
    assert charts.profile_ratios(experiment, "all") == [1]


def test_the_findings_count_only_what_is_beyond_the_noise(record, experiment_of):
    noisy = record("noisy", 1, 1, 1.5)
    noisy.runs["all"] = replace(noisy.runs["all"], samples=(0.7, 1.5, 2.3))
    experiment = experiment_of(record("gain", 3, 3, 1), record("loss", 1, 1, 2), noisy)
    text = " ".join(findings(experiment))
    assert "faster on 1 of the LPs and slower on 1; on 1 the difference is within the noise" in text
    assert "Highest speed-ups: gain 3.00. Lowest speed-ups: loss 0.50." in text
    assert "the paper's rules, the speed-up is 1.00 (0.98 to 1.02, within the noise)" in text
    assert "the stage that grows most is the interior-point method on 1." in text
    assert [row[0] for row in overview.losses(experiment).rows] == ["loss"]


def test_the_findings_lead_with_medians_and_name_the_lp_that_rules_the_total(record, experiment_of):
    small = [record(f"s{k}", k, 1, 1) for k in range(1, 5)]
    text = " ".join(findings(experiment_of(*small, record("huge", 90, 180, 180))))
    median = "to all rules, the speed-up is 2.00 (1.00 to 3.00)"
    assert text.index(median) < text.index("in the total")
    assert "presolve removes 50% (50% to 50%) of the rows, 25% (25% to 25%) of the columns" in text
    assert "comes from huge, with up to 98% of the time and 98% of the presolve time." in text
    assert "Without huge, the total speed-up with all rules is 2.50" in text
    assert "quarter" not in " ".join(findings(experiment_of(*(record(n, 1, 1, 1) for n in "abcd"))))


def test_postsolve_is_named_where_it_causes_the_loss(record, experiment_of):
    slow = record("slow", 1, 1, 2)
    seconds = {"presolve": 0.2, "ipm": 0.9, "postsolve": 0.9, "total": 2}
    slow.runs["all"] = replace(slow.runs["all"], seconds=seconds)
    assert "grows most is postsolve with the proof on 1." in " ".join(findings(experiment_of(slow)))


def test_an_invalid_rule_set_fails_everywhere_and_is_not_ranked(record, experiment_of, tmp_path):
    bad = record("bad", 3, 2, 1)
    bad.runs["all"] = replace(bad.runs["all"], lost="the optimum was lost: so it is")
    experiment = experiment_of(record("lucky", 3, 2, 1), bad)
    first, *rest = findings(experiment)
    assert "INVALID: presolve with all rules fails on 1 of 2 LPs" in first
    assert "all rules" not in " ".join(rest)
    summary = overview.summary(experiment)
    assert summary.header[-1] == "all rules (invalid)"
    assert [row[1:] for row in summary.rows[:2]] == [["2", "2", "1"], ["0", "0", "1"]]
    assert by_lp.comparison(experiment).rows[1][-6:] == ["", "", "", "", "failed", ""]
    assert by_lp.stages(experiment, "all").rows[1][0] == "bad (failed)"
    assert by_lp.accuracy(experiment, "all").rows[1][1] == "FAILED: invalid rules"
    assert overview.failures(experiment).rows[0][2].endswith("the optimum was lost: so it is")
    assert charts.profile_ratios(experiment, "all") == [1]
    assert "left out" in charts.write_charts(experiment, tmp_path, [])["reduction-by-rule"]
    assert list(charts.write_charts(experiment_of(bad), tmp_path, [])) == ["performance-profile"]


def test_a_report_says_whether_it_counts_slacks(record, experiment_of, tmp_path, no_plots):
    for slacks, sizes, note in (False, "20 | 100", "no slacks"), (True, "26 | 106", "a slack for"):
        report.write_report(experiment_of(record("a", 1, 1, 1)), tmp_path, slacks)
        page = (tmp_path / "report.md").read_text()
        assert f"| a | 10 | {sizes} |" in page and f"include {note}" in page
        assert ",10,20,100," in (tmp_path / "results.csv").read_text()


def test_the_ablation_compares_with_all_rules(record, experiment_of):
    base = record("a", 3, 2, 1)
    ablated = replace(base, runs=base.runs | {"without empty_row": base.runs["paper"]})
    (row,) = overview.ablation(experiment_of(ablated, record("b", 9, 9, 9))).rows
    assert (row[0], row[2]) == ("empty_row", "80.0%")
    assert row[-4:] == ["1.600", "2.00", "1.96 to 2.04", "faster"]


@pytest.mark.parametrize(("names", "plots"), [(["none"], 0), (["all"], 2), (["all", "none"], 5)])
def test_a_plot_that_cannot_be_drawn_is_left_out(record, experiment_of, tmp_path, names, plots):
    experiment = replace(experiment_of(record("a", 3, 2, 1)), settings=Settings(rule_sets=names))
    assert len(charts.write_charts(experiment, tmp_path, formats=[])) == plots


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_the_report_compiles_and_fits_its_pages(hostile_report):
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "report.tex"]
    done = subprocess.run(command, cwd=hostile_report, capture_output=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]
    assert "Overfull \\hbox" not in done.stdout
    labels = re.findall(r"newlabel\{(.*?)\}", (hostile_report / "report.aux").read_text())
    assert len(set(labels)) == len(labels)
    assert {"tab:comparison", "tab:summary", *(f"fig:{n}" for n in charts.CHARTS)} <= set(labels)


def test_the_papers_table_stays_whole_with_numbers_as_long_as_netlibs(record, experiment_of):
    table = by_lp.comparison(experiment_of(record("stocfor3", 1, 1, 1)))
    size = ["115000", "315000", "1500000"]
    total = ["total", *size, "25000", "1500", *[*size, "1000", "25000", "1500"] * 2]
    assert latex.table(replace(table, footer=[total])).count(r"\begin{longtable}") == 1


def test_each_plot_is_a_png_and_a_pdf_and_names_stay_text_in_every_file(hostile_report):
    for name in charts.CHARTS:
        assert (hostile_report / f"{name}.png").read_bytes().startswith(b"\x89PNG")
        pdf = (hostile_report / f"{name}.pdf").read_bytes()
        assert pdf.startswith(b"%PDF") and b"/Type3" not in pdf
    rows = list(csv.DictReader((hostile_report / "results.csv").read_text().splitlines()))
    assert [row["right"] for row in rows] == list("11110000")
    assert rows[0]["name"] == "'" + printable(HOSTILE)
    page, tex = ((hostile_report / name).read_text() for name in ("report.md", "report.tex"))
    assert "<b>" not in MarkdownIt().enable("table").render(page)
    assert r"\$\textbackslash{}frac\$ 50\%\_\&" in tex
    assert "\n[" not in tex
    assert all("Some BLAS" in text and "\x1b" not in text for text in (page, tex, str(rows)))


def test_a_report_of_failures_only(record, experiment_of, tmp_path):
    report.write_report(experiment_of(record("a", None, None, None)), tmp_path)
    assert "| a | every | error: out of luck |" in (tmp_path / "report.md").read_text()


names = st.text("ab_*`[]()<>|&;\\~$!#:/.%{}^\n\x1bé中", min_size=1, max_size=12)


@given(names)
def test_any_name_is_one_plain_markdown_cell(name):
    text = markup.markdown(tables.Table("", "", ["LP", "n"], [[name, "1"]]), heading="")
    cells = [token for token in MarkdownIt().enable("table").parse(text) if token.children]
    assert [(child.type, child.content) for child in cells[2].children] == [
        ("text", printable(name))
    ]
    assert cells[3].content == "1"


@given(names)
def test_any_name_leaves_latex_nothing_to_obey(name):
    rest = re.sub(r"\\text[a-z]+\{\}|\\[&%$#_{}]|\{[\[*]\}", "", latex.text(name))
    assert not set(rest) & set("\\&%$#_{}^~[*\n\x1b中")


@pytest.mark.parametrize("width", [50, 80, 200])
def test_the_terminal_shows_names_and_whole_numbers(record, experiment_of, width):
    table = by_lp.comparison(experiment_of(record("[red]\x1b:star:", 12345.678, 1, 1)))
    markup.show(table, Console(file=(file := io.StringIO()), width=width))
    assert {r"[red]\x1b:star:", *table.rows[0][1:]} <= set(file.getvalue().split())
