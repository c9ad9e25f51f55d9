//! One cell, read as its column's kind.

use poverka_foundation::message::file;
use poverka_foundation::number::{self, Date};
use poverka_foundation::{Message, Place, Text, excerpt, unit};

use crate::form::{Column, Kind};
use crate::message;
use crate::stated::Stated;

/// Stands in a sheet's text for a formula whose value was not saved.
pub const NOT_CALCULATED: &str = "#FORMULA?";
/// The same for one whose saved value may be out of date.
pub const STALE: &str = "#STALE?";
/// The same for a number that its format shows as another.
pub const RESCALED: &str = "#SCALE?";

/// What a number shows of its file's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// It cannot separate thousands.
    Sure(u8),
    /// As in `74,031`.
    Doubtful(u8),
}

pub fn about(column: &Column, message: Message) -> Message {
    message.within(&Text::new(column.named(), column.named()))
}

/// The cell at `place` as its file has it, without quotes.
pub fn written(place: &Place) -> &str {
    place.text().trim_matches([' ', '"'])
}

/// Whether it is one of a spreadsheet's `#DIV/0!`, `#Н/Д` or `#####`.
pub fn is_error(text: &str) -> bool {
    text.strip_prefix('#').is_some_and(|rest| {
        rest.ends_with(['!', '?']) && !rest.contains(|letter: char| letter.is_lowercase())
            || ["N/A", "Н/Д"].contains(&rest)
            || (rest.len() > 1 && rest.bytes().all(|byte| byte == b'#'))
    })
}

/// A dash is how a table says that there is no value.
pub fn is_blank(text: &str, kind: Kind) -> bool {
    text.is_empty() || (!matches!(kind, Kind::Text | Kind::Boolean) && ["-", "–", "—", "−"].contains(&text))
}

/// Also reads `1,234.5` and `1.234.567`, where the marks cannot be mistaken.
fn bare_number(text: &str) -> Option<(f64, Option<Mark>)> {
    let digits = text.trim_start_matches(['-', '−', '+']);
    let Some(at) = digits.find([',', '.']) else { return Some((number::parse(text)?, None)) };
    let (mark, other) = if digits.as_bytes()[at] == b',' { (',', '.') } else { ('.', ',') };
    let mut groups = digits.split(other).next()?.split(mark);
    let like_thousands =
        groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
            && groups.all(|group| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit()));
    match number::parse(text) {
        Some(value) if like_thousands => Some((value, Some(Mark::Doubtful(mark as u8)))),
        Some(value) => Some((value, Some(Mark::Sure(mark as u8)))),
        None if like_thousands
            && !digits.split_once(other).is_some_and(|(_, fraction)| fraction.contains(mark)) =>
        {
            Some((number::parse(&text.replace(mark, ""))?, Some(Mark::Sure(other as u8))))
        }
        None => None,
    }
}

/// A number, and the text after it.
pub fn split_number(text: &str) -> Option<(f64, Option<Mark>, &str)> {
    let numeric =
        |letter: char| letter.is_ascii_digit() || letter.is_whitespace() || ".,+-−eE".contains(letter);
    let end = text.find(|letter| !numeric(letter)).unwrap_or(text.len());
    // The 1 of `2,6e-4 1/°C` belongs to the unit.
    let end = if text[end..].starts_with('/') && text[..end].ends_with(" 1") { end - 1 } else { end };
    let (value, mark) = bare_number(text[..end].trim_end())?;
    Some((value, mark, &text[end..]))
}

pub struct Number {
    /// In the column's unit.
    pub value: f64,
    pub mark: Option<Mark>,
    /// As [`Stated::chosen`].
    pub chosen: Option<usize>,
}

/// Reads a number in the unit of its heading, or with a unit of its own.
pub fn number(text: &str, column: &Column, heading: Stated) -> Result<Number, Message> {
    let refusal = || match () {
        _ if is_error(text) => spreadsheet_error(text),
        _ if Date::is_alike(text) => message::cell_is_date(&excerpt(text)),
        _ => file::expected_number(&excerpt(text)),
    };
    let (value, mark, rest) = split_number(text).ok_or_else(refusal)?;
    let is_count = |text: &str| text.trim().parse::<u16>().is_ok();
    let stated = match rest {
        "" => heading,
        _ if column.groups && rest.strip_prefix('/').is_some_and(is_count) => Stated::NONE,
        _ if unit::is_known(rest)
            || column.unit.iter().chain(&column.chosen_units).any(|own| own == rest) =>
        {
            Stated::new(rest, column)?
        }
        _ => return Err(refusal()),
    };
    let value = stated.conversion.apply(value).ok_or_else(refusal)?;
    match column.kind == Kind::Integer && value.fract() != 0.0 {
        true => Err(file::expected_integer(&excerpt(text))),
        false => Ok(Number { value, mark, chosen: stated.chosen }),
    }
}

/// A number of a job, which may have a unit after it.
pub fn scalar(text: &str, column: &Column) -> Result<f64, Message> {
    match split_number(text) {
        Some((.., "")) if number::parse(text).is_none() => Err(file::expected_number(&excerpt(text))),
        _ => Ok(number(text, column, Stated::NONE)?.value),
    }
}

/// Which of the column's chosen units a number of a job has after it.
pub fn stated_unit(text: &str, column: &Column) -> Option<usize> {
    number(text, column, Stated::NONE).ok()?.chosen
}

pub fn boolean(text: &str) -> Result<bool, Message> {
    match text.to_lowercase().trim_end_matches('.') {
        "true" | "yes" | "y" | "да" | "д" | "истина" | "1" | "+" | "✓" | "✔" => Ok(true),
        "false" | "no" | "n" | "нет" | "н" | "ложь" | "0" | "-" | "–" | "—" | "−" => Ok(false),
        _ => Err(file::expected_boolean(&excerpt(text))),
    }
}

fn spreadsheet_error(text: &str) -> Message {
    match text {
        NOT_CALCULATED => message::cell_not_calculated(),
        STALE => message::cell_stale(),
        RESCALED => message::cell_rescaled(),
        _ => message::cell_error(&excerpt(text)),
    }
}

/// The cell in the one spelling of its kind. It is `stored` if a workbook held it as a number.
pub fn clean(
    text: &str,
    stored: bool,
    column: &Column,
    heading: Stated,
) -> Result<(String, Option<Mark>), Message> {
    let not_a_date = || file::expected_date(&excerpt(text));
    let cleaned = match column.kind {
        _ if is_error(text) => return Err(spreadsheet_error(text)),
        Kind::Number | Kind::Integer => {
            let Number { value, mark, chosen } = number(text, column, heading)?;
            let plain = value == 0.0 || (1e-9..1e15).contains(&value.abs());
            let mut spelt = if plain { value.to_string() } else { format!("{value:e}") };
            spelt.extend(chosen.map(|unit| format!(" {}", column.chosen_units[unit])));
            return Ok((spelt, mark.filter(|_| !stored)));
        }
        Kind::Boolean => boolean(text)?.to_string(),
        Kind::Date => Date::parse(text).ok_or_else(not_a_date)?.iso(),
        Kind::DateTime => Date::parse_with_time(text).ok_or_else(not_a_date)?,
        Kind::Text if stored && number::parse(text).is_some() => text.replace(',', "."),
        Kind::Text => text.to_owned(),
    };
    Ok((cleaned, None))
}
