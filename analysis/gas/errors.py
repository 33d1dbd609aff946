"""What the simulation raises."""

from ...calc.errors import InputError


class FlowError(InputError):
    """The gas flow could not be followed at `speed_rpm`, which may have been on the way up to `wanted_rpm`."""

    def __init__(self, speed_rpm: float, wanted_rpm: float | None = None) -> None:
        on_the_way = f", on the way up to {wanted_rpm:.0f} rpm" if wanted_rpm else ""
        super().__init__(
            f"The simulated gas flow blew up at {speed_rpm:.0f} rpm{on_the_way}. A duct, box or port far out of "
            "proportion to the engine does that: check the sizes that you set, or simulate other speeds."
        )
        self.speed_rpm, self.wanted_rpm = speed_rpm, wanted_rpm

    def __reduce__(self) -> tuple[type, tuple[float, float | None]]:
        return FlowError, (self.speed_rpm, self.wanted_rpm)
