"""The inner loop, which numba compiles: one revolution of the gas in ducts and volumes. In SI units throughout."""
