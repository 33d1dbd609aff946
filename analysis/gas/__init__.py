"""The gas flow through a running engine, and the power that comes of it.

`description` is what goes in and `performance` what comes out; both are light to import. `sweep.simulate` runs the
solver, and loads it only when called.
"""
