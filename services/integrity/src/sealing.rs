//! Seals a folder.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use poverka_foundation::{Message, Source};

use crate::digests::sha256;
use crate::key::Key;
use crate::manifest::{self, Entry};
use crate::mark::Mark;
use crate::{MANIFEST, MAX_DEPTH, SETTINGS, message};

#[derive(Debug)]
pub struct Sealed {
    pub manifest: PathBuf,
    /// Each file's path from the folder, and whether marking it changed its checksums.
    pub files: Vec<(String, bool)>,
    pub public_key: Option<String>,
}

/// Seals the programs, libraries, procedures and settings under `folder`, or else `only` those files.
pub fn seal(folder: &Path, only: &[PathBuf], key: Option<&Key>) -> Result<Sealed, Message> {
    let resolve = |path: &Path| path.canonicalize().map_err(|error| message::unreadable(path, &error));
    let folder = resolve(folder)?;
    let mut paths = only.iter().map(|path| resolve(&folder.join(path))).collect::<Result<Vec<_>, _>>()?;
    if only.is_empty() {
        gather(&folder, &mut paths)?;
    }
    paths.sort();
    paths.dedup();

    // Everything that can be refused is refused before the first file is written.
    let wanted = key.map_or(Mark::Sealed, |key| Mark::Signed(key.public()));
    let (mut entries, mut files, mut marked, mut has_program) = (Vec::new(), Vec::new(), Vec::new(), false);
    for path in &paths {
        let name = name_within(&folder, path).ok_or_else(|| message::sealing_path_unfit(&path.display()))?;
        let mut bytes = crate::read(path)?;
        let found = Mark::find(&bytes);
        has_program |= found.is_some();
        match found {
            Some(_) if name.matches('/').count() > MAX_DEPTH => return Err(message::sealing_too_deep(&name)),
            Some((_, Mark::Signed(_))) if key.is_none() => return Err(message::sealing_key_needed(&name)),
            Some((start, _)) => wanted.write(&mut bytes, start),
            None => {}
        }
        let changed = found.is_some_and(|found| found.1 != wanted);
        entries.push(Entry { sha256: sha256(&bytes), path: name.clone() });
        files.push((name, changed));
        marked.extend(changed.then_some((path, bytes)));
    }
    if !has_program {
        return Err(message::sealing_no_program(&folder.display()));
    }
    let manifest = folder.join(MANIFEST);
    marked.push((&manifest, manifest::write(&entries, key).into_bytes()));
    for (path, bytes) in marked {
        replace(path, &bytes).map_err(|error| message::unwritable(path, &error))?;
    }
    Ok(Sealed { manifest, files, public_key: key.map(|key| hex::encode(key.public())) })
}

fn name_within(folder: &Path, path: &Path) -> Option<String> {
    let parts = path.strip_prefix(folder).ok()?.iter().map(|part| part.to_str());
    let name = parts.collect::<Option<Vec<_>>>()?.join("/");
    (manifest::is_plain_path(&name) && name != MANIFEST).then_some(name)
}

/// Links are passed over: the files that they lead to are sealed under their own names.
fn gather(folder: &Path, found: &mut Vec<PathBuf>) -> Result<(), Message> {
    let unreadable = |error| message::unreadable(folder, &error);
    for entry in fs::read_dir(folder).map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        let (path, kind) = (entry.path(), entry.file_type().map_err(unreadable)?);
        if kind.is_dir() {
            gather(&path, found)?;
        } else if kind.is_file() && bears_on_results(&path)? {
            found.push(path);
        }
    }
    Ok(())
}

/// Jobs, results and documents stay free to change.
fn bears_on_results(path: &Path) -> Result<bool, Message> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    Ok(match extension.as_str() {
        _ if path.ends_with(SETTINGS) => true,
        RETIRED => false,
        "yaml" | "yml" => Source::read(path)?.text.lines().any(|line| line.starts_with("id:")),
        "json" => serde_json::from_str::<serde_json::Value>(&Source::read(path)?.text)
            .is_ok_and(|json| json.get("id").is_some()),
        _ => {
            let mut start = Vec::new();
            fs::File::open(path)
                .and_then(|file| io::copy(&mut io::Read::take(file, 4), &mut start))
                .map_err(|error| message::unreadable(path, &error))?;
            start == b"\x7fELF" || start.starts_with(b"MZ") || extension == "dylib"
        }
    })
}

/// The extension of a replaced program that Windows would not let go of.
const RETIRED: &str = "retired";

/// Whole or not at all, and never in place: the file may be running.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().unwrap_or(path);
    let mut draft = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    if let Ok(existing) = fs::metadata(path) {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.write_all(bytes)?;
    draft.as_file().sync_all()?;
    match draft.into_temp_path().persist(path) {
        // Windows lets a running program be renamed, but not replaced.
        Err(refused) if cfg!(windows) => {
            let mut retired = path.as_os_str().to_owned();
            retired.push(format!(".{RETIRED}"));
            fs::rename(path, &retired)?;
            refused
                .path
                .persist(path)
                .map_err(|error| fs::rename(&retired, path).err().unwrap_or(error.error))
        }
        done => done.map_err(|error| error.error),
    }
}
