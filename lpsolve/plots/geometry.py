"""An LP in two variables as plane geometry: its polygon and its central path."""

import numpy as np
from scipy.linalg import null_space

from lpsolve.problem import LinearProgram
from lpsolve.runtime.arrays import Floats

FLAT = 1e-9  # a relative distance this small is none


def half_planes(lp: LinearProgram) -> tuple[Floats, Floats]:
    """Every finite limit as a row of `G x <= h`, of unit length unless the row is empty."""
    A = np.vstack([lp.A.toarray(), np.eye(2)])
    G = np.vstack([A, -A])
    h = np.concatenate([lp.row_upper, lp.col_upper, -lp.row_lower, -lp.col_lower])
    lengths = np.hypot(*G.T)
    binds = np.isfinite(h) & ((lengths > 0) | (h < 0))
    lengths[lengths == 0] = 1
    return (G / lengths[:, None])[binds], (h / lengths)[binds]


def polygon(G: Floats, h: Floats, low: Floats, high: Floats) -> Floats:
    """The corners, in order, of what `G x <= h` leaves of a box; none if it leaves nothing."""
    corners = np.array([low, [high[0], low[1]], high, [low[0], high[1]]])
    noise = 1e-14 * np.abs(corners).max()
    for normal, limit in zip(G, h, strict=True):
        excess = corners @ normal - limit
        excess[np.abs(excess) <= noise] = 0
        kept = []
        for k in range(len(corners)):
            if excess[k - 1] * excess[k] < 0:  # the edge crosses the line
                share = excess[k - 1] / (excess[k - 1] - excess[k])
                kept.append(corners[k - 1] + share * (corners[k] - corners[k - 1]))
            if excess[k] <= 0:
                kept.append(corners[k])
        corners = np.reshape(kept, (-1, 2))
    return corners


def barrier_path(c: Floats, G: Floats, h: Floats, corners: Floats, end: float = 0.0) -> Floats:
    """The minimisers of `c'x / mu - sum(log(h - G x))` as `mu` falls from large to nearly zero.

    `corners` outline a part of the region. Limits that are tight on all of it are equations,
    and stay out of the sum. There are no points if the barrier has no minimum, which is when the
    optimal set is unbounded or empty. The path stops at `mu = end`, if it gets that far.
    """
    x, reach = corners.mean(axis=0), np.abs(corners).max()
    tight = h - G @ x <= FLAT * reach
    directions = null_space(G[tight], rcond=FLAT) if tight.any() else np.eye(2)
    if not directions.size:
        return np.array([x])
    points = []
    mus = (np.abs(c) @ np.ptp(corners, axis=0) or 1.0) * np.geomspace(1e3, 1e-6, 150)
    for mu in np.r_[mus[mus > end], max(end, mus[-1])]:
        centre = _minimise(c / mu, G[~tight], h[~tight], directions, x)
        if centre is None:
            break
        points.append(x := centre)
    return np.reshape(points, (-1, 2))


def _minimise(c: Floats, G: Floats, h: Floats, directions: Floats, x: Floats) -> Floats | None:
    """Damped Newton steps, which never leave the region."""
    for _ in range(300):
        scaled = G @ directions / (h - G @ x)[:, None]
        gradient = c @ directions + scaled.sum(axis=0)
        try:
            step = np.linalg.solve(scaled.T @ scaled, -gradient)
        except np.linalg.LinAlgError:
            return None
        decrement = float(np.linalg.norm(scaled @ step))
        if decrement < 1e-6:
            return x
        x = x + directions @ step / (1 + decrement)
    return None
