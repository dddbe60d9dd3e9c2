import io
import subprocess
import sys

import numpy as np
import pytest
import scipy.sparse as sp
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib import pyplot

import lpsolve
from lpsolve import LinearProgram, plots
from lpsolve.ipm import steps
from lpsolve.plots.fill_in import FILL, ORIGINAL
from lpsolve.plots.geometry import barrier_path, half_planes, polygon
from lpsolve.presolve import presolve

INF = np.inf
BOX = np.full(2, -50.0), np.full(2, 50.0)
TRIANGLE = LinearProgram([1, 2], [[1, 1]], -INF, 3, maximize=True, col_names=["$\\a$", "\x1b"])


@pytest.fixture(autouse=True)
def close_figures():
    pyplot.switch_backend("agg")
    yield
    pyplot.close("all")


def lines(figure):
    figure.savefig(io.BytesIO(), dpi=30)
    return {line.get_label(): line.get_xydata() for axes in figure.axes for line in axes.lines}


def test_sparsity_draws_each_nonzero_once():
    lp = LinearProgram([1, 1, 1], [[1, 2, 3], [3, 1, 1], [0, 0, 1]], 1, [INF, INF, 1])
    presolved = presolve(lp, ["singleton_row", "fixed_column"])
    kept, removed, after = lines(plots.sparsity(lp, presolved)).values()
    assert (len(kept), len(after)) == (4, 4)
    assert removed.tolist() == [[2, 0], [2, 1], [2, 2]]
    with pytest.raises(ValueError, match="another LP"):
        plots.sparsity(TRIANGLE, presolved)


def test_convergence_draws_the_history():
    result = lpsolve.solve(TRIANGLE, presolve="none")
    gaps = lines(plots.convergence(result))["gap"][:, 1]
    assert gaps == pytest.approx([abs(progress.gap) for progress in result.details.history])


def test_there_may_be_nothing_to_draw():
    lp = LinearProgram([1.0], np.zeros((0, 1)), [], [])
    assert not lines(plots.convergence(lpsolve.solve(lp)))
    assert not any(map(len, lines(plots.sparsity(lp)).values()))


def test_the_path_runs_from_the_analytic_centre_to_the_optimum():
    drawn = lines(plots.central_path(TRIANGLE))
    assert drawn["central path"][0] == pytest.approx([1, 1], abs=1e-2)
    for label in "central path", "iterates", "optimum":
        assert drawn[label][-1] == pytest.approx([0, 3], abs=1e-3)


def test_the_iterates_are_those_of_the_chosen_method():
    method = {"textbook": True, "step_fraction": 0.5}
    drawn = lines(plots.central_path(TRIANGLE, **method))["iterates"]
    assert drawn[:-1].tolist() == [it.x.tolist() for it in steps(TRIANGLE, **method)]
    assert len(drawn) > 2 * len(lines(plots.central_path(TRIANGLE))["iterates"])


@given(st.integers(0, 10**6))
@settings(max_examples=15)
def test_every_point_of_the_path_is_central(seed):
    random = np.random.default_rng(seed)
    lp = LinearProgram(random.normal(size=2), random.normal(size=(5, 2)), -INF, 1, -9, 9)
    G, h = half_planes(lp)
    path = barrier_path(lp.c, G, h, polygon(G, h, *BOX))
    assert len(path) > 100
    for x in path:
        assert (G @ x < h).all()
        pull = G.T @ (1 / (h - G @ x))  # at a central point, this is -c / mu
        assert pull @ lp.c / np.linalg.norm(pull) == pytest.approx(-np.linalg.norm(lp.c), rel=1e-4)


