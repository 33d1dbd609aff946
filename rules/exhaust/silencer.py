"""A plain silencer: a header, one chamber and a tail pipe. It is simulated, but not modelled as a solid."""

import math

from ...calc import breathing
from ...calc.rounding import to_step
from ..core import Dimension, dimension, fixed, scaled
from ..feature import Feature, Rules


class Silencer(Rules):
    name = "silencer"

    header_length = Dimension("From the exhaust flange to the chamber; 0 if bolted on", fixed(0), limits=(0, 1500))
    outlet_length = Dimension("The tail pipe", scaled("silencer.outlet_diameter", 5, 5), limits=(10, 1000))

    @dimension("cm3", limits=(10, 20000))
    def volume(self) -> float:
        """Behind the first baffle, with the silencer constant of the Jawa 50."""
        return to_step(1000 * breathing.silencer_volume(78000, self.d.engine.displacement, self.d.engine.speed), 10)

    @dimension(limits=(4, 100))
    def outlet_diameter(self) -> float:
        """Bore of the tail pipe: in area, as Blair's 18 mm is to his saw's 5.4 kW."""
        return to_step(18 * math.sqrt(self.d.engine.power / 5.4), 0.5)


class Silenced(Feature):
    summary = "silencer"
    groups = (Silencer,)
