//! Tells a row of totals by its label, and by its figures where the label is not a known one.

use poverka_foundation::{Message, excerpt};

use crate::csv::Record;
use crate::form::Kind;
use crate::layout::{Layout, SAMPLED_ROWS};
use crate::summary::{SMALL_CHANCE, Tally};
use crate::{cell, message, prose};

const TOTALS: &[&str] = &["итого", "итог", "итогом", "всего", "total", "totals", "subtotal"];
/// These could also be the text of an input. A bare «ср.» is not among them, since it is Wednesday too.
const SUMMARIES: &[&str] = &["сумма", "среднее", "средние", "средн", "ско", "sum", "mean", "average"];
/// What may follow such a word, so that «Сумма погрешностей» and «СКО в норме» stay rows of data.
const AFTER: &[&str] = &["за", "по", "значение", "значения", "знач", "for"];

/// «За месяц» and its like are totals among dated or numbered rows, and data in a table of months.
const PERIODS: &str = "месяц сутк ден смен недел декад квартал полугоди год период вес январ феврал март апрел ма \
                       июн июл август сентябр октябр ноябр декабр";

/// The rows that a total may sum up lie within so many bytes above it.
pub const LOOK_BACK: usize = 96 << 10;
/// A mean is of no more rows than this.
const MOST_AVERAGED: usize = 60;

/// The leading cell in which the file counts or dates its rows.
#[derive(Clone, Copy, Debug)]
pub struct Counter {
    cell: usize,
    /// Its labels only end in a number, as `ИЛ-1` does.
    is_trailing: bool,
    /// A column of the user's own that nearly every row fills, so that a row without it is warned of.
    is_usual: bool,
    /// A row that leaves it blank is unlike the others.
    is_needed: bool,
}

pub enum Total {
    /// The row is skipped with this warning.
    Sure(Message),
    /// It is read as data with this one.
    Possible(Message),
}

/// Spares the labels of a long file their lower-casing: it looks at the first or the last letters alone.
#[inline]
fn could_be_label(label: &str) -> bool {
    matches!(
        label.as_bytes(),
        [0xd0, 0x98 | 0xb8 | 0x92 | 0xb2 | 0xa1, ..]
            | [0xd1, 0x81, ..]
            | [b't' | b'T', b'o' | b'O', ..]
            | [b's' | b'S', b'u' | b'U', ..]
            | [b'm' | b'M', b'e' | b'E', ..]
            | [b'a' | b'A', b'v' | b'V', ..]
            | [.., 0xd0, 0xb3 | 0x93 | 0xbe | 0x9e | 0xbc | 0x9c | 0xb5 | 0x95]
            | [.., b':' | b'l' | b'L']
    )
}

/// Less is taken for a label where the cell `is_input`, and so has a meaning of its own.
fn is_label(label: &str, is_input: bool) -> bool {
    let lower = label.to_lowercase();
    let words: Vec<&str> = lower.split([' ', ':', ',', '.']).filter(|word| !word.is_empty()).collect();
    let sums_up = |word: &str| TOTALS.contains(&word) || (SUMMARIES.contains(&word) && !is_input);
    match words[..] {
        [only] => sums_up(only),
        [first, next, ..] if sums_up(first) && AFTER.contains(&next) => true,
        [first, "в", next, ..] if sums_up(first) => next != "норме" && next != "допуске",
        _ if is_input => false,
        ["итого", ..] | ["ср", "знач" | "значение"] | ["в", "среднем", ..] => true,
        // Excel's own subtotals are «май Итог», «1 Среднее» and «Общий итог».
        [.., last] if words.len() <= 4 => TOTALS.contains(&last) || last == "среднее",
        _ => false,
    }
}

/// «За май», «По узлу», «С начала года»: how a total begins where it is not called one.
#[inline]
fn names_a_span(label: &str) -> bool {
    !is_counted(label)
        && ["За ", "за ", "ЗА ", "По ", "по ", "ПО ", "С нач", "с нач"]
            .iter()
            .any(|start| label.starts_with(start))
}

fn names_a_period(label: &str) -> bool {
    let is_period =
        |word: &str| prose::is_form_of(word.trim_end_matches([':', ',']), PERIODS) || word == "май";
    names_a_span(label)
        && !label.to_lowercase().starts_with("по")
        && label.split(' ').skip(1).take(2).any(is_period)
}

/// Among remarks, only a plain word for a total is one.
fn is_closing_label(label: &str) -> bool {
    (could_be_label(label) && is_label(label, false)) || names_a_period(label)
}

