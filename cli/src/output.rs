//! Results go to standard output or to a file, and messages to standard error.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use poverka_engine::{Errors, io_cause, printable};

use crate::message;

pub fn report(text: &str) {
    // There is nowhere left to say that standard error is closed.
    let _ = io::stderr().write_all(text.as_bytes());
}

/// JSON itself escapes only the first 32 control characters, and a terminal obeys more than those.
pub fn json_text(json: &serde_json::Value) -> String {
    let mut text = String::new();
    for character in format!("{json:#}\n").chars() {
        if character < '\u{7f}' || printable(character.encode_utf8(&mut [0; 4])).starts_with(character) {
            text.push(character);
        } else {
            text += &format!("\\u{:04x}", u32::from(character));
        }
    }
    text
}

/// A reader that stops early, as `head` does, is not an error.
pub fn print(bytes: &[u8]) -> Result<(), Errors> {
    match io::stdout().write_all(bytes).and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(message::output_unwritable("stdout", &io_cause(&error)).into())
        }
        _ => Ok(()),
    }
}

/// Writes the file whole or not at all, and never over one of `inputs`.
pub fn write_file(path: &Path, bytes: &[u8], inputs: &[PathBuf]) -> Result<(), Errors> {
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    if inputs.iter().any(|input| input.canonicalize().is_ok_and(|input| input == target)) {
        return Err(message::output_is_input(&path.display()).into());
    }
    replace(&target, bytes)
        .map_err(|error| message::output_unwritable(&path.display(), &io_cause(&error)).into())
}

fn replace(target: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(target).ok();
    // A device or a pipe cannot be replaced by renaming.
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return fs::write(target, bytes);
    }
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Created as an ordinary file would be: tempfile's own are readable by their owner alone.
    let mut draft = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.write_all(bytes)?;
    draft.as_file().sync_all()?;
    draft.persist(target).map(drop).map_err(|error| error.error)
}
