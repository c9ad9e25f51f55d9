//! The rows of the output, in the style of the input.

use poverka_engine::Value;
use poverka_engine::bulk::{Bulk, Calculated, Finding};
use poverka_foundation::{Language, Message, number};
use poverka_tables::bulk::Style;

pub struct Writer<'a> {
    bulk: &'a Bulk<'a>,
    style: Style,
    language: Language,
    width: usize,
    results: usize,
    judges: bool,
}

/// Whether a spreadsheet would take the text for a formula.
fn is_formula(text: &str) -> bool {
    match text.chars().next() {
        Some('=' | '@' | '＝' | '＠') => true,
        Some('+' | '-' | '＋' | '－') => {
            text.len() > 1 && number::parse(text.trim_end_matches('%')).is_none()
        }
        _ => false,
    }
}

/// Whether a cell that has no quotes is surely no formula; most are, and this is quick to tell.
#[inline]
fn is_harmless(cell: &[u8]) -> bool {
    match cell {
        [] | [b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | 0xd0 | 0xd1, ..] => true,
        [b'-', rest @ ..] => rest.iter().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b',')),
        _ => false,
    }
}

impl<'a> Writer<'a> {
    pub fn new(bulk: &'a Bulk<'a>, language: Language) -> Self {
        let (width, results) = (bulk.headings().len(), bulk.results().count());
        Self { bulk, style: bulk.style(), language, width, results, judges: bulk.judges() }
    }

    pub fn heading(&self) -> Vec<u8> {
        let mut added: Vec<String> = self.bulk.results().map(str::to_owned).collect();
        for name in self.judges.then_some("verdict").into_iter().chain(["warning", "error"]) {
            let taken = added.iter().any(|result| result == name);
            added.push(if taken { format!("{name}_of_row") } else { name.to_owned() });
        }
        // Excel takes a file without the mark for Windows-1251. Programs, which write bare commas, trip on it.
        let for_a_program = self.style.bare_utf8 && self.style.separator == b',';
        let mut out = if for_a_program { Vec::new() } else { "\u{feff}".into() };
        for heading in self.bulk.headings() {
            // An archive has last year's results beside its inputs, and each name must find the new one.
            let mut name = heading.clone();
            while added.contains(&name) || (name != *heading && self.bulk.headings().contains(&name)) {
                name += "_input";
            }
            self.text(&name, &mut out);
            out.push(self.style.separator);
        }
        out.extend(added.join(&char::from(self.style.separator).to_string()).bytes());
        out.extend(self.style.line_end.bytes());
        out
    }

    #[inline]
    pub fn row(&self, row: &Calculated, out: &mut Vec<u8>) {
        let separator = self.style.separator;
        match row.finding {
            Finding::Skipped(_) => return,
            Finding::Done { values, verdict, warnings, .. } => {
                self.inputs(row, out);
                for value in values {
                    out.push(separator);
                    match *value {
                        Some(Value::Number(number)) => self.number(number, out),
                        Some(Value::Boolean(boolean)) => {
                            out.extend(if boolean { &b"true"[..] } else { b"false" })
                        }
                        Some(Value::Text(text)) => self.text(text, out),
                        Some(Value::Date(date)) => out.extend(date.iso().bytes()),
                        None => {}
                    }
                }
                if self.judges {
                    out.push(separator);
                    out.extend_from_slice(verdict.name().as_bytes());
                }
                self.messages(warnings, out);
                out.push(separator);
            }
            Finding::Unusable(errors) => {
                self.inputs(row, out);
                out.resize(out.len() + self.results + usize::from(self.judges) + 1, separator);
                self.messages(errors, out);
            }
        }
        out.extend_from_slice(self.style.line_end.as_bytes());
    }

    #[inline]
    fn inputs(&self, row: &Calculated, out: &mut Vec<u8>) {
        let (line, mut cells) = row.written();
        if cells.len() == self.width && cells.all(is_harmless) && !line.contains(&b'"') {
            return out.extend_from_slice(line);
        }
        let mut cells = row.cells();
        for _ in 1..self.width {
            self.text(&cells.next().unwrap_or_default(), out);
            out.push(self.style.separator);
        }
        // Cells beyond the heading share the last column, so that the results stay under their names.
        let separator = char::from(self.style.separator).to_string();
        self.text(cells.collect::<Vec<_>>().join(&separator).trim_end_matches(&separator), out);
    }

    /// With the fewest digits that give the same bits again.
    #[inline]
    fn number(&self, number: f64, out: &mut Vec<u8>) {
        let mut buffer = zmij::Buffer::new();
        let text = buffer.format_finite(number + 0.0).as_bytes();
        let (text, start) = (text.strip_suffix(b".0").unwrap_or(text), out.len());
        out.extend_from_slice(text);
        if self.style.decimal_mark == b','
            && let Some(point) = text.iter().position(|&byte| byte == b'.')
        {
            out[start + point] = b',';
            if self.style.separator == b',' {
                out.insert(start, b'"');
                out.push(b'"');
            }
        }
    }

    fn text(&self, text: &str, out: &mut Vec<u8>) {
        let quoted = text.contains(['"', '\n', '\r', ';', '\t', char::from(self.style.separator)]);
        out.extend(quoted.then_some(b'"'));
        out.extend(is_formula(text).then_some(b'\''));
        match quoted {
            true => out.extend(text.replace('"', "\"\"").bytes().chain([b'"'])),
            false => out.extend_from_slice(text.as_bytes()),
        }
    }

    #[inline]
    fn messages(&self, messages: &[Message], out: &mut Vec<u8>) {
        out.push(self.style.separator);
        if !messages.is_empty() {
            let said = |message: &Message| format!("[{}] {}", message.code, message.text.get(self.language));
            self.text(&messages.iter().map(said).collect::<Vec<_>>().join(" "), out);
        }
    }
}
