//! New files in one folder, written all or none, and never over another.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use poverka_foundation::{Errors, Source, io_cause};

use crate::message;

/// Schemas are kept out of sight, and shared by the files of a folder.
const SCHEMAS: &str = ".poverka";

#[derive(Debug)]
pub struct Files {
    folder: PathBuf,
    extension: String,
    /// Those that the user fills in.
    own: Vec<(PathBuf, Vec<u8>)>,
    /// Named after their contents, so one that exists need not be written.
    schemas: Vec<(PathBuf, Vec<u8>)>,
}

impl Files {
    /// None yet, and the name of `path` without its `.yaml`.
    pub(super) fn around(path: &Path) -> Result<(Self, String), Errors> {
        let is_folder = path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator);
        let name = path.file_name().filter(|_| !is_folder).map(|name| name.to_string_lossy());
        let name = name.ok_or_else(|| message::new_name_missing(&path.display()))?;
        let is_yaml = |(_, extension): &(&str, &str)| ["yaml", "yml"].contains(&&*extension.to_lowercase());
        let (stem, extension) = name.rsplit_once('.').filter(is_yaml).unwrap_or((&name, "yaml"));
        let folder = path.parent().unwrap_or(Path::new("")).to_owned();
        Ok((
            Self { folder, extension: extension.to_owned(), own: Vec::new(), schemas: Vec::new() },
            stem.to_owned(),
        ))
    }

    pub(super) fn yaml_name(&self, stem: &str) -> String {
        format!("{stem}.{}", self.extension)
    }

    pub(super) fn add(&mut self, name: &str, bytes: Vec<u8>) {
        self.own.push((self.folder.join(name), bytes));
    }

    /// With a first line that gives an editor its schema.
    pub(super) fn add_yaml(&mut self, stem: &str, kind: &str, schema: &serde_json::Value, text: &str) {
        let schema = format!("{schema:#}\n");
        let name = format!("{SCHEMAS}/{kind}-{}.schema.json", &Source::new("", &schema).sha256[..12]);
        let text = format!("# yaml-language-server: $schema=./{name}\n{text}");
        self.own.insert(0, (self.folder.join(self.yaml_name(stem)), text.into_bytes()));
        self.schemas.push((self.folder.join(name), schema.into_bytes()));
    }

    /// How these files name another.
    pub(super) fn relative(&self, target: &Path) -> String {
        let target = real(target);
        let path = pathdiff::diff_paths(&target, real(&self.folder)).unwrap_or(target);
        path.to_string_lossy().replace('\\', "/")
    }

    /// Gives the paths of those that the user fills in.
    pub fn write(&self) -> Result<Vec<&Path>, Errors> {
        let mut errors = Errors::default();
        let taken = self.own.iter().filter(|file| file.0.symlink_metadata().is_ok());
        errors.list.extend(taken.map(|file| message::new_file_exists(&file.0.display()).into()));
        errors.or(Some(()))?;
        let mut written = Vec::new();
        for (path, bytes) in self.schemas.iter().filter(|file| !file.0.exists()).chain(&self.own) {
            if let Err(error) = create(path, bytes) {
                // The error that matters is the first.
                written.into_iter().for_each(|path| drop(fs::remove_file(path)));
                return Err(message::new_file_unwritable(&path.display(), &io_cause(&error)).into());
            }
            written.push(path);
        }
        Ok(self.own.iter().map(|file| file.0.as_path()).collect())
    }
}

/// With links resolved as far as the path exists.
pub(super) fn real(path: &Path) -> PathBuf {
    let path = Path::new(".").join(path);
    let resolved = |known: &Path| Some(known.canonicalize().ok()?.join(path.strip_prefix(known).ok()?));
    let whole = path.canonicalize().ok();
    whole.or_else(|| path.ancestors().find_map(resolved)).unwrap_or_else(|| path.clone())
}

fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // Created as an ordinary file would be: tempfile's own are readable by their owner alone.
    let mut draft = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    draft.write_all(bytes)?;
    draft.as_file().sync_all()?;
    draft.persist_noclobber(path).map(drop).map_err(|error| error.error)
}
