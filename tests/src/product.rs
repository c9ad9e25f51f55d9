//! The command line and the library, built from this tree.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use serde_json::Value as Json;

use crate::tools::{command, repository, succeed};

pub struct Product {
    pub program: PathBuf,
    pub library: PathBuf,
}

fn cargo() -> Command {
    let mut cargo = command(env!("CARGO"));
    cargo.current_dir(repository());
    // These describe the crate under test. Build scripts that watch them would all run again.
    for (name, _) in std::env::vars_os() {
        if ["CARGO_PKG_", "CARGO_MANIFEST_"].iter().any(|start| name.to_string_lossy().starts_with(start)) {
            cargo.env_remove(name);
        }
    }
    cargo
}

impl Product {
    /// Cargo gives a test no other crate's binaries, so it is asked for them.
    pub fn get() -> &'static Self {
        static PRODUCT: OnceLock<Product> = OnceLock::new();
        PRODUCT.get_or_init(|| {
            let log = succeed(
                cargo()
                    .args(["build", "--message-format=json-render-diagnostics"])
                    .args(["--package=poverka", "--package=poverka-ffi"]),
            );
            let messages = log.lines().filter_map(|line| serde_json::from_str::<Json>(line).ok());
            let files: Vec<PathBuf> = messages
                .flat_map(|message| message["filenames"].as_array().cloned().unwrap_or_default())
                .filter_map(|file| file.as_str().map(PathBuf::from))
                .collect();
            let named = |name| files.iter().find(|file| file.ends_with(name)).expect(name).clone();
            Self { program: named("poverka"), library: named("libpoverka.so") }
        })
    }

    /// Without its debug information, which the library would spend most of a test hashing.
    pub fn install_library(&self, folder: &Path) -> PathBuf {
        let copy = folder.join("libpoverka.so");
        fs::copy(&self.library, &copy).expect("the library is copied");
        succeed(command("strip").arg(&copy));
        copy
    }
}
