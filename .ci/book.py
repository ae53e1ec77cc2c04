"""Check that the README follows the index and the chapters, and that the book's links lead somewhere."""

import base64
import re
import sys
from pathlib import Path

import nbformat
from notebooks import NBS, ROOT, name_of, select

CHAPTER_LINK = re.compile(r"\]\(([\w./]+)\.ipynb")
LISTS = ["index.ipynb", "contents.ipynb", "internals/map.ipynb"]
README = (ROOT / "README.md").read_text(encoding="utf-8")


def words(markdown: str) -> list[str]:
    """What a reader sees, without the markup that Quarto rewrites."""
    return re.findall(r"\w+", re.sub(r"(?s)<!--.*?-->|!\[.*?\)|\]\([^)]*\)|``` ?(python|sh)", " ", markdown))


def readme_is_current() -> bool:
    """Whether it has the index's words and pictures. Unlike writing it, this needs no Quarto."""
    text, pictures = [], set()
    for cell in nbformat.read(NBS / "index.ipynb", as_version=4).cells:
        if not cell.source.startswith("#| hide"):
            outputs = cell.get("outputs", [])
            text += [re.sub(r"(?m)^#\|.*", "", cell.source), *(output.get("text", "") for output in outputs)]
            pictures |= {base64.b64decode(output.data["image/png"]) for output in outputs if "data" in output}
    text[0] = text[0].partition("\n")[0]  # Quarto keeps only the title of the first cell
    shown = {(ROOT / name).read_bytes() for name in re.findall(r"\]\((\S+\.png)\)", README)}
    return words(README) == words("\n".join(text)) and shown == pictures


def linked_from(path: Path) -> list[Path]:
    return [(path.parent / f"{to}.ipynb").resolve() for to in CHAPTER_LINK.findall(path.read_text(encoding="utf-8"))]


def unsupported_figures() -> list[str]:
    """Each line of the README that has bold figures must repeat a line that its first linked chapter printed."""
    found = []
    for item in README.splitlines():
        if figures := re.findall(r"\*\*([\d.]+%?)\*\*", item):
            link = CHAPTER_LINK.search(item)
            cells = nbformat.read(ROOT / f"{link[1]}.ipynb", as_version=4).cells if link else []
            printed = "".join(output.get("text", "") for cell in cells for output in cell.get("outputs", []))
            if not re.search(".*".join(rf"(?<![\d.]){re.escape(figure)}(?!\d)" for figure in figures), printed):
                found.append(f"The README's figures {figures} are not those that its linked chapter printed.")
    return found


def bare_figures(path: Path) -> int:
    """The number of pictures that lack a caption or alt text. The README's has no caption, which GitHub would drop."""
    needed = ["#| fig-alt:"] if path.stem == "index" else ["#| fig-alt:", "#| fig-cap:"]
    shown = [cell for cell in nbformat.read(path, as_version=4).cells if not cell.source.startswith("#| hide")]
    drawn = [cell for cell in shown if any("image/png" in output.get("data", {}) for output in cell.get("outputs", []))]
    return sum(not all(directive in cell.source for directive in needed) for cell in drawn)


def problems() -> list[str]:
    found = [] if readme_is_current() else ["README.md is out of date. Run `make readme`."]
    for path in select([]):
        if '"output_type": "error"' in path.read_text(encoding="utf-8"):
            found.append(f"{path.name} was saved with an error in its outputs.")
        if len(nbformat.read(path, as_version=4).cells[0].source.splitlines()) != 3:
            found.append(f"{path.name} must open with a cell of only its title and summary. The site drops the rest.")
        if count := bare_figures(path):
            found.append(f"{path.name} has {count} picture(s) with no `#| fig-cap` or no `#| fig-alt`.")
        found += [f"{path.name} links to no chapter: {to.name}" for to in linked_from(path) if not to.exists()]
    found += [
        f"{path.name} uses a private module." for path in select(["cases/"]) if "ssgen._" in path.read_text("utf-8")
    ]
    listed = {to for page in LISTS for to in [NBS / page, *linked_from(NBS / page)]}
    found += [f"{name_of(path)} is not in the contents or the map." for path in set(select([])) - listed]
    return found + unsupported_figures()


if __name__ == "__main__":
    sys.exit("\n".join(problems()) or 0)
