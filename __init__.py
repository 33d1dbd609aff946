"""borewright: one number in, a whole two-stroke engine out."""

from .moved import keep_old_paths

__version__ = "0.2.0"

keep_old_paths()
