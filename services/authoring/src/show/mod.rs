//! A procedure or a fragment laid out for reading beside the paper.

mod fragment;
mod procedure;

use poverka_foundation::{Errors, excerpt};

pub use self::fragment::show_fragment;
pub use self::procedure::show;
use crate::message;
use crate::wording::wrapped;

struct Entry {
    /// What a reader may ask for it by.
    names: Vec<String>,
    clause: Option<String>,
    heading: String,
    lines: Vec<String>,
}

impl Entry {
    /// `9.4.7` finds 9.4.7.8 but not 9.4.70, and `(21)` finds that formula.
    fn answers(&self, wanted: &str) -> bool {
        let (clause, lower) = (self.clause.as_deref().unwrap_or("").to_lowercase(), wanted.to_lowercase());
        let whole = |(at, _): (usize, &str)| {
            !clause[..at].ends_with(|letter: char| letter.is_alphanumeric() || matches!(letter, '.' | '('))
                && !clause[at + lower.len()..].starts_with(char::is_alphanumeric)
        };
        self.names.iter().any(|name| name == wanted)
            || (!lower.is_empty() && clause.match_indices(&lower).any(whole))
    }
}

/// The sections under their titles: whole, or only the names and clauses that are `wanted`.
fn laid_out(
    id: &str,
    heading: String,
    sections: &[(&str, Vec<Entry>)],
    wanted: &[String],
) -> Result<String, Errors> {
    let entries = || sections.iter().flat_map(|section| &section.1);
    let mut errors = Errors::default();
    for word in wanted.iter().filter(|word| !entries().any(|entry| entry.answers(word))) {
        let names = entries().flat_map(|entry| &entry.names).map(String::as_str);
        let unknown = message::show_nothing(&excerpt(word), id);
        errors.list.push(unknown.suggesting(word, names).into());
    }
    let mut text = heading;
    for (title, entries) in sections {
        let asked = |entry: &&Entry| wanted.is_empty() || wanted.iter().any(|word| entry.answers(word));
        for (index, entry) in entries.iter().filter(asked).enumerate() {
            if index == 0 {
                text += &format!("\n{title}\n{}\n", "─".repeat(title.chars().count()));
            }
            text += &format!("\n{}", wrapped("", &entry.heading));
            text.extend(entry.lines.iter().map(|line| wrapped("    ", line)));
        }
    }
    errors.or(Some(text))
}
