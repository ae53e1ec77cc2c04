"""Package metadata, all read from settings.ini."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

parser = ConfigParser()
parser.read("settings.ini", encoding="utf-8")
settings, extras = parser["DEFAULT"], ("examples", "portfolio", "netcdf", "dask", "lab", "dev")

setup(
    name=settings["lib_name"],
    **{key: settings[key] for key in ("version", "description", "author", "license", "keywords")},
    long_description=Path("README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    python_requires=f">={settings['min_python']}",
    # The experiments' code is not distributed. An editable install finds it, and literate.py, in the clone.
    packages=find_packages(include=["ssgen", "ssgen.*"], exclude=["ssgen._book"]),
    package_dir={"": "."},
    package_data={"ssgen": ["py.typed", "_margins/priors.json"]},
    install_requires=settings["requirements"].split(),
    extras_require={extra: settings[f"{extra}_requirements"].split() for extra in extras},
    entry_points={"console_scripts": settings["console_scripts"].split()},
)
