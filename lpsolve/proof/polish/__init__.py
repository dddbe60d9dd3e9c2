"""Take the last errors out of an answer. None of this is trusted: the checker comes afterwards.

Start at `optima.py` and `rays.py`.
"""
