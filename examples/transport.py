"""A transport model, built from sparse arrays with no loop over its 20,000 variables.

x[p, m] is what plant p ships to market m. Each plant has a supply and each market a demand.
"""

import numpy as np
import scipy.sparse as sp

import lpsolve

plants, markets = 50, 400
random = np.random.default_rng(1)
plant_sites, market_sites = random.random((plants, 1, 2)), random.random((1, markets, 2))
distance = 1000 * np.linalg.norm(plant_sites - market_sites, axis=2)
demand = random.integers(10, 50, markets)
supply = np.full(plants, 1.2 * demand.sum() / plants)

shipped_from = sp.kron(sp.eye_array(plants), np.ones((1, markets)))  # a row for each plant
shipped_to = sp.kron(np.ones((1, plants)), sp.eye_array(markets))  # a row for each market
lp = lpsolve.LinearProgram(
    c=distance.ravel(),
    A=sp.vstack([shipped_from, shipped_to]),
    row_lower=np.concatenate([np.full(plants, -np.inf), demand]),
    row_upper=np.concatenate([supply, demand]),
)
result = lpsolve.solve(lp)
assert lpsolve.verify(lp, result)

shipments = result.x.reshape(plants, markets)
savings = -result.y[:plants]  # for each further unit of supply
print(lp)
print(f"{result.status} after {result.iterations} iterations: cost {result.objective:,.0f}")
print(f"{(shipments > 1e-3).sum()} of {shipments.size} routes carry goods")
print(f"plant {savings.argmax()} is the one to enlarge: it saves {savings.max():.1f} a unit")
