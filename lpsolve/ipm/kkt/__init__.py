"""The KKT system: how it is planned, regularised, factorised, solved and refined."""
