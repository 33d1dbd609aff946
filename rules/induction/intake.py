"""What feeds and fires the engine but is not modelled as a solid. The gas simulation reads these figures."""

from ...calc.rounding import up_to_step
from ..core import Dimension, constraint, dimension, fixed
from ..feature import Rules


class IntakeTract(Rules):
    name = "intake"

    @dimension(limits=(30, 1000))
    def length(self) -> float:
        """From the piston, disc or reed to the open mouth of the carburettor or throttle."""
        return up_to_step(self.cast_length + 2.5 * self.d.fuelling.throttle_bore, 5)

    @property
    def cast_length(self) -> float:
        return sum(stretch.length for stretch in self.d.induction.passage)

    @constraint(at_least=10, yielding=(".length",))
    def room_for_throttle(self) -> float:
        """What intake.length leaves for the carburettor or throttle."""
        return self.length - self.cast_length


class Ignition(Rules):
    name = "ignition"

    advance = Dimension("Spark before TDC at full throttle", fixed(24), "deg", limits=(0, 45))
