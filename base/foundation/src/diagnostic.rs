//! A message at a place, and how it is shown.

use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use crate::message::{ErrorKind, Language, Message, Text};
use crate::source::Place;

/// More than this are counted, not shown: a wrong file can fail on every line.
const MAX_SHOWN: usize = 100;
/// Past this many, a reader may stop looking for more.
const MAX_SOUGHT: usize = 1000;
const QUOTED_CHARACTERS: usize = 70;

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub message: Message,
    pub place: Option<Place>,
    pub clause: Option<String>,
    /// Where another file brings in the one that `place` is in.
    pub named_at: Option<Place>,
    pub field: Option<Field>,
    /// The message's text without the name of its field, where it starts with that.
    pub bare_text: Option<Text>,
}

/// The part of a job that an error is about.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Field {
    /// An input of the job, which may be a table.
    pub input: String,
    /// Of a table, from 0. `None` is all of them.
    pub row: Option<usize>,
    pub column: Option<String>,
}

impl Diagnostic {
    pub fn at(place: &Place, message: Message) -> Self {
        Self { place: (!place.source.is_built).then(|| place.clone()), ..message.into() }
    }

    pub fn render_as_warning(&self, language: Language) -> String {
        self.render(Text::new("warning", "предупреждение").get(language), language)
    }

    fn render(&self, severity: &str, language: Language) -> String {
        let mut out =
            format!("{severity}[{}]: {}\n", self.message.code, printable(self.message.text.get(language)));
        if let Some(place) = &self.place {
            quote(place, "", &mut out);
        }
        if let Some(place) = &self.named_at {
            quote(place, Text::new(" it is brought in here", " подключён здесь").get(language), &mut out);
        }
        let mut add = |label: Text, text: &str| {
            out.push_str(&format!("  = {}: {}\n", label.get(language), printable(text)))
        };
        // With no line to quote, the row is all that tells where it is.
        if let (None, Some(Field { input, row: Some(row), column: Some(_) })) = (&self.place, &self.field) {
            add(Text::new("row", "строка"), &format!("{input} {}", row + 1));
        }
        if let Some(clause) = &self.clause {
            add(Text::new("clause", "пункт"), clause);
        }
        if let Some(hint) = &self.message.hint {
            add(Text::new("hint", "подсказка"), hint.get(language));
        }
        out
    }
}

impl From<Message> for Diagnostic {
    fn from(message: Message) -> Self {
        Self { message, place: None, clause: None, named_at: None, field: None, bare_text: None }
    }
}

fn quote(place: &Place, label: &str, out: &mut String) {
    let (before, after) = place.around();
    let hidden = before.chars().count().saturating_sub(QUOTED_CHARACTERS);
    let before = printable(&before.chars().skip(hidden).collect::<String>());
    let before = if hidden > 0 { format!("…{before}") } else { before };
    let shown: String = after.chars().take(QUOTED_CHARACTERS).collect();
    let marked = shown.get(..place.bytes.len()).unwrap_or(&shown);
    let more = if shown.len() < after.len() { "…" } else { "" };
    let line = place.line().to_string();
    let _ = writeln!(out, "  --> {}", printable(&place.to_string()));
    let _ = writeln!(out, "  {line} | {before}{}{more}", printable(&shown));
    let (indent, carets) = (" ".repeat(before.width()), "^".repeat(printable(marked).width().max(1)));
    let _ = writeln!(out, "  {} | {indent}{carets}{label}", " ".repeat(line.len()));
}

/// A user's text with nothing in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    let shown = |character: char| match character {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => '\u{fffd}',
        _ if character.is_control() => '\u{fffd}',
        _ => character,
    };
    text.chars().map(shown).collect()
}

/// Everything that is wrong with an input, reported together.
#[derive(Clone, Debug, Default)]
pub struct Errors {
    pub list: Vec<Diagnostic>,
    /// The clause that is being read, for the errors met in it.
    pub clause: Option<String>,
}

impl Errors {
    pub fn add(&mut self, place: &Place, message: Message) {
        self.list.push(Diagnostic { clause: self.clause.clone(), ..Diagnostic::at(place, message) });
    }

    /// Says what the errors from the `first` on are about, unless they say so themselves.
    pub fn blame(&mut self, first: usize, field: impl Fn() -> Option<Field>) {
        for error in self.list[first..].iter_mut().filter(|error| error.field.is_none()) {
            error.field = field();
        }
    }

    pub fn is_full(&self) -> bool {
        self.list.len() >= MAX_SOUGHT
    }

    /// Records an error, and stands in for the value that it cost.
    pub fn fail<T>(&mut self, place: &Place, message: Message) -> Option<T> {
        self.add(place, message);
        None
    }

    /// The value if nothing went wrong, else the errors in the order of their files' lines.
    pub fn or<T>(mut self, value: Option<T>) -> Result<T, Self> {
        if let (Some(value), true) = (value, self.list.is_empty()) {
            return Ok(value);
        }
        let position = |error: &Diagnostic| match &error.place {
            Some(at) => (Some((at.source.name.clone(), at.bytes.start)), None),
            None => (None, error.field.clone()),
        };
        self.list.sort_by_cached_key(position);
        self.list.dedup_by(|a, b| a.message == b.message && position(a) == position(b));
        Err(self)
    }

    /// That of the first error, unless a later one says that nothing here can be trusted or reached.
    pub fn kind(&self) -> ErrorKind {
        let kinds = || self.list.iter().map(|error| error.message.kind);
        let grave = [ErrorKind::Integrity, ErrorKind::Unavailable]
            .into_iter()
            .find(|&kind| kinds().any(|own| own == kind));
        grave.or(kinds().next()).unwrap_or_default()
    }

    pub fn is_integrity_failure(&self) -> bool {
        self.kind() == ErrorKind::Integrity
    }

    pub fn render(&self, language: Language) -> String {
        let severity = Text::new("error", "ошибка");
        let mut shown: Vec<String> = self
            .list
            .iter()
            .take(MAX_SHOWN)
            .map(|error| error.render(severity.get(language), language))
            .collect();
        if let Some(more) = self.list.len().checked_sub(MAX_SHOWN).filter(|&more| more > 0) {
            let rest = Text::new(format!("and {more} more errors\n"), format!("и ещё ошибок: {more}\n"));
            shown.push(rest.get(language).to_owned());
        }
        shown.join("\n")
    }
}

impl<T: Into<Diagnostic>> From<T> for Errors {
    fn from(error: T) -> Self {
        Self { list: vec![error.into()], clause: None }
    }
}

impl std::fmt::Display for Errors {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(&self.render(Language::English))
    }
}

impl std::error::Error for Errors {}
