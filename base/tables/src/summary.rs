//! Tells the rows that sum up others, by their label or by their figures.

use std::ops::Range;

use crate::form::{Form, Kind};
use crate::{Row, cell};

const TOTALS: &[&str] = &["итого", "итог", "итогом", "всего", "total", "totals"];
/// These could also be the text of an input. A bare «ср.» is not among them, since it is Wednesday too.
const SUMMARIES: &[&str] = &["сумма", "среднее", "средние", "средн", "ско", "sum", "mean", "average"];
/// What may follow such a word, so that «Сумма погрешностей» and «СКО в норме» stay rows of data.
const AFTER: &[&str] = &["за", "по", "значение", "значения", "знач", "for"];

/// With fewer rows or columns, made-up data are a mean too easily.
const FEWEST: usize = 3;
/// Of a measured row that agrees so closely by accident.
const SMALL_CHANCE: f64 = 1e-4;

/// Spares the labels of a long file their lower-casing: it looks at the first or the last letters alone.
#[inline]
pub fn could_be_label(label: &str) -> bool {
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
pub fn is_label(label: &str, is_input: bool) -> bool {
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

/// The rows that end a group or the table, and hold the means or sums of the rows before them.
pub fn unlabelled<'a>(rows: &'a [Row], form: &Form) -> Vec<&'a Row> {
    let columns = |wanted: fn(&super::Column) -> bool| -> Vec<usize> {
        (0..form.columns.len()).filter(|&column| wanted(&form.columns[column])).collect()
    };
    let (keys, numbers) = (columns(|own| own.groups), columns(|own| own.kind == Kind::Number));
    // Outside groups, a row with a name or a time of its own may be a total on purpose.
    let names = columns(|own| matches!(own.kind, Kind::Text | Kind::Date | Kind::DateTime));
    let is_named = |row: usize| {
        let differs =
            |&name: &usize| rows[row].text(name).is_some_and(|own| Some(own) != rows[row - 1].text(name));
        keys.is_empty() && names.iter().any(differs)
    };
    let (mut spans, mut start) = (Vec::<Range<usize>>::new(), 0);
    for group in rows.chunk_by(|above, row| keys.iter().all(|&key| above.text(key) == row.text(key))) {
        spans.push(start..start + group.len());
        start += group.len();
    }
    spans.extend((spans.len() > 1).then_some(0..rows.len()));
    spans.retain(|span| {
        span.len() > FEWEST && !is_named(span.end - 1) && ends_in_summary(&rows[span.clone()], &numbers)
    });
    spans.dedup_by_key(|span| span.end);
    spans.iter().map(|span| &rows[span.end - 1]).collect()
}

fn ends_in_summary(rows: &[Row], columns: &[usize]) -> bool {
    let Some((last, above)) = rows.split_last() else { return false };
    let number = |row: &Row, column: usize| row.text(column)?.parse::<f64>().ok();
    let (mut chance, mut varying) = (1.0, 0);
    for &column in columns {
        let values: Vec<f64> = above.iter().filter_map(|row| number(row, column)).collect();
        let Some(own) = number(last, column).filter(|_| !values.is_empty()) else { continue };
        let (sum, step) = (values.iter().sum::<f64>(), last_digit(last, column, own));
        let agrees = |expected: f64| (own - expected).abs() <= step * 0.501;
        if !agrees(sum / values.len() as f64) && !agrees(sum) {
            return false;
        }
        let (least, most) =
            values.iter().fold((f64::MAX, f64::MIN), |ends, &own| (ends.0.min(own), ends.1.max(own)));
        varying += usize::from(most > least);
        chance *= (step / (most - least)).min(1.0);
    }
    varying >= FEWEST && chance < SMALL_CHANCE
}

/// What a unit of the last digit written is worth, once the cell has become `value`.
fn last_digit(row: &Row, column: usize, value: f64) -> f64 {
    let written = row.cells[column].as_ref().map_or("", |own| cell::written(&own.place));
    let fraction = written.rsplit_once([',', '.']).map_or("", |parts| parts.1);
    let decimals = fraction.bytes().take_while(u8::is_ascii_digit).take(20).count() as i32;
    let scale =
        cell::split_number(written).map(|own| (value / own.0).abs()).filter(|scale| scale.is_normal());
    (scale.unwrap_or(1.0) * 0.1_f64.powi(decimals)).max(value.abs() * 1e-11)
}
