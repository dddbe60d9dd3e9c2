"""The LP format of the program lp_solve, which judges what a file means."""

import random
import re

import numpy as np
import pytest
from model_files import parsed, read_quietly, run_program, workshop

import lpsolve
from lpsolve.model.algebra import lp_text

pytestmark = pytest.mark.filterwarnings("ignore::lpsolve.FormatWarning")


def assert_lp_solve_agrees(tmp_path, text):
    (tmp_path / "model.lp").write_text(text)
    outputs = "-wfmps", tmp_path / "model.mps", "-wlp", tmp_path / "tidy.lp"
    run_program("lp_solve", tmp_path / "model.lp", "-parse_only", *outputs)
    ours, theirs = lpsolve.read(tmp_path / "model.lp"), read_quietly(tmp_path / "model.mps")
    assert (ours.col_names, ours.row_names) == (theirs.col_names, theirs.row_names), text
    assert ours.maximize == theirs.maximize, text
    assert np.allclose(ours.A.toarray(), theirs.A.toarray()), text
    for key in "c", "row_lower", "row_upper", "col_lower", "col_upper":
        assert np.allclose(getattr(ours, key), getattr(theirs, key)), f"{key} of {text}"
    objective = (tmp_path / "tidy.lp").read_text().partition(";")[0]
    constant = re.search(r"[-+][\d.]+$", objective)  # its MPS files get this sign wrong
    assert ours.offset == (float(constant[0]) if constant else 0), text


def test_the_constant_in_an_mps_file_by_lp_solve_warns(tmp_path):
    (tmp_path / "m.lp").write_text("min: x + 3; c: x + y >= 1;")
    run_program("lp_solve", tmp_path / "m.lp", "-parse_only", "-wfmps", tmp_path / "m.mps")
    with pytest.warns(lpsolve.FormatWarning, match="lp_solve may mean"):
        lpsolve.read(tmp_path / "m.mps")


@pytest.mark.parametrize(
    "text",
    [
        "-x1 -x2;\nx1 >= 1; x1 + x2 >= 2;",
        "/* a; b\n */ Minimise: 2 + x + 3 // c; d\n + y; c: x + y >= 2;",
        "max: ; c: 3 x1 >= 2 x1; 2e1x + 3e + y >= 1;",
        "min: x; c: 3 x y <= 4; d: 2 3 x + y >= 1; 3 * x - -y + - 2 z < 4;",
        "min: x; c: x + y <= 4; c: >= 1; d: x - y >= 0; d: <= 2;",
        "min: x; c: x + y <= 4; x >= 1; x >= 2; x >= 0.5; 7 >= x; x <= 9; -2 y >= -10;",
        "min: x; c: x + y <= 4; x + x <= 1; one: y >= 1; z = 2; x >= -1e30;",
        "min: x; c: 2 + x + 3 >= 4 + y + 1; 1 <= 2 + x + y <= 7; 3 >= y >= -1;",
        "min: a[1].b + x_{2}; c: a[1].b + x_{2} + y/2 >= 1;",
        "min: x; c: x + y + z >= 1; x <= 3; z <= 8;\nfree y;\nbin x;\nint z, x;\n",
    ],
)
def test_lp_solve_reads_the_same_model(tmp_path, text):
    assert_lp_solve_agrees(tmp_path, text)


def test_lp_solve_reads_random_statements_the_same(tmp_path):
    rng = random.Random(0)

    def terms(names):
        forms = "{}{} {}", "{} {}{}", "{}{}*{}"
        parts = [
            rng.choice(forms).format(rng.choice(["+", "-", "+ -", "- -"]), rng.randint(1, 9), name)
            for name in names
        ]
        return " ".join(parts + [f"{rng.randint(-5, 5):+}"] * rng.randint(0, 1))

    for _ in range(25):
        lines = [f"{rng.choice(['min:', 'max:'])} {terms('wxyz')};"]
        for k in range(4):
            names = rng.sample("wxyz", rng.randint(2, 4))
            relation, label = rng.choice(["<=", ">=", "<", ">", "="]), rng.choice(["", f"c{k}: "])
            forms = [
                f"{terms(names)} {relation} {rng.randint(-9, 9)}",
                f"{rng.randint(-9, 9)} {relation} {terms(names)}",
                f"{terms(names[:1])} {relation} {terms(names[1:])}",
                f"-7 <= {terms(names)} <= 8",
            ]
            lines.append(f"{label}{rng.choice(forms)};")
        lines += [f"2 w <= {rng.randint(1, 9)};", f"-4 x <= {rng.randint(-9, 9)};", "-3 <= y <= 5;"]
        assert_lp_solve_agrees(tmp_path, "\n".join(lines))


def test_what_lp_solve_writes_is_read(tmp_path):
    lp = workshop(offset=0)
    lpsolve.write(lp, tmp_path / "ours.mps")
    run_program(
        "lp_solve", "-fmps", tmp_path / "ours.mps", "-parse_only", "-wlp", tmp_path / "m.lp"
    )
    optimum = lpsolve.solve(lp).objective
    assert lpsolve.solve(lpsolve.read(tmp_path / "m.lp")).objective == pytest.approx(optimum)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("3x; x + y <= 4;", "is maximised"),
        ("max: x; 3 x y <= 4;", "no sign between them"),
        ("max: x; x + y <= 4; int x;", "relaxation"),
        ("max: x; x + y <= 4; free q;", "'q'"),
        ("max: x; x + y <= 4; x <= 2; free x;", "drops an earlier bound"),
        ("max: x; x + y <= 4; x <= -2;", "infeasible"),
        ("max: x; c: x + y <= 4; c: x - y <= 1;", "share 1 label"),
    ],
)
def test_warnings(text, warning):
    assert [warning in each for each in parsed(text)[1]] == [True]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("max: x;\nc: x <= 4;\nsec x;", "line 3: .*semi-continuous"),
        ("max: x;\nc: x <= 4;\nsin x;", "line 3: .*semi-integer"),
        ("max: x;\nc: x + y <= 4;\nsos2\ns: x:1, y:2 <= 2;", "line 3: .*SOS"),
        ("max: x;\nc: 2(x + y) <= 4;", "line 2: brackets"),
        ("max: x;\nc: 2,5 x <= 4;", "line 2: .*decimal point"),
        ("max: x;\nc: x * y <= 4;", "line 2: '\\*' may only"),
        ("max: x;\nc: x + y <= 4\nd: x >= 1;", "';' missing"),
        ("max: x;\nx + y <= 4\nx - y <= 1;", "';' missing"),
        ("max: x;\nc: x + y <= 4", "line 2: .*truncated"),
        ("max: x;\n/* c: x <= 4;", "line 2: .*no closing"),
        ("max: x;\nmin: y;", "line 2: .*several objectives"),
        ("max: x;\nc: >= 1;", "line 2: 'c' needs terms"),
        ("/* only a comment */", "only comments"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(lpsolve.FormatError, match=message):
        parsed(text)


def test_the_content_tells_the_two_lp_formats_apart():
    theirs = parsed("max: 3x;\nst: x <= 4;\nend: x >= 1;", "model.mps")[0]
    assert theirs.row_names == ["st", "end"]
    cplex = parsed("max: 3x \\ per day;\nst\n c: x <= 4\nend", "model.lp")[0]
    assert lp_text(cplex).startswith("maximise 3 x\nsubject to\n  c: x <= 4")
