//! The committed header is current, and compilers take it.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

#[test]
fn the_committed_header_is_current_and_compiles_beside_the_plugin_header() {
    let config = cbindgen::Config::from_file(path("cbindgen.toml")).unwrap();
    let bindings = cbindgen::Builder::new().with_config(config).with_src(path("src/lib.rs")).generate();
    let (committed, mut header) = (path("../include/poverka.h"), Vec::new());
    bindings.unwrap().write(&mut header);
    if env::var_os("POVERKA_UPDATE_HEADERS").is_some() {
        fs::write(&committed, &header).unwrap();
    }
    assert!(
        fs::read(&committed).unwrap() == header,
        "include/poverka.h is stale; run this test with POVERKA_UPDATE_HEADERS=1"
    );
    for (compiler, options) in [("cc", ["-xc", "-std=c99"]), ("c++", ["-xc++", "-std=c++11"])] {
        let mut command = Command::new(compiler);
        command.args(options).args(["-fsyntax-only", "-pedantic", "-Wall", "-Wextra", "-Werror", "-include"]);
        match command.arg(path("../include/poverka_plugin.h")).arg(&committed).output() {
            Err(error) if error.kind() == ErrorKind::NotFound && compiler == "c++" => {
                eprintln!("no C++ compiler, so the header is checked as C only");
            }
            output => {
                let output = output.expect("a C compiler named cc");
                assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            }
        }
    }
}
