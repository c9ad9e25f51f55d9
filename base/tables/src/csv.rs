//! Cuts a text into records and cells. Unlike a general CSV parser it keeps each cell's place, and a stray
//! quote spoils only its own line.

use std::borrow::Cow;
use std::ops::Range;

use memchr::{memchr, memchr2, memchr3};

/// Excel holds no longer text, in characters of up to four bytes. A quote that is open longer is stray.
pub const LONGEST_CELL: usize = 128 << 10;
pub const MOST_COLUMNS: usize = 1_000;
/// Stands for a line break inside a sheet's cell, so that the lines of its text are the rows of the sheet.
pub const CELL_BREAK: char = '\u{2028}';

#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    pub separator: u8,
    /// The text is a sheet written out: a number that is not quoted was stored as a number.
    pub sheet: bool,
    /// The cells of the heading, once it is known.
    pub width: usize,
}

#[derive(Clone, Debug)]
pub struct Span {
    pub bytes: Range<usize>,
    pub quoted: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Record {
    pub cells: Vec<Span>,
    /// Without the end of the line.
    pub bytes: Range<usize>,
    /// The cell that opens a quote and does not close it.
    pub stray_quote: Option<usize>,
}

impl Span {
    #[inline]
    pub fn text<'a>(&self, text: &'a str) -> Cow<'a, str> {
        let written = trim(&text[self.bytes.clone()]);
        if !self.quoted {
            return written.into();
        }
        let inside = trim(&written[1..written.len() - 1]);
        match inside.contains(['"', CELL_BREAK]) {
            true => inside.replace("\"\"", "\"").replace(CELL_BREAK, "\n").into(),
            false => inside.into(),
        }
    }
}

/// Also drops the invisible characters that come with text copied from a page.
#[inline]
pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [33..=126, .., 33..=126] | [33..=126] | [] => text,
        _ => text.trim_matches(|letter: char| {
            letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}'..='\u{200f}')
        }),
    }
}

impl Record {
    pub fn is_blank(&self, text: &str) -> bool {
        self.cells.iter().all(|cell| cell.text(text).is_empty())
    }

    /// A cell that the row is too short for is blank.
    #[inline]
    pub fn text<'a>(&self, cell: usize, text: &'a str) -> Cow<'a, str> {
        self.cells.get(cell).map_or(Cow::Borrowed(""), |cell| cell.text(text))
    }

    /// Past the limit one filled cell is kept, which is enough to refuse the row.
    #[inline]
    fn push(&mut self, bytes: Range<usize>, quoted: bool) {
        if self.cells.len() < MOST_COLUMNS || (self.cells.len() == MOST_COLUMNS && !bytes.is_empty()) {
            self.cells.push(Span { bytes, quoted });
        }
    }
}

impl Dialect {
    pub fn separates_with(self, mark: u8) -> bool {
        !self.sheet && self.separator == mark && self.width > 1
    }

    pub const SHEET: Self = Self { separator: b';', sheet: true, width: usize::MAX };

    pub fn with(separator: u8) -> Self {
        Self { separator, sheet: false, width: usize::MAX }
    }

    /// Reads the record that begins at `start`, and says where the next begins.
    pub fn read(self, text: &str, start: usize, record: &mut Record) -> usize {
        let bytes = text.as_bytes();
        record.cells.clear();
        record.stray_quote = None;
        let stop = memchr3(b'\n', b'\r', b'"', &bytes[start..]).map_or(bytes.len(), |at| start + at);
        let end = match bytes.get(stop) {
            Some(b'"') => self.read_with_quotes(bytes, start, record),
            _ => self.read_plain(bytes, start..stop, record),
        };
        record.bytes = start..end;
        bytes.len().min(end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 })
    }

    /// Looks at eight bytes at once: cells are too short for `memchr` to pay.
    fn read_plain(self, bytes: &[u8], line: Range<usize>, record: &mut Record) -> usize {
        let (words, rest) = bytes[line.clone()].as_chunks::<8>();
        let mut last = [0; 8];
        last[..rest.len()].copy_from_slice(rest);
        let mut cell = line.start;
        for (index, word) in words.iter().chain([&last]).enumerate() {
            let mut separators = bytes_equal(u64::from_le_bytes(*word), self.separator);
            while separators != 0 {
                let at = line.start + index * 8 + separators.trailing_zeros() as usize / 8;
                record.push(cell..at, false);
                cell = at + 1;
                separators &= separators - 1;
            }
        }
        record.push(cell..line.end, false);
        line.end
    }

    fn read_with_quotes(self, bytes: &[u8], mut start: usize, record: &mut Record) -> usize {
        loop {
            let opening = start + bytes[start..].iter().take_while(|&&byte| byte == b' ').count();
            let mut closing = None;
            if bytes.get(opening) == Some(&b'"') {
                closing = self.closing_quote(bytes, opening);
                if closing.is_none() {
                    record.stray_quote.get_or_insert(record.cells.len().min(MOST_COLUMNS - 1));
                }
            }
            let after = closing.map_or(start, |closing| closing + 1);
            let end =
                memchr3(self.separator, b'\n', b'\r', &bytes[after..]).map_or(bytes.len(), |at| after + at);
            // `"Нефть" АО` is a text that happens to begin with a quote.
            record.push(start..end, closing.is_some() && bytes[after..end].iter().all(|&byte| byte == b' '));
            if bytes.get(end) != Some(&self.separator) {
                return end;
            }
            start = end + 1;
        }
    }

    fn closing_quote(self, bytes: &[u8], opening: usize) -> Option<usize> {
        let near = &bytes[..bytes.len().min(opening + LONGEST_CELL)];
        let mut closing = opening + 1 + memchr(b'"', &near[opening + 1..])?;
        while bytes.get(closing + 1) == Some(&b'"') {
            closing += 2 + memchr(b'"', near.get(closing + 2..)?)?;
        }
        let inside = &bytes[opening + 1..closing];
        if memchr2(b'\n', b'\r', inside).is_none() {
            return Some(closing);
        }
        // A stray quote in a column of remarks would swallow the rows below it.
        let is_row =
            |line: &[u8]| line.iter().filter(|&&byte| byte == self.separator).count() + 1 >= self.width;
        let swallows = inside.split(|byte| matches!(byte, b'\n' | b'\r')).skip(1).any(is_row);
        let ends_cell =
            bytes.get(closing + 1).is_none_or(|next| [self.separator, b'\n', b'\r', b' '].contains(next));
        (ends_cell && !swallows).then_some(closing)
    }

    /// The records from `start` on that hold something.
    pub fn records(self, text: &str, mut start: usize) -> impl Iterator<Item = Record> {
        std::iter::from_fn(move || {
            let mut record = Record::default();
            while start < text.len() {
                start = self.read(text, start, &mut record);
                if !record.is_blank(text) {
                    return Some(record);
                }
            }
            None
        })
    }
}

/// The top bit of each byte of the word that equals `byte`.
#[inline]
pub fn bytes_equal(word: u64, byte: u8) -> u64 {
    const LOW_BITS: u64 = u64::from_ne_bytes([0x7f; 8]);
    let differs = word ^ u64::from_ne_bytes([byte; 8]);
    !(((differs & LOW_BITS) + LOW_BITS) | differs | LOW_BITS)
}

pub fn count_lines(text: &str) -> usize {
    let bytes = text.as_bytes();
    let lone_returns = memchr::memchr_iter(b'\r', bytes).filter(|at| bytes.get(at + 1) != Some(&b'\n'));
    memchr::memchr_iter(b'\n', bytes).count() + lone_returns.count()
}
