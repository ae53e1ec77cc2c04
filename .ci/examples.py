"""Test notebooks' examples against the exported package. Run as a script, it shows what one notebook prints."""

import importlib
import multiprocessing
import os
import re
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import coverage
import nbformat
from notebooks import QUIET, WORKERS, name_of, select, tell

os.environ |= QUIET | {"MPLBACKEND": "agg"}
# These imports take longer than most notebooks' tests, so each test starts as a copy of a process that has made them.
# A name that is missing is skipped. Torch's optimisers import the last one.
SLOW_IMPORTS = [
    "nbformat",
    "literate",
    "scipy.signal",
    "pandas",
    "matplotlib.pyplot",
    "hypothesis",
    "torch",
    "torch._dynamo",
]
PROCESSES = multiprocessing.get_context("forkserver" if sys.platform == "linux" else "spawn")


def run_examples(path: Path) -> None:
    """Run the cells that are not exported, in a copy of the exported module's namespace.

    This tests the module that users import, and lets coverage see it.
    """
    import matplotlib.pyplot as plt

    os.chdir(path.parent)
    namespace: dict[str, object] = {"display": print}
    for number, cell in enumerate(nbformat.read(path, as_version=4).cells):
        if cell.cell_type != "code" or cell.source.startswith("#| export"):
            continue
        if module := re.match(r"#\| default_exp (\S+)", cell.source):
            namespace |= vars(importlib.import_module(f"ssgen.{module[1]}"))
        namespace["__name__"] = "__main__"
        exec(compile(cell.source, f"<{path.name}, cell {number}>", "exec"), namespace)
        plt.close("all")


def _test_here(path: Path, log: Path, measure: bool) -> None:
    with log.open("w") as file:
        os.dup2(file.fileno(), sys.stdout.fileno())
        os.dup2(file.fileno(), sys.stderr.fileno())
    lines = coverage.Coverage()
    if measure:
        lines.start()
    try:
        run_examples(path)
    finally:
        for worker in multiprocessing.active_children():  # joblib's idle workers would hold this process for minutes
            worker.terminate()
    if measure:
        lines.stop()
        lines.save()


def test(path: Path, measure: bool) -> bool:
    """Test one notebook in a process of its own, and `measure` which exported lines it runs."""
    with tempfile.TemporaryDirectory() as scratch:
        start, log = time.perf_counter(), Path(scratch, "log")
        log.touch()
        process = PROCESSES.Process(target=_test_here, args=(path, log, measure))
        process.start()
        process.join()
        return tell(name_of(path), process.exitcode == 0, start, log.read_text(errors="replace"))


def test_all(paths: list[Path], measure: bool = False) -> list[bool]:
    PROCESSES.set_forkserver_preload(SLOW_IMPORTS)
    with ThreadPoolExecutor(WORKERS) as pool:
        # The slowest go first, so that no core ends idle. Tracing would slow them further, and they add few lines.
        slow = {path for path in paths if path.parent.name in ("cases", "experiments") or path.stem == "rules"}
        ordered = sorted(paths, key=lambda path: path not in slow)
        return list(pool.map(lambda path: test(path, measure and path not in slow), ordered))


if __name__ == "__main__":
    run_examples(select(sys.argv[1:])[0])
