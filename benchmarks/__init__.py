"""lpsolve beside HiGHS and PIQP, measured in one run. See `python -m benchmarks --help`."""
