"""`steps`, against the published formulas in dense NumPy."""

from collections.abc import Generator
from itertools import islice, pairwise

import numpy as np
import pytest
from solver.answers import covering

from lpsolve import LinearProgram
from lpsolve.ipm import iterates, steps
from lpsolve.ipm.parameters import DAMPING

inf = np.inf


def standard_lp(seed, m=4, n=9):
    rng = np.random.default_rng(seed)
    A = rng.normal(size=(m, n)) * (rng.random((m, n)) < 0.8)
    return A, A @ rng.uniform(0.1, 3, n), A.T @ rng.normal(size=m) + rng.uniform(0.1, 3, n)


def published_start(A, b, c):
    x, y = A.T @ np.linalg.solve(A @ A.T, b), np.linalg.solve(A @ A.T, A @ c)
    z = c - A.T @ y
    x, z = x + max(-1.5 * x.min(), 0), z + max(-1.5 * z.min(), 0)
    return x + 0.5 * (x @ z) / z.sum(), y, z + 0.5 * (x @ z) / x.sum()


def newton(A, b, c, x, y, z, change):
    m, n = A.shape
    K = np.block(
        [
            [A, np.zeros((m, m + n))],
            [np.zeros((n, n)), A.T, np.eye(n)],
            [np.diag(z), np.zeros((n, m)), np.diag(x)],
        ]
    )
    d = np.linalg.solve(K, np.concatenate([b - A @ x, c - A.T @ y - z, change]))
    return d[:n], d[n : n + m], d[n + m :]


def longest(v, dv):
    return min([1.0, *(-v[dv < 0] / dv[dv < 0])])


def published_step(v, dv, partner, mu):
    """Stop where the blocking pair's product is a tenth of mu, but go at least 0.9 of the way."""
    if (dv >= 0).all():
        return 1.0
    k = np.argmin(dv / v)
    share = 1 - 0.1 * mu / (v[k] * partner[k]) if partner[k] > 1e-14 else 0.0
    return min(1.0, max(share, 0.9) * -v[k] / dv[k])


def same(actual, expected):
    np.testing.assert_allclose(actual, expected, rtol=1e-10, atol=1e-10)


@pytest.mark.parametrize("fraction", [None, 0.9995])
@pytest.mark.parametrize("seed", range(6))
def test_the_textbook_setting_is_the_published_method(seed, fraction):
    A, b, c = standard_lp(seed)
    x, y, z = published_start(A, b, c)
    lp = LinearProgram(c, A, b, b)
    three = list(islice(steps(lp, textbook=True, step_fraction=fraction), 3))
    assert [it.number for it in three] == [1, 2, 3]
    for it in three:
        mu = x @ z / len(x)
        same(np.r_[it.x, it.s, it.y, it.z, it.mu], np.r_[x, x, y, z, mu])

        dx, dy, dz = newton(A, b, c, x, y, z, -x * z)
        primal, dual, d = longest(x, dx), longest(z, dz), it.predictor
        same(np.r_[d.dx, d.ds, d.dy, d.dz], np.r_[dx, dx, dy, dz])
        same([d.primal_step, d.dual_step], [primal, dual])
        mu_affine = (x + primal * dx) @ (z + dual * dz) / len(x)
        sigma = (mu_affine / mu) ** 3
        same([it.mu_affine, it.sigma], [mu_affine, sigma])

        dx, dy, dz = newton(A, b, c, x, y, z, sigma * mu - x * z - dx * dz)
        for d in it.corrector, it.direction:
            same(np.r_[d.dx, d.ds, d.dy, d.dz], np.r_[dx, dx, dy, dz])
        if fraction:
            primal, dual = longest(fraction * x, dx), longest(fraction * z, dz)
        else:
            far_x, far_z = x + longest(x, dx) * dx, z + longest(z, dz) * dz
            mu = far_x @ far_z / len(x)
            primal, dual = published_step(x, dx, far_z, mu), published_step(z, dz, far_x, mu)
        same([it.primal_step, it.dual_step], [primal, dual])
        x, y, z = x + primal * dx, y + dual * dy, z + dual * dz


