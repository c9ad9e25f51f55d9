//! Builds the clients that are compiled.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::tools::{command, find, repository, succeed};

pub fn source(path: &str) -> PathBuf {
    repository().join("tests/clients").join(path)
}

/// Starts a compiler's command for a host program and the calls that it makes.
pub fn c_compiler(compiler: &str, host: &str, output: &Path) -> Command {
    let mut cc = command(compiler);
    cc.args(["-std=c99", "-g", "-Wall", "-Wextra", "-Wpedantic", "-Werror", "-o"]).arg(output);
    cc.args([source(host), source("first-release/calls.c")]);
    cc
}

/// Builds `host` with the header in `headers`, for the library `name` in `libraries`.
pub fn c(host: &str, headers: &Path, libraries: &Path, name: &str, folder: &Path) -> PathBuf {
    let program = folder.join("client");
    let mut cc = c_compiler("cc", host, &program);
    cc.arg("-I").arg(headers).arg("-L").arg(libraries).arg(format!("-Wl,-rpath,{}", libraries.display()));
    succeed(cc.arg(format!("-l{name}")).args(["-lm", "-pthread"]));
    program
}

/// Builds the C# client in a folder that holds the two assemblies.
pub fn csharp(folder: &Path) -> Option<PathBuf> {
    let mut mcs = command(find("mcs")?);
    mcs.args(["-warn:4", "-warnaserror", "-codepage:utf8", "-r:SIKN.dll,TPULibrary.dll", "-out:Client.exe"]);
    succeed(mcs.arg(source("csharp/Client.cs")).current_dir(folder));
    fs::copy(source("csharp/Client.runtimeconfig.json"), folder.join("Client.runtimeconfig.json")).unwrap();
    Some(folder.join("Client.exe"))
}
