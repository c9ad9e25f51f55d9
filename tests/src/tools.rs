//! Finds and runs other programs.

use std::env;
use std::ffi::OsStr;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the crate is in the workspace")
}

/// A folder that is removed when dropped.
pub fn scratch() -> tempfile::TempDir {
    tempfile::tempdir().expect("a temporary folder")
}

/// A program on the path, or among those that `.ci/install-tools` has put beside the build.
pub fn find(name: &str) -> Option<PathBuf> {
    let tools = env::var_os("POVERKA_TOOLS").map_or_else(|| repository().join("target/tools"), PathBuf::from);
    let path = env::var_os("PATH").unwrap_or_default();
    let mut candidates = env::split_paths(&path).chain([tools.join("bin")]).map(|folder| folder.join(name));
    candidates.find(|program| program.is_file()).or_else(|| absent(name))
}

/// Says that a check is skipped, or fails where none may be.
pub fn absent<T>(what: &str) -> Option<T> {
    let required = env::var_os("POVERKA_REQUIRE_CLIENTS").is_some_and(|value| value == "1");
    assert!(!required, "{what} is missing, and POVERKA_REQUIRE_CLIENTS=1; run .ci/install-tools");
    // Not `eprintln!`, which the test harness hides when a test passes.
    let _ = writeln!(io::stderr(), "SKIPPED a check that needs {what}; .ci/install-tools installs it");
    None
}

/// A command without cargo's library path, on which it would find some other build of the library.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    command.env_remove("LD_LIBRARY_PATH");
    command
}

/// The standard output of a command that must succeed.
pub fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let [stdout, stderr] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "{command:?}: {}\n{stderr}\n{stdout}", output.status);
    stdout.into_owned()
}
