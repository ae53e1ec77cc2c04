"""Learn the joint tail of multivariate data, and simulate extremes beyond any observed."""

__version__ = "0.1.0"

from ssgen import parts, plots
from ssgen._events import Box, Event, Exceeds
from ssgen._inputs import SSGenWarning
from ssgen._model import SSGen, load
from ssgen._report import write_report
from ssgen._tables.reader import read_table

__all__ = ["Box", "Event", "Exceeds", "SSGen", "SSGenWarning", "load", "parts", "plots", "read_table", "write_report"]
