"""Everything that `make test` runs. Given the starts of notebooks' names, it runs only those chapters' tests.

With `--notebooks` it runs every notebook's tests, and none of the checks of style and types.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from examples import test_all
from notebooks import NBS, ROOT, run, select

PYTHON = sys.executable
# Each module is imported first in a package that holds nothing else, so none can lean on the order of imports.
IMPORT_ALONE = """
import importlib.metadata, pathlib, sys
import ssgen
assert ssgen.__version__ == importlib.metadata.version("ssgen"), "__init__.py and settings.ini must give one version"
assert not {"torch", "matplotlib"} & set(sys.modules), "import ssgen must load neither torch nor matplotlib"
for path in set(pathlib.Path("ssgen").rglob("*.py")) - {pathlib.Path("ssgen/portfolio.py")}:
    for name in [name for name in sys.modules if name.startswith("ssgen.")]:
        del sys.modules[name]
    importlib.import_module(".".join(path.with_suffix("").parts))
assert not {"nbdev", "fastcore", "literate", "skfolio", "dask"} & set(sys.modules), "the package must not need an extra"
"""


def sources(package: Path) -> dict[Path, str]:
    return {path.relative_to(package): path.read_text(encoding="utf-8") for path in package.rglob("*.py")}


def stale_modules() -> list[str]:
    """The files of ssgen/ that differ from a fresh export, those left over from a deleted notebook included."""
    with tempfile.TemporaryDirectory() as scratch:
        package = Path(scratch, "ssgen")
        package.mkdir()
        shutil.copytree(NBS, Path(scratch, "nbs"))
        shutil.copy(ROOT / "pyproject.toml", scratch)
        shutil.copy(ROOT / "ssgen" / "__init__.py", package)
        subprocess.run([Path(PYTHON).with_name("nbdev-export")], cwd=scratch, check=True)
        return sorted({str(path) for path, _ in sources(package).items() ^ sources(ROOT / "ssgen").items()})


def check_sources() -> list[bool]:
    return [
        run("ruff check", [PYTHON, "-m", "ruff", "check"]),
        run("ruff format", [PYTHON, "-m", "ruff", "format", "--check"]),
        run("mypy", [PYTHON, "-m", "mypy"]),
        run("ssgen/ matches the notebooks", [PYTHON, __file__, "--export"]),
        run("README.md matches the index and the chapters, and links resolve", [PYTHON, ".ci/book.py"]),
        run("each stage imports only earlier ones", [str(Path(PYTHON).with_name("lint-imports")), "--no-cache"]),
        run("the modules work on their own", [PYTHON, "-c", IMPORT_ALONE]),
    ]


def check_everything() -> list[bool]:
    with tempfile.TemporaryDirectory() as scratch:
        os.environ |= {"COVERAGE_FILE": f"{scratch}/.coverage", "COVERAGE_RCFILE": str(ROOT / "pyproject.toml")}
        coverage = (PYTHON, "-m", "coverage")
        with ThreadPoolExecutor(1) as beside:  # alone, these checks would leave all cores but one idle
            checked = beside.submit(check_sources)
            results = test_all(select([]), measure=True) + checked.result()
        subprocess.run([*coverage, "combine", "--quiet"], cwd=ROOT)
        total = subprocess.run([*coverage, "report", "--format=total"], cwd=ROOT, capture_output=True, text=True).stdout
        name = f"the tests cover {total.strip()}% of the exported lines"
        return [*results, run(name, [*coverage, "report", "--show-missing", "--skip-covered", "--fail-under=90"])]


if __name__ == "__main__":
    if sys.argv[1:] == ["--export"]:
        stale = stale_modules()
        sys.exit(f"Out of date: {', '.join(stale)}. Run `make export`." if stale else 0)
    prefixes = [word for word in sys.argv[1:] if word != "--notebooks"]
    outcomes = test_all(select(prefixes)) if sys.argv[1:] else check_everything()
    print(f"{sum(outcomes)} passed, {outcomes.count(False)} failed")
    sys.exit(not all(outcomes))
