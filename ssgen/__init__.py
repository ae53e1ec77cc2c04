"""Learn the joint tail of multivariate data, and simulate extremes beyond any observed."""

__version__ = "0.1.0"

from importlib import import_module
from types import ModuleType

from ssgen import parts, plots
from ssgen._compare import compare
from ssgen._core.events import AtLeast, Box, Event, Exceeds
from ssgen._core.warnings import SSGenWarning
from ssgen._model import SSGen, load
from ssgen._process.backtest import backtest_tests
from ssgen._report.page import write_report
from ssgen._tables.reader import read_table

__all__ = [
    "AtLeast",
    "Box",
    "Event",
    "Exceeds",
    "SSGen",
    "SSGenWarning",
    "backtest_tests",
    "compare",
    "load",
    "parts",
    "plots",
    "read_table",
    "write_report",
]


def __getattr__(name: str) -> ModuleType:
    """`ssgen.portfolio` is imported on first use, since it needs skfolio."""
    if name == "portfolio":
        return import_module("ssgen.portfolio")
    raise AttributeError(f"module 'ssgen' has no attribute {name!r}")