@pytest.mark.parametrize(
    ("lp", "title", "end"),
    [
        (LinearProgram([1, 2], [[1, 1]], 3, 3), "central path", [3, 0]),
        (LinearProgram([1, 2], [[1, 1]], 3, INF), "central path", [3, 0]),
        (LinearProgram([1, 2], np.eye(2), [1, 2], [1, 2]), "central path", [1, 2]),
        (LinearProgram([1, 1], [[1, 1]], 2, INF), "central path", [1, 1]),
        (LinearProgram([0, 0], [[0, 0]], -1, 1, 0, 2), "central path", [1, 1]),
        (LinearProgram([1, 0], [[1, 1]], 1, INF), "no central path", None),
        (LinearProgram([-1, -1], [[1, -1]], -1, 1), "unbounded", None),
        (LinearProgram([1, 1], [[1, 1]], -INF, -1), "infeasible", None),
        (LinearProgram([1, 1], [[1, 1]], 0, 9, 2, 1), "infeasible", None),
    ],
)
def test_awkward_regions(lp, title, end):
    figure = plots.central_path(lp)
    path = lines(figure).get("central path")
    assert title in figure.axes[0].get_title()
    assert path is None if end is None else path[-1] == pytest.approx(end, abs=1e-3)


def test_the_arrows_add_up_to_the_direction_and_the_target_is_central():
    method = {"textbook": True, "start": ([0.5, 0.2], 0, 1)}
    it = next(steps(TRIANGLE, **method))
    drawn = lines(plots.predictor_corrector(TRIANGLE, **method))
    tips = it.x + it.predictor.dx, it.x + it.corrector.dx
    assert drawn["predictor"] == pytest.approx(np.array([it.x, tips[0]]))
    assert drawn["corrector"] == pytest.approx(np.array(tips))
    [(x, y)] = drawn[r"target, at $\sigma\mu$"]
    pull = it.sigma * it.mu * (1 / (3 - x - y) - 1 / np.array([x, y]))
    assert pull == pytest.approx(TRIANGLE.c, rel=1e-4)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"sigma": 0.1}, "no predictor"),
        ({"iteration": 0}, "at least 1"),
        ({"iteration": 99}, "ends"),
    ],
)
def test_arrows_that_do_not_exist_are_refused(options, words):
    with pytest.raises(ValueError, match=words):
        plots.predictor_corrector(TRIANGLE, **options)


def factor_entries(axes):
    image = axes.images[0].get_array()
    return [set(zip(*(image == kind).nonzero(), strict=True)) for kind in (FILL, ORIGINAL)]


@pytest.mark.parametrize("seed", range(3))
def test_the_fill_is_that_of_a_numerical_factor(seed):
    random = np.random.default_rng(seed)
    A = np.c_[random.random((25, 30)) * (random.random((25, 30)) < 0.08), np.eye(25)]
    natural, ours = plots.cholesky_fill(LinearProgram(np.ones(55), A, 1, 1)).axes
    fill, old = factor_entries(natural)
    assert old == set(zip(*np.tril(A @ A.T).nonzero(), strict=True))
    assert fill == set(zip(*np.linalg.cholesky(A @ A.T).nonzero(), strict=True)) - old
    less_fill, same_old = factor_entries(ours)
    assert len(same_old) == len(old) and len(less_fill) < len(fill)


def test_a_factor_may_be_empty_or_large_or_too_large_to_draw():
    def arrow(n):
        return LinearProgram(np.ones(n), sp.vstack([np.ones((1, n)), sp.eye_array(n)]), 1, 1)

    empty = plots.cholesky_fill(LinearProgram([1], np.zeros((0, 1)), [], []))
    assert not any(factor_entries(empty.axes[0]))
    titles = [axes.get_title().split("\n")[1] for axes in plots.cholesky_fill(arrow(999)).axes]
    assert titles == ["500,500 nonzeros in $L$", "1,999 nonzeros in $L$"]
    with pytest.raises(ValueError, match="50,015,001 nonzeros"):
        plots.cholesky_fill(arrow(10_000))


def test_three_variables_are_refused():
    with pytest.raises(ValueError, match="two variables; this has 3"):
        plots.central_path(LinearProgram([1, 1, 1], [[1, 1, 1]], 1, 1))


def test_without_matplotlib_the_error_says_what_to_install():
    code = "import sys; sys.modules['matplotlib'] = None; import lpsolve.experiment, lpsolve.plots"
    error = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stderr
    assert 'pip install ".[plots]"' in error.splitlines()[-1]
