//! A text file of any length, decoded and handed out in blocks of whole rows.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;
use std::sync::Arc;

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};
use memchr::{memchr, memrchr2};
use poverka_foundation::message::file;
use poverka_foundation::source::{self};
use poverka_foundation::{Message, Source, io_cause};

use crate::csv::{Dialect, LONGEST_CELL, Record, count_lines};
use crate::form::Form;
use crate::totals::LOOK_BACK;
use crate::{message, workbook};

/// Small enough that a block and its results stay in the cache.
const BLOCK: usize = 128 << 10;
const LONGEST_ROW_MEGABYTES: usize = 4;
const WORKBOOK_MEGABYTES: u64 = 256;

/// Some whole rows.
#[derive(Default)]
pub struct Block {
    pub(super) text: String,
    /// The end of the block before, whose rows a total in this one may sum up.
    before: String,
    /// Of the first row, from 1.
    pub(super) line: usize,
    pub(super) is_last: bool,
}

impl Block {
    #[inline]
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text of the rows before one, in two pieces.
    pub fn above(&self, record: &Record) -> [&str; 2] {
        [&self.before, &self.text[..record.bytes.start]]
    }

    /// The line of the file that a row starts on. It counts lines, so it is for the few rows that are reported.
    pub fn line_of(&self, record: &Record) -> usize {
        self.line + count_lines(&self.text[..record.bytes.start])
    }
}

pub struct Stream {
    name: String,
    /// `None` once all of it is in `pending`.
    file: Option<BufReader<File>>,
    /// `None` while the file is ASCII, which every encoding without a mark agrees on.
    decoder: Option<Decoder>,
    has_mark: bool,
    raw: Vec<u8>,
    pending: String,
    /// How much of `pending` has been handed out.
    taken: usize,
    /// The end of the block that was handed out last.
    tail: String,
    line: usize,
    dialect: Dialect,
    /// In bytes of the file, or of a sheet's text; 0 for a pipe.
    size: u64,
    read: u64,
}

impl Stream {
    /// Also gives the start of the text, in which to find the heading.
    pub(super) fn open(
        path: &Path,
        sheet: Option<&str>,
        form: &Form,
    ) -> Result<(Self, Arc<Source>), Message> {
        let name = path.display().to_string();
        let unreadable = |error| file::file_unreadable(&name, &io_cause(&error));
        let opened = File::open(path).map_err(unreadable)?;
        let size = opened.metadata().map_or(0, |about| about.len());
        let mut reader = BufReader::new(opened);
        let is_workbook = workbook::is_workbook(reader.fill_buf().map_err(unreadable)?);
        let mut stream = Self {
            name: name.clone(),
            file: Some(reader).filter(|_| !is_workbook),
            decoder: None,
            has_mark: is_workbook,
            raw: Vec::new(),
            pending: String::new(),
            taken: 0,
            tail: String::new(),
            line: 1,
            dialect: Dialect::SHEET,
            size,
            read: 0,
        };
        if !is_workbook {
            stream.fill(BLOCK + LONGEST_CELL)?;
            let start = Source::new(&name, &stream.pending);
            return Ok((stream, start));
        }
        let bytes = source::read_bytes(path, WORKBOOK_MEGABYTES)?;
        let whole = workbook::sheet(&bytes, &name, sheet, form, workbook::FOR_A_BATCH)?;
        let Source { name, text, marks, .. } = whole;
        let cut = (0..=text.len().min(BLOCK + LONGEST_CELL)).rfind(|&at| text.is_char_boundary(at));
        let start = Source::of_sheet(name.clone(), text[..cut.unwrap_or(0)].to_owned(), marks);
        let size = text.len() as u64;
        Ok((Self { name, pending: text, size, read: size, ..stream }, Arc::new(start)))
    }

    pub(super) fn skip_heading(&mut self, body: usize, dialect: Dialect) {
        (self.taken, self.dialect) = (body, dialect);
        self.line += count_lines(&self.pending[..body]);
    }

    /// Whether the file is UTF-8 with no byte-order mark, as far as it has been read.
    pub(super) fn is_bare_utf8(&self) -> bool {
        !self.has_mark && self.decoder.as_ref().is_none_or(|decoder| decoder.encoding() == UTF_8)
    }

    /// How much has been handed out, from 0 to 1. A pipe does not tell.
    pub fn progress(&self) -> Option<f64> {
        let waiting = (self.pending.len() - self.taken) as u64;
        (self.size > 0).then(|| (self.read.saturating_sub(waiting) as f64 / self.size as f64).min(1.0))
    }

