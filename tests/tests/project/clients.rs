//! Programs in other languages get from the library the same bits as the command line gives.

use std::env;
use std::path::{Path, PathBuf};

use poverka_tests::clients::{self, source};
use poverka_tests::product::Product;
use poverka_tests::script::{Reach, check};
use poverka_tests::tools::{absent, command, find, repository, scratch, succeed};

fn c_client(host: &str, headers: &Path, folder: &Path) -> PathBuf {
    Product::get().install_library(folder);
    clients::c(host, headers, folder, "poverka", folder)
}

fn demanding_client(folder: &Path) -> PathBuf {
    c_client("c/demanding.c", &repository().join("include"), folder)
}

#[test]
fn c_compiled_against_the_first_release() {
    let folder = scratch();
    let client = c_client("first-release/plain.c", &source("first-release"), folder.path());
    check(&mut command(client), Reach::Batches);
}

#[test]
fn c_with_traps_from_eight_threads() {
    let folder = scratch();
    check(&mut command(demanding_client(folder.path())), Reach::Batches);
}

#[test]
fn c_under_a_comma_locale() {
    let Some(localedef) = find("localedef") else { return };
    let folder = scratch();
    let made =
        command(localedef).args(["-i", "ru_RU", "-f", "UTF-8"]).arg(folder.path().join("comma")).output();
    if !made.unwrap().status.success() {
        absent::<()>("the sources of the ru_RU locale");
        return;
    }
    let mut client = command(demanding_client(folder.path()));
    check(client.arg("--comma").env("LOCPATH", folder.path()).env("LC_ALL", "comma"), Reach::Batches);
}

#[test]
fn c_under_valgrind() {
    let Some(valgrind) = find("valgrind") else { return };
    let folder = scratch();
    let client = c_client("first-release/plain.c", &repository().join("include"), folder.path());
    let options = ["--error-exitcode=9", "--leak-check=full", "--errors-for-leak-kinds=definite,indirect"];
    check(command(valgrind).args(options).arg(client), Reach::Batches);
}

fn csharp_on(runtime: &str, options: &[&str]) {
    let (Some(runtime), Some(_)) = (find(runtime), find("mcs")) else { return };
    let folder = scratch();
    Product::get().install_library(folder.path());
    succeed(command(repository().join("tools/packaging/managed.sh")).arg(folder.path()));
    check(command(runtime).args(options).arg(clients::csharp(folder.path()).unwrap()), Reach::Legacy);
}

#[test]
fn csharp_on_dotnet() {
    csharp_on("dotnet", &[]);
}

#[test]
fn csharp_on_the_latest_dotnet() {
    csharp_on("dotnet", &["--roll-forward", "LatestMajor"]);
}

#[test]
fn csharp_built_by_the_sdk() {
    let Some(dotnet) = find("dotnet") else { return };
    let folder = scratch();
    Product::get().install_library(folder.path());
    succeed(command(source("csharp/build")).arg(folder.path()).arg(&dotnet));
    check(command(dotnet).arg(folder.path().join("Client.dll")), Reach::Legacy);
}

#[test]
fn csharp_on_mono() {
    csharp_on("mono", &[]);
}

#[test]
fn java() {
    let jna = env::var_os("JNA_JAR").map_or_else(|| "/usr/share/java/jna.jar".into(), PathBuf::from);
    let jna = jna.is_file().then_some(jna).or_else(|| absent("JNA"));
    let (Some(javac), Some(java), Some(jna)) = (find("javac"), find("java"), jna) else { return };
    let folder = scratch();
    let library = Product::get().install_library(folder.path());
    let classes = env::join_paths([&jna, folder.path()]).unwrap();
    let mut javac = command(javac);
    javac.args(["-Xlint:all", "-Werror", "-cp"]).arg(&classes).arg("-d").arg(folder.path());
    succeed(javac.arg(source("java/Client.java")));
    check(command(java).arg("-cp").arg(classes).arg("Client").arg(library), Reach::Jobs);
}

#[test]
fn python() {
    let Some(python) = find("python3") else { return };
    let folder = scratch();
    let library = Product::get().install_library(folder.path());
    check(command(python).args(["-X", "utf8"]).arg(source("python/client.py")).arg(library), Reach::Jobs);
}
