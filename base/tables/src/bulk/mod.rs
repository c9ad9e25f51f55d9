//! A table of any length, read as a stream.

mod field;
mod stream;

use std::path::Path;
use std::sync::Arc;

use poverka_foundation::{Diagnostic, Errors, Marks, Source};

pub use self::field::{FieldReader, Refusal};
pub use self::stream::{Block, Stream};
use crate::cell::{self, Mark};
pub use crate::csv::Record;
use crate::form::Form;
pub use crate::layout::{End, Layout};
pub use crate::totals::Total;
use crate::{message, split_path};

/// The decimal mark of a file is that of most of this many first fractions.
const SAMPLED_FRACTIONS: usize = 2_000;

/// What the top of a file tells of all its rows.
pub struct Head {
    pub form: Form,
    pub layout: Layout,
    /// The text that was looked at.
    pub start: Arc<Source>,
    pub style: Style,
    /// The first rows have no fractions, or only such as `74,031`.
    mark_is_doubtful: bool,
}

/// How the file is written. A workbook counts as the CSV file that Excel saves in Russia.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub separator: u8,
    pub decimal_mark: u8,
    pub line_end: &'static str,
    /// UTF-8 without a byte-order mark.
    pub bare_utf8: bool,
}

impl Head {
    /// Leaves the stream at the first row. What is wrong with the heading is added to `errors`.
    pub fn read(path: &Path, form: Form, errors: &mut Errors) -> Option<(Self, Stream)> {
        let (path, sheet) = split_path(path);
        let opened = Stream::open(path, sheet, &form);
        let (mut stream, start) = opened.map_err(|error| errors.list.push(error.into())).ok()?;
        let layout = Layout::find(&start, &form, errors)?;
        stream.skip_heading(layout.body, layout.dialect);
        let (decimal_mark, mark_is_doubtful) = decimal_mark(&start.text, &layout);
        let is_windows = start.is_sheet || start.text[..layout.body].ends_with("\r\n");
        let style = Style {
            separator: layout.dialect.separator,
            decimal_mark,
            line_end: if is_windows { "\r\n" } else { "\n" },
            bare_utf8: stream.is_bare_utf8(),
        };
        Some((Self { form, layout, start, style, mark_is_doubtful }, stream))
    }

    pub fn warnings(&self) -> Vec<Diagnostic> {
        let (mut warnings, name) = (self.layout.warnings.clone(), &self.start.name);
        let Marks { hidden_rows, struck_rows, .. } = &self.start.marks;
        if !hidden_rows.is_empty() {
            warnings.push(message::rows_hidden(name, &hidden_rows.len()).into());
        }
        if let Some(first) = struck_rows.first() {
            warnings.push(message::rows_struck(name, &struck_rows.len(), first).into());
        }
        warnings
    }

    /// Where the rows of a block end, and the notes under the table begin.
    pub fn end_of_rows(&self, block: &Block) -> End {
        match block.is_last {
            true => self.layout.end_of_rows(block.text(), 0),
            false => End { last_row: None, notes: block.text().len() },
        }
    }
}

/// The mark, and whether all that shows it could also separate thousands.
fn decimal_mark(text: &str, layout: &Layout) -> (u8, bool) {
    let mut marks = Vec::new();
    for record in layout.dialect.records(text, layout.body) {
        if marks.len() >= SAMPLED_FRACTIONS {
            break;
        }
        let numbers = layout.fields.iter().filter(|field| field.kind.is_numeric());
        marks.extend(numbers.filter_map(|field| cell::split_number(&record.text(field.cell, text))?.1));
    }
    let count = |mark: Mark| marks.iter().filter(|&&own| own == mark).count();
    let evidence = |mark: u8| {
        (
            count(Mark::Sure(mark)),
            if layout.dialect.separates_with(mark) { 0 } else { count(Mark::Doubtful(mark)) },
            (mark == b',') == (layout.dialect.separator == b';'),
        )
    };
    let mark = if layout.dialect.sheet || evidence(b',') > evidence(b'.') { b',' } else { b'.' };
    (mark, !layout.dialect.sheet && count(Mark::Sure(mark)) == 0)
}