    /// Fills the block with the next rows, or says that there are none.
    pub fn next(&mut self, block: &mut Block) -> Result<bool, Message> {
        let mut reach = BLOCK;
        let length = loop {
            // Whether a quote is stray depends on the text after it.
            self.fill(reach + LONGEST_CELL)?;
            let text = &self.pending[self.taken..];
            match whole_rows(text, reach, self.dialect) {
                _ if text.len() < reach + LONGEST_CELL => break text.len(),
                0 if reach < LONGEST_ROW_MEGABYTES << 20 => reach *= 2,
                0 => return Err(message::row_too_long(&self.name, &self.line, &LONGEST_ROW_MEGABYTES)),
                length => break length,
            }
        };
        block.text.clear();
        block.text.push_str(&self.pending[self.taken..][..length]);
        std::mem::swap(&mut block.before, &mut self.tail);
        let cut = (0..=length.saturating_sub(LOOK_BACK)).rfind(|&at| block.text.is_char_boundary(at));
        self.tail.clear();
        self.tail.push_str(&block.text[cut.unwrap_or(0)..]);
        self.taken += length;
        (block.line, block.is_last) = (self.line, self.taken == self.pending.len());
        self.line += count_lines(&block.text);
        Ok(length > 0)
    }

    fn fill(&mut self, wanted: usize) -> Result<(), Message> {
        while self.pending.len() - self.taken < wanted
            && let Some(file) = &mut self.file
        {
            self.pending.drain(..std::mem::take(&mut self.taken));
            self.raw.clear();
            // Ends at a line's end, so that an encoding is not guessed from half a letter.
            let read = (file.take(BLOCK as u64).read_to_end(&mut self.raw))
                .and_then(|_| file.take(BLOCK as u64).read_until(b'\n', &mut self.raw));
            read.map_err(|error| file::file_unreadable(&self.name, &io_cause(&error)))?;
            self.decode()?;
            self.read += self.raw.len() as u64;
            if self.raw.is_empty() {
                self.file = None;
                // DOS programs end a file with Ctrl-Z.
                self.pending.truncate(self.pending.trim_end_matches('\u{1a}').len());
            }
        }
        Ok(())
    }

    fn decode(&mut self) -> Result<(), Message> {
        let (is_first, before) = (self.read == 0, self.pending.len());
        let mark = Encoding::for_bom(&self.raw).filter(|_| is_first);
        self.has_mark |= mark.is_some();
        if self.decoder.is_none() && (!self.raw.is_ascii() || (is_first && self.raw.contains(&0))) {
            let encoding = mark.map_or_else(|| source::guess_encoding(&self.raw), |mark| mark.0);
            self.decoder = Some(encoding.new_decoder_without_bom_handling());
        }
        let mut ascii = UTF_8.new_decoder_without_bom_handling();
        let decoder = self.decoder.as_mut().unwrap_or(&mut ascii);
        self.pending.reserve(decoder.max_utf8_buffer_length_without_replacement(self.raw.len()).unwrap_or(0));
        let (outcome, _) =
            decoder.decode_to_string_without_replacement(&self.raw, &mut self.pending, self.raw.is_empty());
        if is_first {
            self.pending.drain(..self.pending.len() - self.pending.trim_start_matches('\u{feff}').len());
        }
        let has_zero = memchr(0, &self.pending.as_bytes()[before..]).is_some();
        match outcome {
            DecoderResult::InputEmpty if !has_zero => Ok(()),
            _ if has_zero || decoder.encoding() != UTF_8 => Err(file::file_not_text(&self.name)),
            _ => Err(file::file_damaged(&self.name, &(self.line + count_lines(&self.pending)))),
        }
    }
}

/// The length of the rows that end within `reach`.
fn whole_rows(text: &str, reach: usize, dialect: Dialect) -> usize {
    let (bytes, near) = (text.as_bytes(), &text.as_bytes()[..reach.min(text.len())]);
    if memchr(b'"', near).is_none() {
        return memrchr2(b'\n', b'\r', near)
            .map_or(0, |at| at + if bytes[at..].starts_with(b"\r\n") { 2 } else { 1 });
    }
    let (mut length, mut record) = (0, Record::default());
    while length < near.len() {
        match dialect.read(text, length, &mut record) {
            next if next <= near.len() => length = next,
            _ => break,
        }
    }
    length
}
