//! Files to start from: a job with its tables, a station file, and a procedure made from another.

mod copy;
mod extension;
mod files;
mod job;
mod station;
mod table;

use std::path::Path;

use poverka_engine::Engine;
use poverka_engine::procedure::Procedure;
use poverka_foundation::{Errors, excerpt, printable};

pub use self::files::Files;
pub use self::job::{job, station};
pub use self::table::TableFormat;
use crate::wording::wrapped;
use crate::{file_of, message, schema};

/// How a new procedure stands to the one that it is made from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Descent {
    Extension,
    Copy,
}

/// Its id is the name of the file unless one is given.
pub fn procedure(
    engine: &Engine,
    base: &Procedure,
    path: &Path,
    id: Option<&str>,
    descent: Descent,
) -> Result<Files, Errors> {
    let (mut files, stem) = Files::around(path)?;
    let id = id.map_or_else(|| stem.replace(' ', "-"), str::to_owned);
    let fits = |letter: char| letter.is_alphanumeric() || "-_./".contains(letter);
    if !id.starts_with(char::is_alphanumeric) || !id.chars().all(fits) || is_path(&id) {
        return Err(message::new_id_invalid(&excerpt(&id)).into());
    }
    if !engine.versions(&id).is_empty() || id == base.identity.id {
        return Err(message::new_id_taken(&id).into());
    }
    let text = match descent {
        Descent::Extension => {
            // A later version of the base must not change a station's results unasked.
            let pinned = format!("{}@{}", base.identity.id, base.identity.version);
            extension::text(base, &id, &path_to(engine, base, &files).unwrap_or(pinned))
        }
        Descent::Copy => copy::text(base, &id, &files)?,
    };
    files.add_yaml(&stem, "procedure", &schema::of_procedures(), &text);
    Ok(files)
}

fn is_path(name: &str) -> bool {
    [".yaml", ".yml", ".json"].iter().any(|extension| name.to_lowercase().ends_with(extension))
}

/// How the new files name a procedure that the engine does not know by its id.
fn path_to(engine: &Engine, procedure: &Procedure, files: &Files) -> Option<String> {
    let identity = &procedure.identity;
    let by_id = || engine.procedure(&format!("{}@{}", identity.id, identity.version));
    let file = file_of(procedure).filter(|_| !by_id().is_ok_and(|found| found.identity == *identity))?;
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
