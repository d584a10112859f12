"""The whole field of a cut, converged in three dimensions: the reference for the method field."""
