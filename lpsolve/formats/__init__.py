"""Model, solution and basis files. `reading` and `writing` are the ways in."""
