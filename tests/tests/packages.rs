//! The archives that `tools/packaging/package.py` has put in `$POVERKA_PACKAGES`.
//! They take minutes to build, so `.ci/run` runs these tests and a plain `cargo test` does not.

#![cfg(target_os = "linux")]

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use poverka_tests::clients::{self, c_compiler, source};
use poverka_tests::product::Product;
use poverka_tests::script::{Reach, check, example, figures};
use poverka_tests::tools::{command, find, repository, scratch, succeed};
use serde_json::Value as Json;
use tempfile::TempDir;

const LINUX: &str = "linux-x64";
const STATION: &str = "bin/poverka-station";
const WINDOWS: [&str; 2] = ["windows-x64", "windows-x86"];
const LIBRARY_NAMES: [&str; 3] = ["poverka", "SIKN", "TPULibrary"];

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

/// A new copy of a package, from its archive.
fn unpack(platform: &str) -> (TempDir, PathBuf) {
    let packages = PathBuf::from(env::var_os("POVERKA_PACKAGES").expect("POVERKA_PACKAGES is set"));
    let archive = entries(&packages).find(|path| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.contains(platform) && (name.ends_with(".zip") || name.ends_with(".tar.gz"))
    });
    let (folder, module) = (scratch(), if platform == LINUX { "tarfile" } else { "zipfile" });
    succeed(command("python3").args(["-m", module, "-e"]).arg(archive.expect(platform)).arg(folder.path()));
    let package = entries(folder.path()).next().unwrap();
    (folder, package)
}

/// The command line and each copy of the native library.
fn binaries(platform: &str, package: &Path) -> Vec<String> {
    let (program, managed, library): (_, _, fn(&str) -> String) = match platform {
        LINUX => ("bin/poverka", "managed/libpoverka.so", |name| format!("lib/lib{name}.so")),
        _ => ("bin/poverka.exe", "managed/poverka.dll", |name| format!("bin/{name}.dll")),
    };
    let all = [program, managed].map(String::from).into_iter().chain(LIBRARY_NAMES.map(library));
    all.skip(usize::from(is_library_only(package))).collect()
}

fn is_library_only(package: &Path) -> bool {
    package.to_string_lossy().ends_with("windows-x86-quick")
}

/// Runs a job by a relative path, in a folder that holds nothing else.
fn runs_a_job(program: &mut Command) {
    let (folder, expected) = (scratch(), example("diesel"));
    fs::write(folder.path().join("job.json"), expected["job"].to_string()).unwrap();
    let output = succeed(program.args(["run", "job.json", "--format=json"]).current_dir(folder.path()));
    assert_eq!(figures(&serde_json::from_str(&output).unwrap()), figures(&expected));
}

fn pkg_config(package: &Path) -> Vec<String> {
    let mut query = command("pkg-config");
    query.args(["--cflags", "--libs", "poverka"]).env("PKG_CONFIG_PATH", package.join("lib/pkgconfig"));
    succeed(&mut query).split_whitespace().map(String::from).collect()
}

#[test]
#[ignore = "run by .ci/run"]
fn every_package_is_sealed_and_carries_its_licences() {
    for platform in [LINUX].into_iter().chain(WINDOWS) {
        let (_folder, package) = unpack(platform);
        let sealed = fs::read_to_string(package.join("poverka.seal")).unwrap();
        for file in ["procedures/mp-1744/channel.yaml", "procedures/frozen/common/prover@1.0.0.yaml"] {
            assert_eq!(
                fs::read(package.join(file)).unwrap(),
                fs::read(repository().join(file)).unwrap(),
                "{file}"
            );
        }
        let managed = ["managed/SIKN.dll", "managed/TPULibrary.dll"].map(String::from);
        for file in binaries(platform, &package).iter().chain(&managed) {
            assert!(sealed.lines().any(|line| line.ends_with(file)), "{platform}: {file} is not sealed");
        }
        for file in &binaries(platform, &package)[..2] {
            let mut identify = command(&Product::get().program);
            let report = succeed(identify.args(["identify", "--format=json"]).arg(package.join(file)));
            let report: Json = serde_json::from_str(&report).unwrap();
            assert_eq!(report["seal"]["state"], "intact", "{platform}: {file}");
            assert_eq!(report["md5"], succeed(command("md5sum").arg(package.join(file)))[..32]);
        }
        for file in ["LICENSE-MIT", "LICENSE-APACHE", "include/poverka.h", "include/poverka_plugin.h"] {
            assert_eq!(fs::read(package.join(file)).unwrap(), fs::read(repository().join(file)).unwrap());
        }
        let notices = succeed(command("find").arg(package.join("third-party")).args(["-name", "LICENSE"]));
        for owner in ["/aga8-"].into_iter().chain((!is_library_only(&package)).then_some("/dejavu-fonts-")) {
            assert!(notices.contains(owner), "{platform}: no licence of {owner}");
        }
    }
}

