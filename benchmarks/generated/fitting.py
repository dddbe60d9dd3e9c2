"""Regression, classification and the recovery of signals."""

from math import isqrt

import numpy as np
from numpy.random import Generator

from benchmarks.generated.builder import INF, Builder, neighbours
from lpsolve import LinearProgram


def quantile_regression(nonzeros: int, rng: Generator) -> LinearProgram:
    """The 0.9 quantile of a response whose noise grows with the first of 40 features."""
    lp, n = Builder(), nonzeros // 43
    features = np.column_stack([np.ones(n), rng.lognormal(0, 0.5, (n, 40))])
    response = features @ rng.normal(size=41) + features[:, 1] * rng.laplace(size=n)
    fit = lp.equations(n, response)
    lp.put(fit[:, None], lp.columns(41, lower=-INF), features)
    lp.put(fit, lp.columns(n, 0.9), 1)
    lp.put(fit, lp.columns(n, 0.1), -1)
    return lp.problem()


def chebyshev_fit(nonzeros: int, rng: Generator) -> LinearProgram:
    """The sum of 24 cosines that is nearest to a function with a cusp, at its worst point."""
    lp, n = Builder(), nonzeros // 50
    t = rng.uniform(0, np.pi, n)
    target = np.sqrt(np.abs(t - 1)) + 0.01 * rng.normal(size=n)
    weights, error = lp.columns(24, lower=-INF), lp.columns(1, 1)
    for rows, sign in (lp.rows(n, lower=target), 1), (lp.rows(n, upper=target), -1):
        lp.put(rows[:, None], weights, np.cos(np.outer(t, range(24))))
        lp.put(rows, error, sign)
    return lp.problem()


def basis_pursuit(nonzeros: int, rng: Generator) -> LinearProgram:
    """The signal of least 1-norm that gives a third as many dense measurements."""
    lp, m = Builder(), isqrt(nonzeros // 6)
    matrix = rng.normal(size=(m, 3 * m))
    signal = rng.normal(size=3 * m) * (rng.random(3 * m) < 0.08)
    measured = lp.equations(m, matrix @ signal)
    for sign in 1, -1:
        lp.put(measured[:, None], lp.columns(3 * m, 1), sign * matrix)
    return lp.problem()


def l1_svm(nonzeros: int, rng: Generator) -> LinearProgram:
    """A 1-norm support vector machine on sparse features, of which a few are common."""
    lp, n = Builder(), nonzeros // 62
    count = 100 + n // 8
    feature = (count * rng.random((n, 30)) ** 2).astype(int)
    value = rng.uniform(0.1, 1, feature.shape)
    score = (value * rng.normal(size=count)[feature]).sum(axis=1) + rng.normal(size=n)
    side = np.where(score > np.median(score), 1, -1)
    margin = lp.rows(n, lower=1)
    for sign in 1, -1:
        lp.put(margin[:, None], lp.columns(count, 1)[feature], sign * side[:, None] * value)
    lp.put(margin, lp.columns(1, lower=-INF), side)
    lp.put(margin, lp.columns(n, 1))
    return lp.problem()


def tv_denoising(nonzeros: int, rng: Generator) -> LinearProgram:
    """The image near a noisy one of rings, in the 1-norm, with the least total variation."""
    lp, side = Builder(), isqrt(nonzeros // 16)
    rings = np.hypot(*np.indices((side, side))) * 6 // side % 2
    noisy = (rings + rng.normal(0, 0.3, rings.shape)).round(2)
    pixel = lp.columns(rings.shape, lower=-INF)
    first, second = neighbours(pixel)
    misfit, jump = lp.columns(rings.shape, 1), lp.columns(first.shape, 0.8)
    for sign in 1, -1:
        near, smooth = lp.rows(rings.shape, lower=sign * noisy), lp.rows(first.shape, lower=0)
        lp.put(near, misfit)
        lp.put(near, pixel, sign)
        lp.put(smooth, [jump, first, second], [[1], [sign], [-sign]])
    return lp.problem()


KINDS = quantile_regression, chebyshev_fit, basis_pursuit, l1_svm, tv_denoising
