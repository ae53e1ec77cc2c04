"""Run notebooks: `test` their examples against the exported package, `show` what they print, or `execute` and save."""

import importlib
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
os.environ["PYTHONWARNINGS"] = "ignore:A worker stopped"  # joblib replaces a worker that has grown, and loses no work


def name_of(path: Path) -> str:
    return path.relative_to(NBS).as_posix()


def is_experiment(path: Path) -> bool:
    """Whether a notebook has a small run and a full one. Only the full one's outputs are saved."""
    return "sized(" in path.read_text(encoding="utf-8") and path.parent.name != "internals"


def select(prefixes: list[str]) -> list[Path]:
    """The notebooks whose names or folders start with any prefix; all of them if none is given."""
    starts = tuple(prefixes or [""])
    paths = sorted([*NBS.glob("*.ipynb"), *NBS.glob("[a-z]*/*.ipynb")])
    paths = [path for path in paths if path.name.startswith(starts) or name_of(path).startswith(starts)]
    if not paths:
        sys.exit(f"No notebook found in {NBS}.")
    return paths


def run_examples(path: Path) -> None:
    """Run the cells that are not exported, in a copy of the exported module's namespace.

    This tests the module that users import, and lets coverage see it.
    """
    import matplotlib.pyplot as plt

    namespace: dict[str, object] = {"display": print}
    for number, cell in enumerate(nbformat.read(path, as_version=4).cells):
        if cell.cell_type != "code" or cell.source.startswith("#| export"):
            continue
        if module := re.match(r"#\| default_exp (\S+)", cell.source):
            namespace |= vars(importlib.import_module(f"ssgen.{module[1]}"))
        namespace["__name__"] = "__main__"
        exec(compile(cell.source, f"<{path.name}, cell {number}>", "exec"), namespace)
        plt.close("all")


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


def run(name: str, command: list[str], directory: Path = ROOT) -> bool:
    """Run one check in its own process, and show its output if it fails."""
    start = time.perf_counter()
    result = subprocess.run(command, cwd=directory, env=os.environ | QUIET, capture_output=True, text=True)
    details = (result.stdout + result.stderr)[-4000:] if result.returncode else ""
    print(f"{'FAIL' if result.returncode else 'ok  '} {name} ({time.perf_counter() - start:.0f} s)\n{details}", end="")
    sys.stdout.flush()
    return result.returncode == 0


def run_all(
    action: str, paths: list[Path], python: tuple[str, ...] = (sys.executable,), workers: int = 0
) -> list[bool]:
    with ThreadPoolExecutor(workers or min(os.cpu_count() or 1, 4)) as pool:
        return list(
            pool.map(lambda path: run(name_of(path), [*python, __file__, f"_{action}", str(path)], path.parent), paths)
        )


if __name__ == "__main__":
    action, *names = sys.argv[1:]
    if action in ("_test", "show"):
        os.environ |= QUIET | {"MPLBACKEND": "agg"}
        path = Path(names[0]) if action == "_test" else select(names)[0]
        os.chdir(path.parent)
        run_examples(path)
    elif action == "_execute":
        execute(Path(names[0]))
    else:
        full = bool(os.environ.get("SSGEN_FULL"))
        paths = [path for path in select(names) if is_experiment(path) == full]
        if not paths:
            sys.exit("Use `make experiments` for the experiments, and `make notebooks` for the other chapters.")
        # A full experiment uses every core itself, and some of them measure time.
        sys.exit(not all(run_all(action, paths, workers=1 if full else 0)))
