//! The committed header is current, and compilers take it.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

fn generate() -> String {
    let config = cbindgen::Config::from_file(path("cbindgen.toml")).unwrap();
    let bindings = cbindgen::Builder::new().with_config(config).with_src(path("src/abi.rs")).generate();
    let mut header = Vec::new();
    bindings.unwrap().write(&mut header);
    String::from_utf8(header).unwrap()
}

#[test]
fn the_committed_header_is_current() {
    let (committed, header) = (path("../../include/poverka_plugin.h"), generate());
    if env::var_os("POVERKA_UPDATE_HEADERS").is_some() {
        fs::write(&committed, &header).unwrap();
    }
    assert!(
        fs::read_to_string(committed).unwrap() == header,
        "include/poverka_plugin.h is stale; run this test with POVERKA_UPDATE_HEADERS=1"
    );
}

#[test]
fn the_header_compiles_as_c99_and_as_cpp() {
    let header = Path::new(env!("CARGO_TARGET_TMPDIR")).join("poverka_plugin.h");
    fs::write(&header, generate()).unwrap();
    for (compiler, language, standard) in [("cc", "c", "-std=c99"), ("c++", "c++", "-std=c++11")] {
        let strict = ["-fsyntax-only", "-pedantic", "-Wall", "-Wextra", "-Werror"];
        match Command::new(compiler).args(strict).args([standard, "-x", language]).arg(&header).output() {
            Err(error) if error.kind() == ErrorKind::NotFound && language == "c++" => {
                eprintln!("no C++ compiler, so the header is checked as C only");
            }
            output => {
                let output = output.expect("a C compiler named cc");
                assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            }
        }
    }
}