def general_lp():
    """With a boxed, a free and a fixed column, and a ranged and an unlimited row."""
    A = [[30, 2, 1, 1], [1, 1, 1, 1], [0, 0.2, -1, 2], [1, 0, 1, 0]]
    rows = [-inf, -inf, 1, 2], [180, inf, 4, 2]
    return LinearProgram([30, 5, 1, 1], A, *rows, [0, 0, -inf, 2], [4, inf, inf, 2], maximize=True)


@pytest.mark.parametrize("textbook", [False, True])
def test_the_steps_join_up_in_the_units_of_the_lp(textbook):
    lp = general_lp()
    run = list(steps(lp, textbook))
    assert run[0].sides == ("x0 >= 0", "x1 >= 0", "r2 >= 1", "x0 <= 4", "r0 <= 180", "r2 <= 4")
    for it, following in pairwise(run):
        d = it.direction
        same(it.mu, np.mean(it.s * it.z))
        same(np.r_[it.x, it.s] + it.primal_step * np.r_[d.dx, d.ds], [*following.x, *following.s])
        same(np.r_[it.y, it.z] + it.dual_step * np.r_[d.dy, d.dz], [*following.y, *following.z])
    x, y, z = run[-1].x, run[-1].y, run[-1].z
    activity = lp.A @ x
    slacks = [x[0], x[1], activity[2] - 1, 4 - x[0], 180 - activity[0], 4 - activity[2]]
    assert run[-1].s == pytest.approx(slacks, abs=1e-3)
    assert (-lp.c - lp.A.T @ y)[:3] == pytest.approx([z[0] - z[3], z[1], 0], abs=1e-3)


def test_by_default_it_is_the_method_of_solve():
    mus = [progress.mu for progress, _, _ in iterates(general_lp())]
    assert [it.mu for it in steps(general_lp())] == pytest.approx(mus[:-1], rel=1e-12)


@pytest.mark.parametrize(
    "option",
    [
        {"scaling": True},
        {"guarded_start": True},
        {"power": 4},
        {"most_sigma": 0.2},
        {"correctors": 2},
        {"regularisation": True},
        {"blocking_share": 0.01},
    ],
    ids=str,
)
def test_each_option_changes_the_path_but_not_its_end(lp_folder, option):
    import lpsolve

    lp = lpsolve.read(lp_folder / "netlib" / "share1b.mps.bz2")
    plain, changed = list(steps(lp, True)), list(steps(lp, True, **option))
    assert [it.mu for it in plain] != [it.mu for it in changed]
    assert lp.c @ changed[-1].x == pytest.approx(lp.c @ plain[-1].x, rel=1e-4)


def test_damping_divides_the_second_order_term_only_where_the_predictor_overshoots():
    it = next(iter(steps(covering(20, 30), textbook=True, damping=True)))
    affine, d = it.predictor, it.corrector
    overshoot = np.maximum(np.maximum(-affine.ds / it.s, -affine.dz / it.z) - 1, 0)
    assert overshoot.max() > 0.1 and overshoot.min() == 0
    second_order = affine.ds * affine.dz / (1 + DAMPING * overshoot)
    expected = it.sigma * it.mu - it.s * it.z - second_order
    np.testing.assert_allclose(it.z * d.ds + it.s * d.dz, expected, atol=1e-9 * it.mu)


def test_the_textbook_start_is_interior_even_without_costs():
    run = list(steps(LinearProgram([0, 0], [[1, 1]], 1, 1), textbook=True))
    assert run[0].mu > 0
    assert run[-1].x == pytest.approx([0.5, 0.5], abs=1e-3)


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        ({"gondzio": 2}, TypeError, "no option 'gondzio'"),
        ({"correctors": -1}, ValueError, "correctors is -1"),
        ({"step_fraction": 1}, ValueError, "step_fraction is 1"),
        ({"power": "3"}, ValueError, "power is '3'"),
        ({"sigma": 2}, ValueError, "sigma is 2"),
        ({"start": [1, 1]}, ValueError, r"start must be \(x, y, z\)"),
        ({"start": ([1, 1], 0, 1)}, ValueError, "x must be one finite number, or 4"),
        ({"start": (1, np.nan, 1)}, ValueError, "y must be"),
        ({"start": (1, 0, [1] * 4)}, ValueError, "or 6: one for each bound and inequality"),
        ({"start": ([4, 1, 1, 2], 0, 1)}, ValueError, "slack of x0 <= 4 is 0,"),
        ({"start": (1, 0, [1, 1, -1, 1, 1, 1])}, ValueError, "multiplier z of r2 >= 1 is -1"),
    ],
)
def test_a_bad_option_is_named_at_once(options, error, words):
    with pytest.raises(error, match=words):
        steps(general_lp(), **options)


