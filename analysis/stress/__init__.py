"""Finite-element proof of piston, pin, rod and crank, in N, mm and MPa.

`runner` and `records` load without Netgen and NGSolve; the models run in processes of their own.
"""
