"""Orderings, Cholesky engines, LU and scaling. Nothing here knows of an LP."""
