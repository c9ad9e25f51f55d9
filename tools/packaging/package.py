#!/usr/bin/env python3
"""Builds sealed packages for Linux and Windows. It runs on Linux; see docs/packages.md."""

import argparse
import hashlib
import shutil
import sys
import tomllib
from dataclasses import replace
from pathlib import Path

import notices
from toolchain import (
    HERE,
    LEGACY_NAMES,
    LINUX,
    PLATFORMS,
    ROOT,
    TARGET,
    WINDOWS_X86,
    Platform,
    build,
    run,
)


def read_version() -> str:
    manifest = tomllib.loads((ROOT / "Cargo.toml").read_text(encoding="utf-8"))
    return str(manifest["workspace"]["package"]["version"])


def place(source: Path, destination: Path) -> None:
    destination.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(source, destination)


def lay_out(platform: Platform, built: Path, package: Path) -> None:
    library = built / platform.library()
    # Windows looks for a DLL beside the program.
    libraries = package / ("bin" if platform.is_windows else "lib")
    for program in platform.programs:
        place(built / program, package / "bin" / program)
    for name in ("poverka", *LEGACY_NAMES):
        place(library, libraries / platform.library(name))
    if platform.is_windows:
        place(built / "libpoverka.dll.a", package / "lib" / "libpoverka.dll.a")
    else:
        shutil.copytree(ROOT / "station" / "deploy", package / "station")
        shutil.copytree(ROOT / "station" / "devices" / "maps", package / "station" / "maps")
    place(library, package / "managed" / library.name)
    run(HERE / "managed.sh", package / "managed")

    for folder in ("include", "docs", "examples", "schemas"):
        shutil.copytree(ROOT / folder, package / folder)
    shutil.copytree(
        ROOT / "ffi" / "dotnet",
        package / "managed-source",
        ignore=shutil.ignore_patterns("bin", "obj", ".*"),
    )
    # For reading and copying: the programs have the same files inside them.
    for file in (ROOT / "procedures").rglob("*.yaml"):
        relative = file.relative_to(ROOT)
        if "examples" not in relative.parts:
            place(file, package / relative)
    place(ROOT / "README.md", package / "README.md")
    template = (HERE / "poverka.pc.in").read_text(encoding="utf-8")
    description = package / "lib" / "pkgconfig" / "poverka.pc"
    description.parent.mkdir()
    description.write_text(template.replace("@VERSION@", read_version()), encoding="utf-8")
    notices.write(platform, package)


def seal(sealer: Path, package: Path, key: Path | None) -> None:
    signing: list[str | Path] = ["--key", key.resolve()] if key else []
    # managed/ has a manifest of its own, so that its files work wherever they are copied together.
    for folder in (package / "managed", package):
        run(sealer, "seal", folder, *signing)


def archive(platform: Platform, package: Path) -> Path:
    kind = "zip" if platform.is_windows else "gztar"
    path = Path(shutil.make_archive(str(package), kind, package.parent, package.name))
    digest = hashlib.sha256(path.read_bytes()).hexdigest()
    Path(f"{path}.sha256").write_text(f"{digest}  {path.name}\n", encoding="utf-8")
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--platform", action="append", choices=PLATFORMS, help="default: all")
    parser.add_argument("--profile", default="release", choices=("release", "quick"))
    parser.add_argument("--output", type=Path, default=TARGET / "packages")
    parser.add_argument("--key", type=Path, help="sign the seals with this Ed25519 key")
    options = parser.parse_args()

    sealer = build(LINUX, options.profile) / LINUX.program
    for name in options.platform or PLATFORMS:
        platform = PLATFORMS[name]
        if options.profile == "quick" and platform == WINDOWS_X86:
            # No check can run it, and it takes longer to build than the library.
            platform = replace(platform, library_only=True)
        built = build(platform, options.profile)
        # An unoptimised package must not pass for a release.
        suffix = "" if options.profile == "release" else f"-{options.profile}"
        package = options.output.resolve() / f"poverka-{read_version()}-{name}{suffix}"
        if package.exists():
            shutil.rmtree(package)
        lay_out(platform, built, package)
        seal(sealer, package, options.key)
        print(archive(platform, package), flush=True)


if __name__ == "__main__":
    try:
        main()
    except (RuntimeError, OSError) as error:
        sys.exit(str(error))
