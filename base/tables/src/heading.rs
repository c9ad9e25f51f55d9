//! Finds the rows that head a table, and what they say of each column.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::Range;

use poverka_foundation::{Message, excerpt, unit};

use crate::csv::{Dialect, Record};
use crate::form::{Form, Kind};
use crate::names::{Names, Naming, Plain, split_unit};
use crate::stated::Stated;
use crate::{cell, message, prose};

/// The heading is looked for among this many filled rows, so that titles may stand above it.
const SEARCHED_ROWS: usize = 60;
/// Keeps the search quick in a file that is all prose.
const SEARCHED_BYTES: usize = 96 << 10;
const TALLEST: usize = 4;

pub struct Heading {
    pub dialect: Dialect,
    /// The first filled rows of the file, and their cells.
    pub records: Vec<Record>,
    pub texts: Vec<Vec<String>>,
    /// Which of them are the heading.
    pub rows: Range<usize>,
    pub cells: Vec<Headed>,
}

/// One column of the file.
pub struct Headed {
    /// Its own cells in the heading, from the top.
    pub parts: Vec<String>,
    /// The row of the last of those.
    pub row: usize,
    pub meaning: Option<Meaning>,
}

pub struct Meaning {
    /// More than one where the heading is ambiguous.
    pub columns: Vec<usize>,
    /// `None` where the heading states no unit.
    pub unit: Option<Result<Stated, Message>>,
    plain: Option<Plain>,
}

struct Search<'a> {
    form: &'a Form,
    names: Names<'a>,
    /// Most cells are read again as the rows around them are tried.
    seen: RefCell<HashMap<String, Option<Naming>>>,
}

pub fn is_value(text: &str) -> bool {
    let is_figures = || !text.contains(char::is_alphabetic) || cell::split_number(text).is_some();
    let starts_so =
        text.trim_start_matches(['-', '−', '+']).starts_with(|letter: char| letter.is_ascii_digit());
    // So is a whole row of numbers, cut at the wrong separator.
    let is_row = text.len() > 30 && text.bytes().filter(u8::is_ascii_digit).count() * 3 > text.len();
    is_row || (starts_so && is_figures() && !unit::is_known(text)) || cell::is_error(text)
}

fn dialects(text: &str, sheet: bool) -> Vec<Dialect> {
    match text.trim_start_matches('"').as_bytes() {
        _ if sheet => vec![Dialect::SHEET],
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator @ (b';' | b',' | b'\t' | b'|'), ..] => {
            vec![Dialect::with(*separator)]
        }
        _ => [b';', b'\t', b',', b'|'].map(Dialect::with).to_vec(),
    }
}

/// The columns that are named one under another, each with a value to its right, and the row of the first.
pub fn transposed(text: &str, sheet: bool, form: &Form) -> Option<(Record, Vec<usize>)> {
    let names = Names::new(&form.columns);
    dialects(text, sheet).into_iter().find_map(|dialect| {
        let named = |record: Record| {
            let first_value = (1..record.cells.len()).find(|&at| is_value(&record.text(at, text)))?;
            let naming = (0..first_value.min(TALLEST)).find_map(|at| names.read(&record.text(at, text)))?;
            Some((record, naming.columns[0]))
        };
        let (records, mut columns): (Vec<_>, Vec<_>) =
            dialect.records(text, 0).take(SEARCHED_ROWS).filter_map(named).unzip();
        columns.dedup();
        Some((records.into_iter().next()?, columns)).filter(|found| found.1.len() > 1)
    })
}

/// Takes its meaning from each plain heading that is more likely a column of the user's own.
fn drop_unsure(cells: &mut [Headed]) {
    let meanings = cells.iter().filter_map(|cell| cell.meaning.as_ref());
    let named: Vec<(usize, Option<usize>)> =
        meanings.map(|own| (own.columns[0], own.plain.as_ref().map(|plain| plain.kin.len()))).collect();
    for cell in cells {
        cell.meaning.take_if(|meaning| {
            let Some(Plain { kin, needs_unit }) = &meaning.plain else { return false };
            let is_closer = |(column, other_kin): &(usize, Option<usize>)| {
                kin.contains(column) && other_kin.is_none_or(|others| others < kin.len())
            };
            named.iter().any(is_closer) || (*needs_unit && !matches!(meaning.unit, Some(Ok(_))))
        });
    }
}

impl Heading {
    pub fn find(text: &str, sheet: bool, form: &Form) -> Option<Self> {
        let search = Search { form, names: Names::new(&form.columns), seen: RefCell::default() };
        let merit = |heading: &Self| {
            // Between `масса,note` and `масса, фунты` only the space tells two columns from one.
            let line = &text[heading.records[heading.rows.start].bytes.clone()];
            let splits =
                heading.cells.len() > 1 && (heading.dialect.separator != b',' || !line.contains(", "));
            (merit(&heading.cells), splits)
        };
        let found = dialects(text, sheet).into_iter().filter_map(|dialect| search.under(dialect, text));
        found.reduce(|best, next| if merit(&next) > merit(&best) { next } else { best })
    }

