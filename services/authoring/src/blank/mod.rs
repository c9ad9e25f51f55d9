//! Files to start from: a job with its tables, a station file, and a procedure made from another.

mod copy;
mod extension;
mod files;
mod job;
mod station;
mod table;

use std::path::Path;

use poverka_engine::procedure::{Identity, Procedure};
use poverka_engine::{Engine, is_path};
use poverka_foundation::{Errors, excerpt, printable};

pub use self::files::Files;
pub use self::job::{job, station};
pub use self::table::TableFormat;
use crate::wording::wrapped;
use crate::{file_of, message, schema};

/// A procedure that extends `base`. Its id is the name of the file unless one is given.
pub fn extension(engine: &Engine, base: &Procedure, path: &Path, id: Option<&str>) -> Result<Files, Errors> {
    derived(engine, &base.identity, path, id, |id, files| {
        // A later version of the base must not change a station's results unasked.
        Ok(extension::text(base, id, &path_to(engine, base, files).unwrap_or(base.identity.pinned())))
    })
}

/// A copy of the procedure or fragment that `name` names.
pub fn copy(engine: &Engine, name: &str, path: &Path, id: Option<&str>) -> Result<Files, Errors> {
    let (source, origin) = match engine.fragment(name)? {
        Some(fragment) => (fragment.source, fragment.identity),
        None => engine.procedure(name).map(|own| (own.source.clone(), own.identity.clone()))?,
    };
    derived(engine, &origin, path, id, |id, files| copy::text(engine, (&source, &origin), id, files))
}

fn derived(
    engine: &Engine,
    origin: &Identity,
    path: &Path,
    id: Option<&str>,
    text: impl FnOnce(&str, &Files) -> Result<String, Errors>,
) -> Result<Files, Errors> {
    let (mut files, stem) = Files::around(path)?;
    let id = id.map_or_else(|| stem.replace(' ', "-"), str::to_owned);
    let fits = |letter: char| letter.is_alphanumeric() || "-_./".contains(letter);
    if !id.starts_with(char::is_alphanumeric) || !id.chars().all(fits) || is_path(&id) {
        return Err(message::new_id_invalid(&excerpt(&id)).into());
    }
    if !engine.versions(&id).is_empty() || id == origin.id {
        return Err(message::new_id_taken(&id).into());
    }
    let text = text(&id, &files)?;
    files.add_yaml(&stem, "procedure", &schema::of_procedures(), &text);
    Ok(files)
}

/// How the new files name a procedure that the engine does not know by its id.
fn path_to(engine: &Engine, procedure: &Procedure, files: &Files) -> Option<String> {
    let identity = &procedure.identity;
    let by_id = || engine.procedure(&identity.pinned());
    let file =
        file_of(&procedure.source).filter(|_| !by_id().is_ok_and(|found| found.identity == *identity))?;
    Some(files.relative(&file))
}

/// A text that YAML reads back as it is, inside brackets too.
fn scalar(text: &str) -> String {
    let plain = text.starts_with(char::is_alphanumeric)
        && text.chars().all(|letter| letter.is_alphanumeric() || " _./@()*+-^".contains(letter))
        && !text.ends_with(' ')
        && !["null", "true", "false"].contains(&text.to_lowercase().as_str());
    let text = printable(text);
    if plain { text } else { format!("'{}'", text.replace('\'', "''")) }
}

/// Each line of `text` after `indent` and a `#`.
fn comment(indent: &str, text: &str) -> String {
    wrapped("", text).lines().map(|line| format!("{indent}# {line}\n")).collect()
}
