//! The archive under a workbook: measured before calamine unpacks it, and read for what calamine leaves out.

use std::collections::HashMap;
use std::io::{self, BufReader, Cursor, Read};
use std::ops::Range;

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::{Limits, MOST_SHEETS, Refusal, too_large};
use crate::csv::MOST_COLUMNS;

const MOST_PARTS: usize = 10_000;
/// In megabytes, for each part that is held in memory whole.
const LARGEST_LIST: usize = 32;
const MOST_MERGES: usize = 200_000;
const LONGEST_TAG: usize = 1 << 20;

pub struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// Each part's index and true size, by its path in lower case.
    parts: HashMap<String, (usize, usize)>,
    /// The path of each sheet.
    sheets: HashMap<String, String>,
    saved: Saved,
    limits: Limits,
    /// Many sheets may name one part, so what is read counts again.
    bytes_read: usize,
}

/// A row and a column, from 0.
pub type Position = (u32, u32);

/// What a workbook says of the values that are saved with its formulas.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Saved {
    #[default]
    Current,
    /// It is recalculated only on request. Excel then does so before saving, and other programs do not.
    Manually,
    Stale,
}

#[derive(Default)]
pub struct Outline {
    pub saved: Saved,
    /// Rising; none where their values are current.
    pub formulas: Vec<Position>,
    /// From 0.
    pub hidden_columns: Vec<Range<usize>>,
    /// From 1, rising.
    pub hidden_rows: Vec<usize>,
    /// The last cell of each merged range, by its first.
    pub merges: HashMap<Position, Position>,
    /// Rising.
    pub not_calculated: Vec<Position>,
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found =
        tag.attributes().with_checks(false).flatten().find(|own| own.key.local_name().as_ref() == name)?;
    Some(quick_xml::escape::unescape(&found.value).ok()?.into_owned())
}

fn is_set(tag: &BytesStart, name: &str) -> bool {
    attribute(tag, name).is_some_and(|value| value == "1" || value == "true")
}

fn is_cleared(tag: &BytesStart, name: &str) -> bool {
    attribute(tag, name).is_some_and(|value| value == "0" || value == "false")
}

/// A row or a column, by its flag or for having no `size`.
fn is_hidden(tag: &BytesStart, size: &str) -> bool {
    is_set(tag, "hidden") || attribute(tag, size).is_some_and(|size| size.parse() == Ok(0.0))
}

fn saved(calculation: &BytesStart) -> Saved {
    let is_manual = attribute(calculation, "calcMode").is_some_and(|mode| mode == "manual");
    match is_manual {
        _ if is_set(calculation, "fullCalcOnLoad") || is_cleared(calculation, "calcCompleted") => {
            Saved::Stale
        }
        true if is_cleared(calculation, "calcOnSave") => Saved::Stale,
        true => Saved::Manually,
        false => Saved::Current,
    }
}

fn position(reference: &str) -> Option<Position> {
    let (letters, digits) = reference.split_at(reference.find(|letter: char| !letter.is_ascii_alphabetic())?);
    let letter = |column: u32, letter: u8| column.checked_mul(26)?.checked_add(u32::from(letter & 31));
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, letters.bytes().try_fold(0, letter)?.checked_sub(1)?))
}

fn normal(path: &str) -> String {
    path.replace('\\', "/").trim_start_matches('/').to_lowercase()
}

fn over_megabytes<T>(megabytes: usize) -> Result<T, Refusal> {
    too_large(
        format!("it unpacks to over {megabytes} MB"),
        format!("в распакованном виде она больше {megabytes} МБ"),
    )
}

