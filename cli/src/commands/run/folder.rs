//! Finds the jobs among the files of a folder.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use poverka_foundation::{Errors, Source, io_cause, yaml};

mod message {
    poverka_foundation::messages! {
        folder_unreadable(path, cause)
            "cannot read the folder `{path}`: {cause}" "не удаётся прочитать папку «{path}»: {cause}";
        folder_without_jobs(path)
            "there is no job in `{path}`" "в папке «{path}» нет ни одного задания"
            hint "a job is a YAML or JSON file with `procedure` and `inputs`"
            "задание — это файл YAML или JSON с ключами «procedure» и «inputs»";
    }
}

/// In the folder and below it, by name. Procedures, results and station files are passed over; a file
/// that cannot be read counts as a job, so that it is reported.
pub fn jobs(folder: &Path) -> Result<Vec<PathBuf>, Errors> {
    let mut paths = Vec::new();
    list(folder, &mut paths)?;
    let mut stations = HashSet::new();
    paths.retain(|path| {
        let root = Source::read(path).ok().and_then(|source| yaml::parse(&source, &mut Errors::default()));
        let Some(root) = root else { return true };
        let station =
            root.get("station").map(|written| path.with_file_name(written.key().replace('\\', "/")));
        stations.extend(station.and_then(|station| station.canonicalize().ok()));
        let has = |key| root.get(key).is_some();
        (has("procedure") || has("station") || has("inputs")) && !has("id") && !has("job")
    });
    paths.retain(|path| !path.canonicalize().is_ok_and(|path| stations.contains(&path)));
    if paths.is_empty() {
        return Err(message::folder_without_jobs(&folder.display()).into());
    }
    paths.sort();
    Ok(paths)
}

/// Links to folders are not followed, so that the walk ends.
fn list(folder: &Path, found: &mut Vec<PathBuf>) -> Result<(), Errors> {
    let unreadable = |error| message::folder_unreadable(&folder.display(), &io_cause(&error));
    for entry in fs::read_dir(folder).map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        let path = entry.path();
        let is = |wanted: &&str| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(wanted));
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            continue;
        }
        if entry.file_type().map_err(unreadable)?.is_dir() {
            list(&path, found)?;
        } else if ["yaml", "yml", "json"].iter().any(is) {
            found.push(path);
        }
    }
    Ok(())
}
