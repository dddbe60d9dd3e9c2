"""What is tried when the first answer fails its check. `policy` gives the order."""
