"""Gathers the licences of everything that a package's binaries contain."""

import json
import re
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from toolchain import ROOT, Platform, run

Crate = dict[str, Any]

LICENCE_FILE = re.compile(r"licen[cs]e|copying|copyright|notice|^ofl", re.IGNORECASE)
RUNTIMES = """\
The Rust standard library is linked in: MIT OR Apache-2.0, The Rust Project Contributors.
Windows binaries also hold start-up code of MinGW-w64 (ZPL-2.1 and public domain) and GCC's
unwinder (under the GCC Runtime Library Exception, which sets no terms on the program).
"""


def linked_crates(platform: Platform) -> list[Crate]:
    """The products and all that they depend on at run time."""
    options = ("--locked", "--format-version", "1", "--filter-platform", platform.triple)
    metadata = json.loads(run("cargo", "metadata", *options))
    crates = {crate["id"]: crate for crate in metadata["packages"]}
    edges = {node["id"]: node["deps"] for node in metadata["resolve"]["nodes"]}
    waiting = [key for key, crate in crates.items() if crate["name"] in platform.crates]
    linked: dict[str, Crate] = {}
    while waiting:
        key = waiting.pop()
        is_macro = any("proc-macro" in target["kind"] for target in crates[key]["targets"])
        if key in linked or is_macro:
            continue
        linked[key] = crates[key]
        for edge in edges[key]:
            if any(use["kind"] is None for use in edge["dep_kinds"]):
                waiting.append(edge["pkg"])
    return sorted(linked.values(), key=lambda crate: (crate["name"], crate["version"]))


def is_copyleft(expression: str) -> bool:
    """Whether an SPDX expression leaves no way round a GPL."""
    return any(
        all("GPL" in choice for choice in re.split(r" OR |/", term))
        for term in expression.split(" AND ")
    )


def licence_files(folder: Path) -> Iterator[Path]:
    """At any depth, since a font or a table can carry a licence of its own."""
    for path in sorted(folder.rglob("*")):
        if path.is_file() and path.suffix != ".rs" and LICENCE_FILE.search(path.name):
            yield path


def write(platform: Platform, package: Path) -> None:
    for name in ("LICENSE-MIT", "LICENSE-APACHE"):
        shutil.copyfile(ROOT / name, package / name)
    lines = []
    for crate in linked_crates(platform):
        label = f"{crate['name']}-{crate['version']}"
        licence = crate["license"] or "see its licence file"
        if is_copyleft(licence):
            raise SystemExit(f"{label} is under {licence}; closed programs could not load it.")
        source = Path(crate["manifest_path"]).parent
        for path in licence_files(source):
            copy = package / "third-party" / label / path.relative_to(source)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
        if crate["source"]:
            lines.append("; ".join([label, licence, *crate["authors"]]) + "\n")
    heading = "Linked crates, with licence and authors. Their licence files are in this folder.\n"
    text = f"{heading}\n{''.join(lines)}\n{RUNTIMES}"
    (package / "third-party" / "NOTICES.txt").write_text(text, encoding="utf-8")