#[inline]
fn is_counted(cell: &str) -> bool {
    cell.as_bytes().first().is_some_and(u8::is_ascii_digit)
}

fn is_numbered(label: &str) -> bool {
    label.contains(|letter: char| letter.is_ascii_digit())
}

/// A range of dates has one more than a date.
fn dashes(label: &str) -> usize {
    label.matches(['-', '–', '—', '…']).count()
}

/// `ИЛ-1` and `ИЛ-12` have one shape, and so have any two dates.
fn shape(label: &str) -> Vec<char> {
    let class = |letter: char| match letter {
        _ if letter.is_ascii_digit() => '9',
        _ if letter.is_alphabetic() => 'a',
        _ => letter,
    };
    let mut shape: Vec<char> = label.chars().map(class).collect();
    shape.dedup();
    shape
}

impl Counter {
    pub fn find(layout: &Layout, text: &str) -> Option<Self> {
        let rows = layout.dialect.records(text, layout.body).take(SAMPLED_ROWS);
        let rows: Vec<Record> = rows.filter(|row| layout.totals(row, text).is_none()).collect();
        let counter = |(cell, is_trailing): (usize, bool)| {
            let own = Self { cell, is_trailing, is_usual: false, is_needed: false };
            let labels = || rows.iter().map(|row| row.text(cell, text)).filter(|label| !label.is_empty());
            let (counted, kind) = (labels().filter(|label| own.counts(label)).count(), layout.kind_of(cell));
            let is_usual = kind.is_none() && !is_trailing && counted >= 3 && counted * 10 >= rows.len() * 7;
            let may_count = matches!(kind, None | Some(Kind::Integer | Kind::Date | Kind::DateTime));
            let is_needed = is_usual || kind == Some(Kind::DateTime);
            (may_count && counted > 0 && counted * 2 >= labels().count()).then_some(Self {
                is_usual,
                is_needed,
                ..own
            })
        };
        let tried = (0..layout.labels).flat_map(|cell| [(cell, false), (cell, true)]);
        tried.filter_map(counter).min_by_key(|own| (!own.is_usual, !own.is_needed, own.is_trailing))
    }

    #[inline]
    fn counts(self, label: &str) -> bool {
        match self.is_trailing {
            true => label.as_bytes().last().is_some_and(u8::is_ascii_digit) && !names_a_span(label),
            false => is_counted(label),
        }
    }

    #[inline]
    fn is_lacking(self, record: &Record, text: &str) -> bool {
        let own = record.text(self.cell, text);
        !self.counts(&own) && (self.is_needed || !own.is_empty())
    }
}

impl Layout {
    /// `None` for a column of the user's own.
    fn kind_of(&self, cell: usize) -> Option<Kind> {
        self.fields.iter().find(|field| field.cell == cell).map(|field| field.kind)
    }

    /// The warning for a row that calls itself one of totals or means.
    #[inline]
    pub fn totals(&self, record: &Record, text: &str) -> Option<Message> {
        record.cells.iter().take(self.labels).enumerate().find_map(|(at, cell)| {
            let label = cell.text(text);
            (could_be_label(&label) && is_label(&label, self.kind_of(at) == Some(Kind::Text)))
                .then(|| message::row_of_totals(&excerpt(&label)))
        })
    }

    /// Whether the row lacks the date or number of the others, or begins as a total does. It is quick to tell.
    #[inline]
    pub fn stands_out(&self, record: &Record, text: &str) -> bool {
        match self.counter {
            Some(counter) => counter.is_lacking(record, text),
            None if self.labels > 1 => names_a_span(&record.text(0, text)),
            // Numbers come first, so a label can only follow them.
            None => self.fields.last().is_some_and(|last| {
                record.cells.len() > last.cell + 1 && is_closing_label(&record.text(last.cell + 1, text))
            }),
        }
    }