/// Unpacks a part into nothing, since its declared size may lie. Stops once it is past `most`.
fn measure(mut part: impl Read, is_xml: bool, most: usize) -> io::Result<Option<usize>> {
    let (mut size, mut since_tag, mut buffer) = (0, 0, vec![0; 1 << 16]);
    while size <= most && (since_tag <= LONGEST_TAG || !is_xml) {
        let read = part.read(&mut buffer)?;
        if read == 0 {
            return Ok(Some(size));
        }
        size += read;
        since_tag = memchr::memrchr(b'<', &buffer[..read]).map_or(since_tag + read, |at| read - at);
    }
    Ok((size > most).then_some(size))
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8], limits: Limits) -> Result<Self, Refusal> {
        let mut archive = ZipArchive::new(Cursor::new(bytes))?;
        if archive.len() > MOST_PARTS {
            return too_large(format!("over {MOST_PARTS} parts"), format!("больше {MOST_PARTS} частей"));
        }
        let (mut parts, mut left) = (HashMap::new(), limits.unpacked << 20);
        for index in 0..archive.len() {
            let part = archive.by_index(index)?;
            let path = normal(&String::from_utf8_lossy(part.name_raw()));
            let is_list = ["sharedstrings.xml", "styles.xml", "workbook.xml", "theme1.xml", ".rels"]
                .iter()
                .any(|end| path.ends_with(end));
            let (most, megabytes) = match is_list && LARGEST_LIST << 20 < left {
                true => (LARGEST_LIST << 20, LARGEST_LIST),
                false => (left, limits.unpacked),
            };
            if part.size() > most as u64 {
                return over_megabytes(megabytes);
            }
            let Some(size) = measure(part, path.ends_with(".xml"), most)? else {
                return too_large(
                    "a cell holds over 1 MB".to_owned(),
                    "в одной ячейке больше 1 МБ".to_owned(),
                );
            };
            if size > most {
                return over_megabytes(megabytes);
            }
            left -= size;
            if parts.insert(path, (index, size)).is_some() {
                return Err(Refusal::Unreadable("two parts of one name".to_owned()));
            }
        }
        let mut package =
            Self { archive, parts, sheets: HashMap::new(), saved: Saved::Current, limits, bytes_read: 0 };
        package.find_sheets()?;
        Ok(package)
    }

    fn scan(&mut self, path: &str, mut visit: impl FnMut(&Event)) -> Result<(), Refusal> {
        let &(index, size) = self.parts.get(path).ok_or_else(|| Refusal::Unreadable(format!("no {path}")))?;
        self.bytes_read += size;
        if self.bytes_read > self.limits.unpacked << 20 {
            return over_megabytes(self.limits.unpacked);
        }
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(self.archive.by_index(index)?));
        reader.config_mut().expand_empty_elements = true;
        let (mut buffer, mut depth) = (Vec::new(), 0_usize);
        loop {
            buffer.clear();
            let event = reader.read_event_into(&mut buffer)?;
            match event {
                Event::Eof => return Ok(()),
                Event::Start(_) if depth > 64 => {
                    return Err(Refusal::Unreadable("nested too deeply".to_owned()));
                }
                Event::Start(_) => depth += 1,
                Event::End(_) => depth = depth.saturating_sub(1),
                _ => {}
            }
            visit(&event);
        }
    }

    fn tags(&mut self, path: &str, mut visit: impl FnMut(&str, &BytesStart)) -> Result<(), Refusal> {
        self.scan(path, |event| {
            if let Event::Start(tag) = event {
                visit(tag.local_name().as_ref(), tag);
            }
        })
    }

    fn find_sheets(&mut self) -> Result<(), Refusal> {
        let mut main = String::new();
        self.tags("_rels/.rels", |_, tag| {
            if attribute(tag, "Type").is_some_and(|kind| kind.ends_with("/relationships/officeDocument")) {
                main = normal(&attribute(tag, "Target").unwrap_or_default());
            }
        })?;
        let (folder, file) = main.split_at(main.rfind('/').map_or(0, |slash| slash + 1));
        if file != "workbook.xml" {
            return Err(Refusal::Unreadable("no workbook.xml".to_owned()));
        }
        let (mut ids, mut values) = (Vec::new(), Saved::Current);
        self.tags(&main, |name, tag| match name {
            "sheet" if ids.len() <= MOST_SHEETS => ids.push((attribute(tag, "name"), attribute(tag, "id"))),
            "calcPr" => values = saved(tag),
            _ => {}
        })?;
        if ids.len() > MOST_SHEETS {
            return too_large(format!("over {MOST_SHEETS} sheets"), format!("больше {MOST_SHEETS} листов"));
        }
        let mut sheets = HashMap::new();
        self.tags(&format!("{folder}_rels/{file}.rels"), |_, tag| {
            let (id, target) = (attribute(tag, "Id"), attribute(tag, "Target").unwrap_or_default());
            let path =
                if target.starts_with('/') { normal(&target) } else { normal(&format!("{folder}{target}")) };
            let named = ids
                .iter()
                .filter(|sheet| sheet.1 == id && path.len() < 256)
                .filter_map(|sheet| sheet.0.clone());
            sheets.extend(named.map(|name| (name, path.clone())));
        })?;
        (self.sheets, self.saved) = (sheets, values);
        self.weigh_styles(&format!("{folder}styles.xml"))
    }

    /// calamine gives each style its own copy of its font's name and its number format.
    fn weigh_styles(&mut self, path: &str) -> Result<(), Refusal> {
        let (mut tags, mut styles, mut longest) = (0_usize, 0_usize, 0);
        if self.parts.contains_key(path) {
            self.tags(path, |name, tag| {
                tags += 1;
                styles += usize::from(name == "xf");
                longest = longest.max(if name == "numFmt" || name == "name" { tag.len() } else { 0 });
            })?;
        }
        match tags > 500_000 || styles.saturating_mul(500 + 2 * longest) > 96 << 20 {
            true => too_large("too many styles".to_owned(), "слишком много стилей".to_owned()),
            false => Ok(()),
        }
    }

    pub fn outline(&mut self, sheet: &str) -> Result<Outline, Refusal> {
        let path = self.sheets.get(sheet).cloned().unwrap_or_default();
        let (mut outline, mut at) = (Outline { saved: self.saved, ..Outline::default() }, (0_u32, 0_u32));
        let recalculates = self.saved == Saved::Stale;
        let (mut formula, mut is_text, mut in_value, mut saved) = (false, false, false, false);
        self.scan(&path, |event| match event {
            Event::Start(tag) => match tag.local_name().as_ref() {
                "row" => {
                    let number = attribute(tag, "r").and_then(|row| row.parse::<u32>().ok()?.checked_sub(1));
                    at = (number.unwrap_or(at.0), 0);
                    outline.hidden_rows.extend(is_hidden(tag, "ht").then_some(at.0 as usize + 1));
                }
                "col" if is_hidden(tag, "width") && outline.hidden_columns.len() < MOST_COLUMNS => {
                    let end = |name| attribute(tag, name)?.parse::<usize>().ok();
                    let range = end("min").zip(end("max")).map(|(min, max)| min.saturating_sub(1)..max);
                    outline.hidden_columns.extend(range);
                }
                "sheetCalcPr" if is_set(tag, "fullCalcOnLoad") => outline.saved = Saved::Stale,
                "c" => {
                    at = attribute(tag, "r").and_then(|cell| position(&cell)).unwrap_or(at);
                    is_text = attribute(tag, "t").is_some_and(|kind| kind == "str");
                    (formula, saved) = (false, false);
                }
                "f" => formula = true,
                "v" | "is" => (in_value, saved) = (true, is_text),
                "mergeCell" if outline.merges.len() <= MOST_MERGES => {
                    let range = attribute(tag, "ref").unwrap_or_default();
                    outline.merges.extend(
                        range.split_once(':').and_then(|(first, last)| position(first).zip(position(last))),
                    );
                }
                _ => {}
            },
            // Programs that write formulas without working them out save a zero, and ask for a recalculation.
            Event::Text(text) if in_value && formula => {
                saved = !(recalculates && text.xml10_content() == "0")
            }
            Event::End(tag) => match tag.local_name().as_ref() {
                "row" => at.0 = at.0.saturating_add(1),
                "c" => {
                    outline.formulas.extend(formula.then_some(at));
                    outline.not_calculated.extend((formula && !saved).then_some(at));
                    at.1 = at.1.saturating_add(1);
                }
                "v" | "is" => in_value = false,
                _ => {}
            },
            _ => {}
        })?;
        if outline.merges.len() > MOST_MERGES {
            return too_large(
                format!("over {MOST_MERGES} merged ranges"),
                format!("больше {MOST_MERGES} объединений ячеек"),
            );
        }
        if outline.saved == Saved::Current {
            outline.formulas = Vec::new();
        }
        outline.formulas.sort_unstable();
        outline.hidden_rows.sort_unstable();
        outline.not_calculated.sort_unstable();
        Ok(outline)
    }
}