#[test]
#[ignore = "run by .ci/run"]
fn a_changed_byte_or_a_lost_manifest_stops_the_program_and_the_library() {
    let (folder, package) = unpack(LINUX);
    let (headers, libraries) = (package.join("include"), package.join("lib"));
    let client = clients::c("first-release/plain.c", &headers, &libraries, "SIKN", folder.path());
    check(&mut command(&client), Reach::Batches);
    let both_refuse = |name: &str| {
        let mut program = command(package.join("bin/poverka"));
        program.arg("run").arg(package.join("examples/diesel.yaml"));
        for output in [program.output().unwrap(), command(&client).output().unwrap()] {
            let errors = String::from_utf8_lossy(&output.stderr);
            assert_eq!((output.status.code(), output.stdout.len()), (Some(3), 0), "{errors}");
            assert!(errors.contains(name), "{errors}");
        }
    };
    let changed = libraries.join("libTPULibrary.so");
    let mut bytes = fs::read(&changed).unwrap();
    *bytes.last_mut().unwrap() ^= 1;
    fs::write(changed, bytes).unwrap();
    both_refuse("libTPULibrary.so");
    fs::remove_file(package.join("poverka.seal")).unwrap();
    both_refuse("seal_missing");
}

#[test]
#[ignore = "run by .ci/run"]
fn linux_needs_no_glibc_after_2_28() {
    let (_folder, package) = unpack(LINUX);
    for file in binaries(LINUX, &package).into_iter().chain([STATION.to_owned()]) {
        let symbols = succeed(command("objdump").arg("-T").arg(package.join(&file)));
        let minor = |rest: &str| rest.split(|c: char| !c.is_ascii_digit()).next()?.parse::<u32>().ok();
        let newest = symbols.split("GLIBC_2.").skip(1).filter_map(minor).max();
        assert!(matches!(newest, Some(..=28)), "{file} needs glibc 2.{newest:?}");
    }
    runs_a_job(&mut command(package.join("bin/poverka")));
}

#[test]
#[ignore = "run by .ci/run"]
fn the_station_is_sealed_with_the_rest() {
    let (_folder, package) = unpack(LINUX);
    let mut identify = command(package.join("bin/poverka"));
    let report = succeed(identify.args(["identify", "--format=json"]).arg(package.join(STATION)));
    assert_eq!(serde_json::from_str::<Json>(&report).unwrap()["seal"]["state"], "intact");
    assert!(succeed(command(package.join(STATION)).arg("--help")).contains("demo"));
    assert!(package.join("station/poverka-station.service").is_file());
}

#[test]
#[ignore = "run by .ci/run"]
fn ten_million_calls_leave_memory_flat() {
    let (folder, package) = unpack(LINUX);
    let client = folder.path().join("endurance");
    succeed(c_compiler("cc", "c/endurance.c", &client).args(pkg_config(&package)));
    check(command(client).arg("10000000").env("LD_LIBRARY_PATH", package.join("lib")), Reach::Batches);
}

#[test]
#[ignore = "run by .ci/run"]
fn the_managed_folder_works_when_moved_out_of_its_package() {
    let (folder, package) = unpack(LINUX);
    let site = folder.path().join("site");
    fs::rename(package.join("managed"), &site).unwrap();
    check(command(find("dotnet").unwrap()).arg(clients::csharp(&site).unwrap()), Reach::Legacy);
}

#[test]
#[ignore = "run by .ci/run"]
fn windows_libraries_export_the_header_undecorated_and_need_no_mingw_runtime() {
    let header = fs::read_to_string(repository().join("include/poverka.h")).unwrap();
    let declarations = header.lines().filter(|line| line.starts_with(char::is_alphabetic));
    let declared: BTreeSet<_> =
        declarations.filter_map(|line| line.split_once('(')?.0.rsplit([' ', '*']).next()).collect();
    assert!(declared.is_superset(&["CalcIl", "Calc", "CalcVolume", "poverka_run"].into()), "{declared:?}");
    for (platform, format) in WINDOWS.into_iter().zip(["pei-x86-64", "pei-i386"]) {
        let (_folder, package) = unpack(platform);
        for file in binaries(platform, &package) {
            let dump = succeed(command("x86_64-w64-mingw32-objdump").arg("-p").arg(package.join(&file)));
            assert!(dump.contains(&format!("file format {format}")), "{platform}: {file}");
            assert!(!dump.contains("DLL Name: lib"), "{platform}: {file} needs a DLL that Windows lacks");
            if file.ends_with(".dll") {
                let table = dump.split_once("[Ordinal/Name Pointer] Table").unwrap().1.lines().skip(1);
                let exported: BTreeSet<_> = table.map_while(|line| line.split_whitespace().last()).collect();
                assert!(exported.is_superset(&declared), "{platform}: {file} exports {exported:?}");
            }
        }
    }
}

#[test]
#[ignore = "run by .ci/run"]
fn windows_x64_under_wine_gives_the_bits_of_linux() {
    const COMPILER: &str = "x86_64-w64-mingw32-gcc";
    let (folder, package) = unpack(WINDOWS[0]);
    let (bin, prefix) = (package.join("bin"), folder.path().join("wine"));
    let client = bin.join("client.exe");
    succeed(c_compiler(COMPILER, "first-release/plain.c", &client).args(pkg_config(&package)));
    let stand_in = bin.join("bcryptprimitives.dll");
    succeed(command(COMPILER).arg("-shared").arg(source("c/process_prng.c")).arg("-o").arg(stand_in));
    let wine = |program: PathBuf| {
        let mut wine = command("wine");
        wine.arg(program).env("WINEPREFIX", &prefix).env("WINEDEBUG", "-all");
        wine.env("WINEDLLOVERRIDES", "mscoree,mshtml=");
        wine
    };
    check(&mut wine(client), Reach::Batches);
    runs_a_job(&mut wine(bin.join("poverka.exe")));
    // The server writes to its folder until it ends.
    succeed(command("wineserver").arg("--wait").env("WINEPREFIX", &prefix));
}
