//! What holds for the project as a whole.

#![cfg(target_os = "linux")]

mod clients;
mod codes;
mod layers;
mod yaml;

use std::fs;
use std::path::{Path, PathBuf};

/// The files of one extension in a folder and below it, in order.
fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| {
        let name = path.file_name().unwrap().to_string_lossy();
        !name.starts_with('.') && name != "target" && name != "node_modules"
    });
    paths.sort();
    let found = |path: PathBuf| match path.is_dir() {
        true => files(&path, extension),
        false => Vec::from_iter(path.extension().is_some_and(|own| own == extension).then_some(path)),
    };
    paths.into_iter().flat_map(found).collect()
}
