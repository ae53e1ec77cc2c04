"""What the book adds to nbdev: classes that grow method by method, folded answers, links and a slider.

`pyproject.toml` names the three processors. This file is found through an editable install, and is not distributed.
"""

import base64
import builtins
import inspect
import io
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from textwrap import indent
from typing import Any

from fastcore.nbio import mk_cell


def method_of(cls: type) -> Callable[[Any], Any]:
    """Add the function or property below to a class that an earlier cell defined.

    Unlike fastcore's `patch`, it takes a `cached_property` too, and `GatherMethods` leaves no trace of it.
    """
    notebook = inspect.currentframe().f_back.f_globals  # type: ignore[union-attr]

    def add(member: Any) -> Any:
        name = getattr(member, "fget", getattr(member, "func", member)).__name__
        setattr(cls, name, member)
        if hasattr(member, "__set_name__"):
            member.__set_name__(cls, name)
        return notebook.get(name, getattr(builtins, name, None))  # the name keeps any meaning that it had outside

    return add


@dataclass
class GatherMethods:
    """On export, move each cell of `method_of` into the body of its class, where type checkers and editors see it."""

    nb: Any

    def begin(self) -> None:
        exported = [cell for cell in self.nb.cells if "exports" in cell.directives_]
        for cell in exported:
            owners = set(re.findall(r"(?m)^@method_of\((\w+)\)$", cell.source))
            if not owners:
                continue
            (owner,) = owners
            (home,) = (other for other in exported if re.search(rf"(?m)^class {owner}\b", other.source))
            methods = cell.source.replace(f"@method_of({owner})\n", "").replace("\n\n\n", "\n\n")
            home.set_source(f"{home.source}\n\n{indent(methods, '    ')}")
            cell.set_source("")


@dataclass
class FoldAnswers:
    """On the site, fold each cell that starts with `# Answer`, output and all."""

    nb: Any

    def begin(self) -> None:
        cells = []
        for cell in self.nb.cells:
            if cell.cell_type == "code" and (answer := re.search(r"(?m)^# (Answer.*)\n", cell.source)):
                cell.source = cell.source.replace(answer[0], "")
                cell.metadata.pop("jupyter", None)
                opening = f'::: {{.callout-tip collapse="true" icon="false" title="{answer[1]}"}}'
                cells += [mk_cell(opening, "markdown"), cell, mk_cell(":::", "markdown")]
            else:
                cells.append(cell)
        self.nb.cells = cells


def reference_names() -> dict[str, list[str]]:
    """The entries of the reference, by section."""
    from ssgen import SSGen, parts, plots  # not above, since an export must work while the package is broken

    elsewhere = {"paper", *SSGen().get_params()}
    members = [name for name in dir(SSGen) if name[0] != "_" and name not in elsewhere]
    top = ["SSGen", "SSGen.paper", "Exceeds", "Box", "AtLeast", "Event", "read_table", "write_report", "load"]
    return {
        "The package": [*top, "compare", "backtest_tests", "SSGenWarning"],
        "A model": [f"model.{name}" for name in members],
        "Plots": [f"plots.{name}" for name in plots.__all__],
        "Parts": [f"parts.{name}" for name in parts.__all__],
        "Portfolios": ["portfolio.TailPrior"],
    }


def with_links(text: str, reference: str) -> str:
    """Link each public name in backticks to its entry."""
    entries = {name for names in reference_names().values() for name in names}

    def link(code: re.Match[str]) -> str:
        name = code[1].removeprefix("ssgen.").removesuffix("()")
        found = entries & {name, f"model.{name.removeprefix('SSGen.')}"}
        return f"[{code[0]}]({reference}#{found.pop().lower()})" if found else code[0]

    return re.sub(r"(?<![\[`])`([\w.()]+)`(?![\]`])", link, text)


@dataclass
class LinkNames:
    """On the site, link public names. A page that exports code is left alone, since its `fit` may be any part's."""

    nb: Any

    def begin(self) -> None:
        if any("default_exp" in cell.directives_ for cell in self.nb.cells):
            return
        folders = Path(self.nb.path_).parts[::-1].index("nbs") - 1
        for cell in self.nb.cells:
            if cell.cell_type == "markdown":
                cell.source = with_links(cell.source, "../" * folders + "reference.ipynb")


def slider(draw: Callable[[Any], Any], values: Sequence[Any], label: str, alt: str) -> Any:
    """A picture that follows a slider, with no kernel behind it. `draw` returns the figure for one of the `values`."""
    import matplotlib.pyplot as plt
    from IPython.display import HTML

    pictures, start = [], len(values) // 2
    for number, value in enumerate(values):
        figure, file = draw(value), io.BytesIO()
        figure.savefig(file, format="png")
        plt.close(figure)
        source = f"data:image/png;base64,{base64.b64encode(file.getvalue()).decode()}"
        hidden = "" if number == start else "hidden"
        pictures.append(f'<img src="{source}" alt="{alt} ({label}: {value})" style="max-width: 100%" {hidden}>')
    show = "this.closest('div').querySelectorAll('img').forEach((img, i) => img.hidden = i != this.value)"
    control = f'<input type="range" min="0" max="{len(values) - 1}" value="{start}" oninput="{show}">'
    return HTML(f"<div><p><label>{label}: {values[0]} {control} {values[-1]}</label></p>{''.join(pictures)}</div>")
