//! A text file, decoded, and places in it.

use std::io::{ErrorKind, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use encoding_rs::{Encoding, IBM866, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251};
use sha2::{Digest, Sha256};

use crate::message::{Message, Text, excerpt, file};

const MAX_FILE_MEGABYTES: u64 = 32;

#[derive(Debug)]
pub struct Source {
    /// How messages name the file.
    pub name: String,
    pub text: String,
    /// Where paths written in the file start; `None` for a text that is not a file.
    pub folder: Option<PathBuf>,
    /// Of the bytes as stored, so that `sha256sum` agrees.
    pub sha256: String,
    /// Shared with every file that this one names, so that no output overwrites an input.
    files_read: Arc<Mutex<Vec<PathBuf>>>,
    /// The text is a workbook's sheet written out: a line for each row, and `;` between its cells.
    pub is_sheet: bool,
    pub marks: Marks,
    /// It stands for data that a program has built: there is no text to quote, and no file beside it.
    pub is_built: bool,
    /// How its bytes were decoded, and whether they had a byte-order mark.
    stored_as: (&'static Encoding, bool),
}

/// What a sheet shows and its text does not. Rows rise from 1.
#[derive(Debug, Default)]
pub struct Marks {
    pub hidden_rows: Vec<usize>,
    /// From 0.
    pub hidden_columns: Vec<Range<usize>>,
    /// The columns with formulas that are recalculated only on request.
    pub manual_columns: Vec<usize>,
    pub struck_rows: Vec<usize>,
    /// The row and column of each number that is merged downwards.
    pub merged: Vec<(usize, usize)>,
}

impl Source {
    pub fn new(name: &str, text: &str) -> Arc<Self> {
        let plain =
            Self::plain(name, text.trim_start_matches('\u{feff}').to_owned(), sha256(text.as_bytes()));
        Arc::new(Self { stored_as: (UTF_8, text.starts_with('\u{feff}')), ..plain })
    }

    /// The digest that the file would have with the line ends of Unix, and with those of Windows.
    pub fn sha256_by_line_ends(&self) -> [String; 2] {
        let (encoding, has_mark) = self.stored_as;
        let unix = if has_mark { "\u{feff}" } else { "" }.to_owned() + &self.text.replace("\r\n", "\n");
        [unix.clone(), unix.replace('\n', "\r\n")].map(|text| sha256(&encoding.encode(&text).0))
    }

    /// Whether it is this text, whatever its line ends.
    pub fn reads_as(&self, text: &str) -> bool {
        self.text.lines().eq(text.lines())
    }

    fn plain(name: &str, text: String, sha256: String) -> Self {
        let (name, files_read) = (name.to_owned(), Arc::default());
        Self {
            name,
            text,
            folder: None,
            sha256,
            files_read,
            is_sheet: false,
            marks: Marks::default(),
            is_built: false,
            stored_as: (UTF_8, false),
        }
    }

    /// A file that came as bytes, in any of the encodings that [`Source::read`] takes.
    pub fn decode(name: &str, bytes: &[u8]) -> Result<Arc<Self>, Message> {
        Self::decoded(name, bytes).map(Arc::new)
    }

    pub fn decoded(name: &str, bytes: &[u8]) -> Result<Self, Message> {
        if bytes.len() as u64 > MAX_FILE_MEGABYTES << 20 {
            return Err(file::file_too_large(name, &MAX_FILE_MEGABYTES));
        }
        let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess_encoding(bytes), 0));
        let text = decode(&bytes[mark..], encoding).ok_or_else(|| undecodable(name, bytes))?;
        Ok(Self { stored_as: (encoding, mark > 0), ..Self::plain(name, text, sha256(bytes)) })
    }

    pub fn of_sheet(name: String, text: String, marks: Marks) -> Self {
        Self { is_sheet: true, marks, ..Self::plain(&name, text, String::new()) }
    }

    pub fn read(path: &Path) -> Result<Arc<Self>, Message> {
        Self::read_among(path, Arc::default(), Self::decoded)
    }

    /// Reads a file that this one names.
    pub fn read_neighbour(&self, written: &str) -> Result<Arc<Self>, Message> {
        self.open_neighbour(written, Self::decoded)
    }

    /// The same, where `open` makes the text out of the file's name and bytes.
    pub fn open_neighbour(
        &self,
        written: &str,
        open: impl FnOnce(&str, &[u8]) -> Result<Self, Message>,
    ) -> Result<Arc<Self>, Message> {
        if self.is_built {
            let cause = Text::new("only a file can name another", "ссылаться на файл можно только из файла");
            return Err(file::file_unreadable(&excerpt(written), &cause));
        }
        Self::read_among(&self.neighbour(written), self.files_read.clone(), open)
    }

    /// This file, and those that have been read because it names them.
    pub fn files_read(&self) -> Vec<PathBuf> {
        self.files_read.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    fn read_among(
        path: &Path,
        files_read: Arc<Mutex<Vec<PathBuf>>>,
        open: impl FnOnce(&str, &[u8]) -> Result<Self, Message>,
    ) -> Result<Arc<Self>, Message> {
        let mut known = files_read.lock().unwrap_or_else(PoisonError::into_inner);
        // A procedure that a host keeps for years reads its fragments again for every job.
        if !known.iter().any(|known| known == path) {
            known.push(path.to_owned());
        }
        drop(known);
        let opened = open(&path.display().to_string(), &read_bytes(path, MAX_FILE_MEGABYTES)?)?;
        Ok(Arc::new(Self { folder: path.parent().map(Path::to_owned), files_read, ..opened }))
    }

    /// The file that this one names. Either slash separates folders, as jobs travel between systems.
    pub fn neighbour(&self, written: &str) -> PathBuf {
        self.folder.as_deref().unwrap_or(Path::new("")).join(written.replace('\\', "/"))
    }
}

pub fn read_bytes(path: &Path, megabytes: u64) -> Result<Vec<u8>, Message> {
    let mut bytes = Vec::new();
    std::fs::File::open(path)
        .and_then(|opened| opened.take((megabytes << 20) + 1).read_to_end(&mut bytes))
        .map_err(|error| file::file_unreadable(&path.display(), &io_cause(&error)))?;
    if bytes.len() as u64 > megabytes << 20 {
        return Err(file::file_too_large(&path.display(), &megabytes));
    }
    Ok(bytes)
}

/// Why the system refused a file.
pub fn io_cause(error: &std::io::Error) -> Text {
    match error.kind() {
        ErrorKind::NotFound => Text::new("no such file or folder", "нет такого файла или папки"),
        ErrorKind::PermissionDenied => Text::new("permission denied", "нет прав доступа"),
        ErrorKind::IsADirectory => Text::new("it is a folder", "это папка"),
        ErrorKind::StorageFull => Text::new("the disk is full", "на диске нет места"),
        _ => Text::new(error.to_string(), error.to_string()),
    }
}

pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

fn decode(bytes: &[u8], encoding: &'static Encoding) -> Option<String> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    (!text.contains('\0')).then(|| text.to_owned())
}

fn undecodable(name: &str, bytes: &[u8]) -> Message {
    match bytes.utf8_chunks().next().filter(|_| !bytes.contains(&0)) {
        Some(start) => file::file_damaged(name, &(start.valid().matches('\n').count() + 1)),
        None => file::file_not_text(name),
    }
}

pub fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    if bytes.contains(&0) {
        let zeros_from =
            |start: usize| bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
        return if zeros_from(1) >= zeros_from(0) { UTF_16LE } else { UTF_16BE };
    }
    let (mut multibyte, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        multibyte += chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    // Mostly valid UTF-8 is UTF-8, damaged or not: a code page would turn it into nonsense.
    if invalid == 0 || multibyte > 4 * invalid {
        return UTF_8;
    }
    // 0xA0 is left out: it is a letter in CP866 and the no-break space in Windows-1251.
    let count = |letters: fn(&u8) -> bool| bytes.iter().filter(|byte| letters(byte)).count();
    let only_dos =
        count(|byte| matches!(byte, 0x80..=0x84 | 0x86..=0x95 | 0x98..=0x9f | 0xa1..=0xaa | 0xac..=0xaf));
    let only_windows = count(|byte| matches!(byte, 0xc0..=0xdf | 0xf2..=0xf7 | 0xf9..=0xfb | 0xfd..=0xfe));
    if only_dos > only_windows { IBM866 } else { WINDOWS_1251 }
}

/// A stretch of a source.
#[derive(Clone)]
pub struct Place {
    pub source: Arc<Source>,
    pub bytes: Range<usize>,
}

impl Place {
    /// That of data which a program has built.
    pub fn built() -> Self {
        let source = Source { is_built: true, ..Source::plain("", String::new(), String::new()) };
        Self { source: Arc::new(source), bytes: 0..0 }
    }

    pub fn new(source: &Arc<Source>, bytes: Range<usize>) -> Self {
        let boundary =
            |at: usize| (0..=at.min(source.text.len())).rfind(|&at| source.text.is_char_boundary(at));
        let start = boundary(bytes.start).unwrap_or(0);
        Self { source: source.clone(), bytes: start..boundary(bytes.end).unwrap_or(0).max(start) }
    }

    /// As the file has it.
    pub fn text(&self) -> &str {
        &self.source.text[self.bytes.clone()]
    }

    /// The rest of the file.
    pub fn following(&self) -> &str {
        &self.source.text[self.bytes.end..]
    }

    /// Counted from 1.
    pub fn line(&self) -> usize {
        let before = &self.source.text[..self.bytes.start];
        before.matches(['\n', '\r']).count() - before.matches("\r\n").count() + 1
    }

    /// In characters, counted from 1.
    pub fn column(&self) -> usize {
        self.around().0.chars().count() + 1
    }

    /// The line, cut where the place starts.
    pub fn around(&self) -> (&str, &str) {
        let (before, after) = self.source.text.split_at(self.bytes.start);
        (before.rsplit(['\n', '\r']).next().unwrap_or(""), after.split(['\n', '\r']).next().unwrap_or(""))
    }
}

impl std::fmt::Display for Place {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if self.source.is_sheet {
            let unquoted = self.around().0.split('"').step_by(2);
            let column = unquoted.map(|text| text.matches(';').count()).sum();
            return write!(out, "{}!{}{}", self.source.name, column_letters(column), self.line());
        }
        write!(out, "{}:{}:{}", self.source.name, self.line(), self.column())
    }
}

impl std::fmt::Debug for Place {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        std::fmt::Display::fmt(self, out)
    }
}

/// A column as a spreadsheet calls it; the first is 0.
pub fn column_letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.to_string() } else { format!("{}{last}", column_letters(column / 26 - 1)) }
}
