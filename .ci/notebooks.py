"""Find notebooks by the starts of their names, and `execute` them to save their outputs."""

import os
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import nbformat

ROOT = Path(__file__).resolve().parent.parent
NBS = ROOT / "nbs"
# One thread for each process: the notebooks run side by side.
QUIET = {"TQDM_DISABLE": "1", "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
os.environ["MATPLOTLIBRC"] = str(NBS)
# joblib replaces a worker that has grown, and loses no work.
os.environ["PYTHONWARNINGS"] = f"{os.environ.get('PYTHONWARNINGS', '')},ignore:A worker stopped".lstrip(",")
WORKERS = min(os.cpu_count() or 1, 4)


def name_of(path: Path) -> str:
    return path.relative_to(NBS).as_posix()


def is_experiment(path: Path) -> bool:
    """Whether a notebook has a small run and a full one. Only the full one's outputs are saved."""
    cells = nbformat.read(path, as_version=4).cells
    examples = [cell.source for cell in cells if cell.cell_type == "code" and not cell.source.startswith("#| export")]
    return any("sized(" in source for source in examples)


def select(prefixes: list[str]) -> list[Path]:
    """The notebooks whose names or folders start with any prefix; all of them if none is given."""
    starts = tuple(prefixes or [""])
    paths = sorted(path for path in NBS.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)
    paths = [path for path in paths if path.name.startswith(starts) or name_of(path).startswith(starts)]
    if not paths:
        sys.exit(f"No notebook found in {NBS}.")
    return paths


def execute(path: Path) -> None:
    """Run a notebook from top to bottom in a fresh Jupyter kernel, and save it with its outputs."""
    from nbclient import NotebookClient

    notebook = nbformat.read(path, as_version=4)
    NotebookClient(notebook, timeout=None, record_timing=False, coalesce_streams=True, allow_errors=True).execute()
    notebook.metadata.language_info = {"name": "python"}
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    for output in outputs:
        if output.get("name") == "stderr":  # keep a warning's text, without its local path and its echo of the code
            output.text = re.sub(r"(?m)^\S+\.py:\d+: (.*)\n  .*", r"\1", output.text)
    nbformat.write(notebook, path)  # even after an error, so that one failed cell does not cost a long run
    sys.exit("\n".join(line for output in outputs for line in output.get("traceback", [])) or 0)


def tell(name: str, passed: bool, start: float, output: str) -> bool:
    """Print a check's outcome, with the end of its output if it failed."""
    details = "" if passed else output[-4000:]
    print(f"{'ok  ' if passed else 'FAIL'} {name} ({time.perf_counter() - start:.0f} s)\n{details}", end="", flush=True)
    return passed


def run(name: str, command: list[str], directory: Path = ROOT) -> bool:
    """Run one check in its own process."""
    start = time.perf_counter()
    result = subprocess.run(command, cwd=directory, env=os.environ | QUIET, capture_output=True, text=True)
    return tell(name, result.returncode == 0, start, result.stdout + result.stderr)


def execute_apart(path: Path) -> bool:
    return run(name_of(path), [sys.executable, __file__, "_execute", str(path)], path.parent)


if __name__ == "__main__":
    action, *names = sys.argv[1:]
    if action == "_execute":
        execute(Path(names[0]))
    full = bool(os.environ.get("SSGEN_FULL"))
    paths = [path for path in select(names) if is_experiment(path) == full]
    if not paths:
        sys.exit("Use `make experiments` for the experiments, and `make notebooks` for the other chapters.")
    # A full experiment uses every core itself, and some of them measure time.
    with ThreadPoolExecutor(1 if full else WORKERS) as pool:
        outcomes = list(pool.map(execute_apart, paths))
    sys.exit(not all(outcomes))
