"""Print the package's requirements, each pinned to its floor."""

from configparser import ConfigParser
from pathlib import Path

settings = ConfigParser()
settings.read(Path(__file__).resolve().parent.parent / "settings.ini", encoding="utf-8")
print(*(requirement.replace(">=", "==") for requirement in settings["DEFAULT"]["requirements"].split()))
