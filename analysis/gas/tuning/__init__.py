"""The search for the ports, inlet and pipe that give the most power at a speed. `tuner.tune` runs it."""
