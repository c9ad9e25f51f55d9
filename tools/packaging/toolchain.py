"""The platforms that get a package, and how cargo builds for each."""

import os
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve()
TOOLS = Path(os.environ.get("POVERKA_TOOLS", ROOT / "target" / "tools")).resolve()

# Astra Linux 1.7.
GLIBC = "2.28"
LEGACY_NAMES = ("SIKN", "TPULibrary")
STATION = "poverka-station"


@dataclass(frozen=True)
class Platform:
    name: str
    triple: str
    library_only: bool = False

    @property
    def is_windows(self) -> bool:
        return "windows" in self.triple

    @property
    def program(self) -> str:
        return "poverka.exe" if self.is_windows else "poverka"

    @property
    def programs(self) -> tuple[str, ...]:
        if self.library_only:
            return ()
        return (self.program,) if self.is_windows else (self.program, STATION)

    @property
    def crates(self) -> tuple[str, ...]:
        return ("poverka-ffi", *(program.removesuffix(".exe") for program in self.programs))

    def library(self, name: str = "poverka") -> str:
        return f"{name}.dll" if self.is_windows else f"lib{name}.so"


LINUX = Platform("linux-x64", "x86_64-unknown-linux-gnu")
WINDOWS_X64 = Platform("windows-x64", "x86_64-pc-windows-gnu")
WINDOWS_X86 = Platform("windows-x86", "i686-pc-windows-gnu")
PLATFORMS = {platform.name: platform for platform in (LINUX, WINDOWS_X64, WINDOWS_X86)}


def run(*command: str | Path, env: Mapping[str, str] | None = None) -> str:
    """The output of a command that must succeed. The installed tools are on its path."""
    path = f"{TOOLS / 'bin'}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        command,
        cwd=ROOT,
        env={**os.environ, "PATH": path, **(env or {})},
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=False,
    )
    if done.returncode != 0:
        raise RuntimeError(f"{' '.join(map(str, command))}: exit status {done.returncode}")
    return done.stdout


def has_standard_library(platform: Platform) -> bool:
    folder = run("rustc", "--print", "target-libdir", "--target", platform.triple)
    return Path(folder.strip()).is_dir()


def build(platform: Platform, profile: str) -> Path:
    """Builds the library and the programs, and returns the folder that holds them."""
    # A folder for each compiler, so that they do not rebuild each other's build scripts.
    folder = TARGET / "cross" / ("windows" if platform.is_windows else "linux")
    options: list[str | Path] = ["--locked", *(f"--package={name}" for name in platform.crates)]
    options += ["--config", HERE / "quick.toml", "--profile", profile]
    options += ["--target-dir", folder]
    if not platform.is_windows:
        options += ["--config", HERE / "quick-linux.toml"]
        run("cargo", "zigbuild", *options, "--target", f"{platform.triple}.{GLIBC}")
    elif has_standard_library(platform):
        run("cargo", "build", *options, "--target", platform.triple)
    else:
        compiler = TOOLS / "bin" / "rustc-with-sources"
        if not compiler.exists():
            raise SystemExit(f"Run `rustup target add {platform.triple}` or .ci/install-tools.")
        options += ["-Zbuild-std=std,panic_unwind", "--target", platform.triple]
        run("cargo", "build", *options, env={"RUSTC": str(compiler), "RUSTC_BOOTSTRAP": "1"})
    return folder / platform.triple / profile
