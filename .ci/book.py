"""Turn the notebooks' saved outputs into documents: `readme`, `html`, or `check` that both are in order."""

import copy
import html
import os
import re
import shutil
import sys
from pathlib import Path

import nbformat
from nbconvert import HTMLExporter, MarkdownExporter
from notebooks import NBS, ROOT, name_of, select

CHAPTER_LINK = re.compile(r"\]\(([\w./]+)\.ipynb")
MATHJAX = "https://cdn.jsdelivr.net/npm/mathjax@3/es5/tex-chtml.js"
PAGE = """<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>{title}</title><style>{style}</style>
<script>MathJax = {{tex: {{inlineMath: [["$", "$"]]}}}}</script><script defer src="{mathjax}"></script>
<nav>{links}</nav>{body}<nav>{links}</nav></html>"""
STYLE = """
body {font: 16px/1.55 system-ui, sans-serif; max-width: 58rem; margin: 1rem auto; padding: 0 1rem; color: #1c2128}
nav {display: flex; justify-content: space-between; gap: 1rem; margin: 1.5rem 0} img {max-width: 100%}
pre {font-size: 12.5px; line-height: 1.4; padding: .6rem; overflow-x: auto} .highlight {background: #f5f7f9}
.output_area {overflow-x: auto} .output_area pre {white-space: pre-wrap} .anchor-link {display: none}
table {border-collapse: collapse; font-size: 14px; border: 0; margin: .8rem 0}
th, td {padding: .2rem .6rem; border: 0; border-bottom: 1px solid #dde}
blockquote {margin: 0; padding-left: 1rem; border-left: 4px solid #1f77b4; font-size: 1.1rem}
"""


def for_readers(path: Path, link: str) -> nbformat.NotebookNode:
    """A notebook without its hidden cells, with links to chapters rewritten by the pattern `link`."""
    notebook = copy.deepcopy(nbformat.read(path, as_version=4))
    notebook.cells = [cell for cell in notebook.cells if not cell.source.startswith(("#| hide", "#| default_exp"))]
    for cell in notebook.cells:
        cell.source = CHAPTER_LINK.sub(link, re.sub(r"(?s)<!--.*?-->", "", cell.source))
    return notebook


def readme_files() -> dict[Path, bytes]:
    """README.md and its pictures."""
    resources = {"unique_key": "index", "output_files_dir": "nbs/images"}
    notebook = for_readers(NBS / "index.ipynb", r"](nbs/\1.ipynb")
    text, resources = MarkdownExporter().from_notebook_node(notebook, resources)
    text = text.replace("](../", "](").replace("![png]", "![The example's plot]")
    text = re.sub(r"\n{3,}", "\n\n", re.sub(r" +\n", "\n", text)).strip()
    files = {"README.md": f"<!-- Written from nbs/index.ipynb by `make export`. -->\n\n{text}\n".encode()}
    return {ROOT / name: content for name, content in (files | resources["outputs"]).items()}


def title(path: Path) -> str:
    """A notebook's heading. On the main path it gets the number by which other chapters refer to it."""
    heading = nbformat.read(path, as_version=4).cells[0].source.splitlines()[0].lstrip("# ")
    return html.escape(f"{path.name[:2]}. {heading}" if path.name[0].isdigit() else heading)


def linked_from(path: Path) -> list[Path]:
    return [(path.parent / f"{to}.ipynb").resolve() for to in CHAPTER_LINK.findall(path.read_text(encoding="utf-8"))]


def in_reading_order() -> list[Path]:
    """The index, the main path, and then the rest in the order of the index's table and the map."""
    listed = linked_from(NBS / "index.ipynb")
    listed = listed[listed.index(select(["00"])[0]) :] + linked_from(NBS / "internals" / "map.ipynb")
    return list(dict.fromkeys([NBS / "index.ipynb", *listed]))


def write_html() -> None:
    from pygments.formatters import HtmlFormatter

    folder, chapters = ROOT / "_docs", in_reading_order()
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    shutil.copy(ROOT / "CONTRIBUTING.md", folder)
    exporter = HTMLExporter(template_name="basic", exclude_input_prompt=True, exclude_output_prompt=True)
    style = STYLE + HtmlFormatter().get_style_defs(".highlight")
    for i, path in enumerate(chapters):
        around = [("← ", chapters[i - 1]), ("Contents: ", chapters[0])] if i else []
        around += [("→ ", following) for following in chapters[i + 1 : i + 2]]
        targets = [Path(os.path.relpath(other, path.parent)).with_suffix(".html").as_posix() for _, other in around]
        links = "".join(f'<a href="{to}">{mark}{title(other)}</a>' for to, (mark, other) in zip(targets, around))
        notebook = for_readers(path, r"](\1.html")
        notebook.cells[0].source = f"# {title(path)}\n" + notebook.cells[0].source.partition("\n")[2]
        body = exporter.from_notebook_node(notebook)[0].replace("../CONTRIBUTING", "CONTRIBUTING")
        page = (folder / name_of(path)).with_suffix(".html")
        page.parent.mkdir(exist_ok=True)
        page.write_text(PAGE.format(title=title(path), style=style, mathjax=MATHJAX, links=links, body=body), "utf-8")
    print(f"Wrote {len(chapters)} pages. Open _docs/index.html.")


def unsupported_figures() -> list[str]:
    """Each item of the README that has bold figures must repeat a line that its first linked chapter printed."""
    found = []
    for item in (ROOT / "README.md").read_text(encoding="utf-8").split("\n- "):
        item = item.partition("\n\n")[0]
        if figures := re.findall(r"\*\*([\d.]+%?)\*\*", item):
            link = CHAPTER_LINK.search(item)
            cells = nbformat.read(ROOT / f"{link[1]}.ipynb", as_version=4).cells if link else []
            printed = "".join(output.get("text", "") for cell in cells for output in cell.get("outputs", []))
            if not re.search(".*".join(rf"(?<![\d.]){re.escape(figure)}(?!\d)" for figure in figures), printed):
                found.append(f"The README's figures {figures} are not those that its linked chapter printed.")
    return found


def problems() -> list[str]:
    stale = [path for path, content in readme_files().items() if not path.exists() or path.read_bytes() != content]
    found = [f"{path.relative_to(ROOT)} is out of date. Run `make export`." for path in stale]
    for path in select([]):
        if '"output_type": "error"' in path.read_text(encoding="utf-8"):
            found.append(f"{path.name} was saved with an error in its outputs.")
        found += [f"{path.name} links to no chapter: {to.name}" for to in linked_from(path) if not to.exists()]
    found += [f"{name_of(path)} is not in the index or the map." for path in set(select([])) - set(in_reading_order())]
    return found + unsupported_figures()


if __name__ == "__main__":
    if sys.argv[1] == "readme":
        for path, content in readme_files().items():
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(content)
    elif sys.argv[1] == "html":
        write_html()
    else:
        sys.exit("\n".join(problems()) or 0)
