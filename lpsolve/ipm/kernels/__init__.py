"""The fused, vectorised passes over an iterate. This is the part that is tuned for speed."""
