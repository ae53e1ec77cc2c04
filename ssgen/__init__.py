"""Learn the joint tail of multivariate data, and simulate extremes beyond any observed."""

__version__ = "0.1.0"

from ssgen._events import Box, Event, Exceeds
from ssgen._inputs import SSGenWarning
from ssgen._model import SSGen, load

__all__ = ["Box", "Event", "Exceeds", "SSGen", "SSGenWarning", "load"]