    /// How many of the form's columns it names.
    pub fn named(&self) -> usize {
        merit(&self.cells).0
    }
}

/// The columns named, then the units stated, and then the headings that leave no word out: «Время» may stand
/// under «Прямой ход».
fn merit(cells: &[Headed]) -> (usize, usize, usize) {
    let meanings = || cells.iter().filter_map(|cell| cell.meaning.as_ref());
    let mut columns: Vec<usize> = meanings().map(|meaning| meaning.columns[0]).collect();
    columns.sort_unstable();
    columns.dedup();
    let is_whole = |meaning: &&Meaning| meaning.plain.as_ref().is_none_or(|plain| plain.kin.len() == 1);
    (
        columns.len(),
        meanings().filter(|meaning| meaning.unit.is_some()).count(),
        meanings().filter(is_whole).count(),
    )
}

impl Search<'_> {
    fn under(&self, dialect: Dialect, text: &str) -> Option<Heading> {
        let mut left = SEARCHED_BYTES;
        let mut within_budget = |record: &Record| {
            let first = left == SEARCHED_BYTES;
            left = left.saturating_sub(record.cells.iter().map(|cell| cell.bytes.len().min(1_000)).sum());
            first || left > 0
        };
        let records: Vec<Record> =
            dialect.records(text, 0).take(SEARCHED_ROWS).take_while(&mut within_budget).collect();
        let cells = |record: &Record| record.cells.iter().map(|cell| cell.text(text).into_owned()).collect();
        let texts: Vec<Vec<String>> = records.iter().map(cells).collect();
        let values: Vec<usize> =
            texts.iter().map(|row| row.iter().filter(|cell| is_value(cell)).count()).collect();

        let mut best: Option<(Range<usize>, Vec<Headed>)> = None;
        for height in 1..=TALLEST.min(texts.len()) {
            for rows in (0..=texts.len() - height).map(|top| top..top + height) {
                let filled = texts[rows.start].iter().filter(|cell| !cell.is_empty()).count();
                let too_many_values = match height {
                    1 => values[rows.start] * 2 > filled,
                    _ => values[rows.clone()].iter().any(|&count| count > 0),
                };
                if too_many_values {
                    continue;
                }
                let cells = self.read(&texts, rows.clone());
                let (found, to_beat) =
                    (merit(&cells), best.as_ref().map_or((0, 0, 0), |best| merit(&best.1)));
                // A taller heading must name more, or add units to the one at hand and not to some other.
                let around = best.as_ref().is_some_and(|(held, cells)| {
                    rows.start <= held.start
                        && held.end <= rows.end
                        && (held.end..rows.end).all(|row| self.goes_on(cells, &texts, row))
                });
                if found.0 > to_beat.0 || (found > to_beat && around) {
                    best = Some((rows, cells));
                }
            }
        }
        let (mut rows, mut cells) = best?;
        while rows.len() < TALLEST
            && values.get(rows.end) == Some(&0)
            && self.goes_on(&cells, &texts, rows.end)
        {
            rows.end += 1;
            cells = self.read(&texts, rows.clone());
        }
        Some(Heading { dialect, records, texts, rows, cells })
    }

    /// Words under the heading of a number are its unit or its other name, even if they are not understood.
    /// But without a known unit, the last row or one that also fills in a text is a bad row of data.
    fn goes_on(&self, cells: &[Headed], texts: &[Vec<String>], row: usize) -> bool {
        let filled = cells.iter().zip(&texts[row]).filter(|(_, text)| !unit::is_none(text));
        let under = filled.filter_map(|(cell, text)| {
            Some((self.form.columns[cell.meaning.as_ref()?.columns[0]].kind, text))
        });
        let (numbers, others): (Vec<_>, Vec<_>) = under.partition(|(kind, _)| kind.is_numeric());
        let is_data =
            |&(kind, text): &(Kind, &String)| kind == Kind::Text && self.name(text.clone()).is_none();
        numbers.iter().any(|(_, text)| split_unit(text).1.is_some_and(unit::is_known))
            || (row + 1 < texts.len() && !numbers.is_empty() && !others.iter().any(is_data))
            || (cells.len() > 1 && texts[row].iter().all(|text| unit::is_none(text)))
    }

    fn read(&self, texts: &[Vec<String>], rows: Range<usize>) -> Vec<Headed> {
        let text = |row: usize, at: usize| texts[row].get(at).map_or("", String::as_str);
        let filled =
            |row: usize| texts[row].iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        // A merged cell is saved as its first column, with blanks to its right.
        let mut spanning = vec![""; rows.len()];
        let headed = |at: usize| {
            let last = rows.clone().rfind(|&row| !text(row, at).is_empty());
            let (mut parts, mut own, mut beside) = (Vec::new(), Vec::new(), None);
            for (row, spanning) in rows.clone().zip(&mut spanning) {
                if !text(row, at).is_empty() || last.is_none() {
                    *spanning = text(row, at);
                    own.extend((last.is_some()).then(|| spanning.to_string()));
                } else if last < Some(row) || !own.is_empty() {
                    beside = Some(*spanning).filter(|unit| unit::is_known(unit)).or(beside);
                    continue;
                }
                parts.extend((!spanning.is_empty()).then_some(*spanning));
            }
            parts.dedup();
            own.dedup();
            let meaning = self
                .meaning(&parts, own.len())
                .map(|meaning| self.share(meaning, beside, parts.len() > own.len()));
            Headed { parts: own, row: last.unwrap_or(rows.start), meaning }
        };
        let mut cells: Vec<_> = (0..rows.clone().map(filled).max().unwrap_or(0)).map(headed).collect();
        drop_unsure(&mut cells);
        cells
    }

    /// A blank in a row of units may be the second half of a merged cell, and under a merged title it is.
    fn share(&self, mut meaning: Meaning, beside: Option<&str>, under_one_title: bool) -> Meaning {
        let column = &self.form.columns[meaning.columns[0]];
        if let (None, Some(unit)) = (&meaning.unit, beside)
            && let Ok(stated) = Stated::new(unit, column)
            && stated.conversion.changes()
        {
            meaning.unit = Some(if under_one_title { Ok(stated) } else { Err(message::unit_unclear(unit)) });
        }
        meaning
    }

    fn name(&self, heading: String) -> Option<Naming> {
        self.seen.borrow_mut().entry(heading).or_insert_with_key(|heading| self.names.read(heading)).clone()
    }

    /// The last `own` of the parts are the column's own cells; those above may span it from the left.
    fn meaning(&self, parts: &[&str], own: usize) -> Option<Meaning> {
        // A capital `T` over its unit is a symbol, and not the tonne. So is «Импульсы» a name.
        let is_symbol = |part: &str| {
            part.starts_with(char::is_uppercase)
                && unit::is_known(part)
                && parts.last().is_some_and(|last| unit::is_known(last) || unit::is_none(last))
                && self.name(part.to_owned()).is_some()
        };
        let split_unit = |part| if is_symbol(part) { (part, None) } else { split_unit(part) };
        let reading = |top: usize| {
            let (last, upper) = parts[top..].split_last()?;
            // "Температура, °C" over "в ПУ" reads as "Температура в ПУ"; the units are gathered below.
            let label = |part| Some(split_unit(part)).filter(|split| split.1.is_some_and(unit::is_known));
            let labels = upper.iter().map(|part| label(part).map_or(*part, |split| split.0));
            let naming = self.name(labels.chain([*last]).collect::<Vec<_>>().join("\n"))?;
            let understood = unit::is_none(&naming.rest) || unit::is_known(&naming.rest);
            (understood || top + own >= parts.len()).then_some((top, naming, understood))
        };
        let readings: Vec<_> = (0..parts.len()).filter_map(reading).collect();
        // `T, с` is the time whatever stands over it, and `T, °C` under «ПП» is not.
        let rank = |(_, naming, understood): &&(usize, Naming, bool)| {
            let suits = || Stated::new(&naming.rest, &self.form.columns[naming.columns[0]]).is_ok();
            match naming.plain {
                _ if !understood => 3,
                Some(_) => 1,
                None if readings.iter().all(|any| any.1.plain.is_none()) || suits() => 0,
                None => 2,
            }
        };
        let (top, naming, _) = readings.iter().min_by_key(rank)?.clone();
        let (index, column) = (naming.columns[0], &self.form.columns[naming.columns[0]]);
        if !column.kind.is_numeric() {
            return Some(Meaning { columns: naming.columns, unit: None, plain: None });
        }
        let own_unit = Some(naming.rest.as_str()).filter(|rest| !unit::is_none(rest));
        let mut unit = own_unit.map(|rest| Stated::new(rest, column));
        for (at, part) in parts[..parts.len() - 1].iter().enumerate().rev() {
            let (label, Some(written)) = split_unit(part) else { continue };
            // «Температура в °C, давление в МПа» is a title.
            if written.rsplit_once(" в ").is_some_and(|words| prose::spelt_out(words.1).is_some())
                && !unit::is_known(written)
            {
                continue;
            }
            let (above, is_own) = (Stated::new(written, column), at + own >= parts.len());
            let applies = at >= top || (self.names.is_akin(label, index) && (is_own || !label.is_empty()));
            unit = match (unit, above) {
                (unit, _) if at >= top && !unit::is_known(written) => unit,
                (None, above) if applies => Some(above),
                (None, Ok(above)) if above.conversion.changes() => Some(Err(message::unit_unclear(written))),
                (Some(Ok(below)), Ok(above)) if applies && is_own && below != above => {
                    Some(Err(message::unit_unclear(&excerpt(written))))
                }
                (unit, _) => unit,
            };
        }
        if let Some(part) = parts[..top].iter().find(|part| crate::stated::names_other_pressure(part, column))
        {
            unit = Some(Err(unit::message::unit_inconvertible(&excerpt(part), &column.named())));
        }
        Some(Meaning { columns: naming.columns, unit, plain: naming.plain })
    }
}
