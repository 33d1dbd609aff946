"""Holds a sweep of 100 bores against one of 10, and prints a Markdown table.

    python benchmarks/long_sweep.py

Exits 1 if the long one takes over 10 % more memory, or more time a bore.
"""

import sys

from processes import BOREWRIGHT, cost_of

# Both span the same bores, so that the engines are of the same sizes.
SWEEPS = {10: "40.1:59.9:2.2", 100: "40.1:59.9:0.2"}


def main() -> int:
    sweep = [*BOREWRIGHT, "sweep", "--only", "step", "--jobs", "2", "--bore"]
    short, long = (cost_of([*sweep, bores]) for bores in SWEEPS.values())
    memory, pace = long.memory_gb / short.memory_gb, (long.wall / 100) / (short.wall / 10)
    print("| | 10 bores | 100 bores | ratio | at most |\n|---|--:|--:|--:|--:|")
    print(f"| memory of the largest process, GB | {short.memory_gb:.2f} | {long.memory_gb:.2f} | {memory:.2f} | 1.1 |")
    print(f"| time a bore, s | {short.wall / 10:.2f} | {long.wall / 100:.2f} | {pace:.2f} | 1 |")
    return int(memory > 1.1 or pace > 1)


if __name__ == "__main__":
    sys.exit(main())