    /// Judges a row that [`Self::totals`] passed. `above` is the text of the rows before it, in two pieces.
    pub fn unnamed_total(
        &self,
        record: &Record,
        text: &str,
        above: [&str; 2],
        is_last: bool,
    ) -> Option<Total> {
        let stands_out = self.stands_out(record, text);
        let uncounted = self.counter.filter(|counter| stands_out && counter.is_usual);
        let uncounted =
            || Some(Total::Possible(message::row_uncounted(&excerpt(&self.headings[uncounted?.cell]))));
        let skipped = |label: &str| Some(Total::Sure(message::row_of_totals(&excerpt(label))));
        let cells = |range: std::ops::Range<usize>| range.map(|at| (at, record.text(at, text)));
        let leading = || cells(0..self.labels.saturating_sub(1));
        let lacks_count = stands_out && self.counter.is_some();
        if let Some((_, label)) = leading().find(|(_, label)| lacks_count && names_a_period(label)) {
            return skipped(&label);
        } else if !stands_out && !is_last {
            return None;
        }
        let Some((line, previous)) = self.rows_above(above).next() else { return uncounted() };
        // The text of an input, such as «СИКН» for a line, names a row that is a sum on purpose.
        let is_odd = |at: usize, label: &str| match self.kind_of(at) {
            _ if label.is_empty() => false,
            None if at >= self.labels => is_closing_label(label),
            Some(Kind::Text) => lacks_count && *label != previous.text(at, line),
            None if is_counted(label) && is_counted(&previous.text(at, line)) => {
                dashes(label) > dashes(&previous.text(at, line))
            }
            None => {
                stands_out
                    || (is_numbered(&previous.text(at, line))
                        && shape(label) != shape(&previous.text(at, line)))
            }
            Some(Kind::Integer | Kind::Date | Kind::DateTime) => stands_out && !is_counted(label),
            Some(_) => false,
        };
        let label = cells(0..record.cells.len()).find(|(at, label)| is_odd(*at, label)).map(|cell| cell.1);
        let is_named = || {
            cells(0..record.cells.len()).any(|(at, own)| match self.kind_of(at) {
                Some(Kind::Number | Kind::Boolean) => false,
                None => {
                    at < self.labels && is_numbered(&own) && shape(&own) == shape(&previous.text(at, line))
                }
                Some(_) => !own.is_empty() && own != previous.text(at, line),
            })
        };
        match (self.chance_of_total(record, text, above), label) {
            (Some(_), Some(label)) => skipped(&label),
            (Some(_), None) if stands_out && self.counter.is_some_and(|counter| counter.is_usual) => {
                skipped(text[record.bytes.clone()].trim_start_matches(char::from(self.dialect.separator)))
            }
            (Some(chance), None) if chance < SMALL_CHANCE && !is_named() => {
                Some(Total::Possible(message::row_may_sum_up()))
            }
            _ => uncounted(),
        }
    }

    /// The rows of data, from the nearest, each with its line.
    fn rows_above<'t>(&self, above: [&'t str; 2]) -> impl Iterator<Item = (&'t str, Record)> {
        let mut reach = 0;
        let lines = above
            .into_iter()
            .rev()
            .flat_map(|text| text.rsplit(['\n', '\r']))
            .filter(|line| !line.is_empty());
        let near = lines.take_while(move |line| {
            reach += line.len() + 2;
            reach <= LOOK_BACK
        });
        near.filter_map(|line| {
            let record = self.dialect.records(line, 0).next()?;
            let is_data = self.misshapen(&record, line).is_none()
                && self.totals(&record, line).is_none()
                && !self.stands_out(&record, line);
            is_data.then_some((line, record))
        })
    }

    /// Where the row's figures sum up some of the rows just above it, the chance that they do so by accident.
    fn chance_of_total(&self, record: &Record, text: &str, above: [&str; 2]) -> Option<f64> {
        let tally = |at: usize| {
            let written = record.text(at, text);
            Some((at, Tally::new(cell::split_number(&written)?.0, &written)))
        };
        let numbers = self.fields.iter().filter(|field| field.kind == Kind::Number);
        let (cells, mut tallies): (Vec<_>, Vec<_>) = numbers.filter_map(|field| tally(field.cell)).unzip();
        for (count, (line, row)) in (1..).zip(self.rows_above(above)) {
            for (&at, tally) in cells.iter().zip(&mut tallies) {
                if let Some((value, ..)) = cell::split_number(&row.text(at, line)) {
                    tally.add(value);
                }
            }
            let sums = || tallies.iter().filter(|tally| tally.is_sum());
            let of_means = || tallies.iter().map(Tally::chance_of_mean).product::<f64>();
            if sums().next().is_some() && tallies.iter().all(|tally| tally.is_sum() || tally.is_within()) {
                return Some(sums().map(Tally::chance_of_sum).product());
            } else if count > 2
                && tallies.iter().all(Tally::is_mean)
                && of_means() * (count as f64) < SMALL_CHANCE
            {
                return Some(of_means());
            } else if count >= MOST_AVERAGED && !tallies.iter().any(Tally::falls_short) {
                break;
            }
        }
        None
    }
}