@pytest.mark.parametrize("sigma", [0.0, 0.1, 0.5])
def test_plain_path_following_is_one_newton_step_from_the_chosen_start(sigma):
    A, b, c = standard_lp(0)
    x, y, z = np.arange(1.0, 10), np.zeros(4), np.full(9, 2.0)
    run = steps(LinearProgram(c, A, b, b), True, start=(x, 0, 2), sigma=sigma, step_fraction=0.9)
    for it in islice(run, 5):
        same(np.r_[it.x, it.y, it.z], np.r_[x, y, z])
        assert (it.sigma, it.predictor, it.mu_affine) == (sigma, None, None)
        dx, dy, dz = newton(A, b, c, x, y, z, sigma * np.mean(x * z) - x * z)
        primal, dual = longest(0.9 * x, dx), longest(0.9 * z, dz)
        x, y, z = x + primal * dx, y + dual * dy, z + dual * dz
    assert list(run) and run.verdict == "converged"


@pytest.mark.parametrize("textbook", [False, True])
def test_a_run_goes_on_from_any_of_its_iterates(textbook):
    _, second, third, *_ = steps(general_lp(), textbook)
    start = second.x, second.y, second.z, second.s
    again = list(steps(general_lp(), textbook, start=start))
    for it, expected in (again[0], second), (again[1], third):
        for name in "xsyz":
            assert getattr(it, name) == pytest.approx(getattr(expected, name), rel=1e-6, abs=1e-9)


def test_the_slacks_of_a_start_follow_from_x():
    first = next(steps(general_lp(), start=([1, 5, 2, 99], 0, 1)))
    same(first.x, [1, 5, 2, 2])  # the fixed column keeps its value
    same(first.s, [1, 5, 2, 3, 136, 1])


@pytest.mark.filterwarnings("error")
def test_convergence_is_a_verdict_without_a_warning():
    run = steps(general_lp())
    assert isinstance(run, Generator) and next(run).number == 1 and run.verdict == "unfinished"
    last = list(run)[-1]
    assert not list(run)
    assert (run.verdict, run.message) == (
        "converged",
        f"the method converged in {last.number} iterations",
    )


def test_it_can_be_closed_like_any_generator():
    run = steps(general_lp())
    next(run)
    run.close()
    assert not list(run) and run.verdict == "unfinished"


@pytest.mark.parametrize("textbook", [False, True])
@pytest.mark.parametrize(
    ("lp", "options", "verdict", "words"),
    [
        (LinearProgram([1, 2], [[1, 1]], -1, -1), {}, "dual diverges", "may be infeasible"),
        (LinearProgram([-1, 0], [[1, -1]], 1, 1), {}, "primal diverges", "may be unbounded"),
        (LinearProgram([1, 2], [[1, 1]], 1, 1), {"sigma": 1}, "stalled", "have stalled"),
    ],
)
def test_any_other_end_is_told(lp, options, verdict, words, textbook):
    run = steps(lp, textbook, **options)
    with pytest.warns(RuntimeWarning, match=f"not converged .*{words}") as caught:
        assert list(run)
    assert run.verdict == verdict
    assert [(str(each.message), each.filename) for each in caught] == [(run.message, __file__)]


def test_iterates_that_only_seem_to_diverge_go_on_to_the_optimum(lp_folder):
    import lpsolve

    lp = lpsolve.read(lp_folder / "netlib" / "vtp.base.mps.bz2")
    run = steps(lp, textbook=True)
    assert lp.c @ list(run)[-1].x == pytest.approx(129831.46246, rel=1e-4)
    assert run.verdict == "converged"
