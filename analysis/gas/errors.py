"""What the simulation raises."""

from ...calc.errors import InputError


class FlowError(InputError):
    """The gas flow could not be followed at `speed_rpm`."""

    def __init__(self, speed_rpm: float) -> None:
        super().__init__(
            f"The simulated gas flow blew up at {speed_rpm:.0f} rpm. A duct, box or port far out of proportion to the "
            "engine does that: check the sizes that you set, or simulate other speeds."
        )
        self.speed_rpm = speed_rpm

    def __reduce__(self) -> tuple[type, tuple[float]]:
        return FlowError, (self.speed_rpm,)
