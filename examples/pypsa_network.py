"""The cheapest mix of wind, sun, gas and batteries for two towns, over a week, in PyPSA."""

import numpy as np
import pypsa

import lpsolve.interfaces.linopy

lpsolve.interfaces.linopy.register()

hours = np.arange(7 * 24)
daylight = np.sin(2 * np.pi * (hours - 6) / 24).clip(0)
wind = 0.4 + 0.35 * np.sin(2 * np.pi * hours / 65)

network = pypsa.Network(snapshots=hours)
network.add("Carrier", "AC")
network.add("Bus", ["coast", "city"], carrier="AC")
network.add("Line", "cable", bus0="coast", bus1="city", x=0.1, r=0.01, s_nom=400, carrier="AC")
network.add("Load", "harbour", bus="coast", p_set=100)
network.add("Load", "homes", bus="city", p_set=400 + 200 * daylight)
for name, bus, weekly_cost, fuel_cost, availability in (
    ("wind", "coast", 3000, 0, wind),
    ("solar", "city", 1800, 0, daylight),
    ("gas", "city", 1000, 90, 1.0),
):
    costs = {"capital_cost": weekly_cost, "marginal_cost": fuel_cost}
    network.add("Generator", name, bus=bus, p_nom_extendable=True, p_max_pu=availability, **costs)
battery = {"max_hours": 4, "cyclic_state_of_charge": True, "capital_cost": 2500}
network.add("StorageUnit", "battery", bus="city", p_nom_extendable=True, **battery)

status, condition = network.optimize(solver_name="lpsolve", include_objective_constant=False)
if status != "ok":
    raise SystemExit(condition)

print(f"{condition}: the week costs {network.objective:,.0f}")
for plants in network.generators, network.storage_units:
    for name, capacity in plants.p_nom_opt.items():
        print(f"{name}: {capacity:.0f} MW")
for bus, price in network.buses_t.marginal_price.mean().items():
    print(f"mean price at {bus}: {price:.2f} per MWh")
