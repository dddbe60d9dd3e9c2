Checker = Checked = CheckedOptimum = None
