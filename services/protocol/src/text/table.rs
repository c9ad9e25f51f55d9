//! Draws a table with box characters, cutting one that is too wide into parts.

use std::ops::Range;

use poverka_foundation::printable;
use unicode_width::UnicodeWidthStr;

use super::{WIDTH, centre, wrap};
use crate::document::{Column, ColumnKind, Table};

/// What a cell adds to its text: a border and a space on each side.
const FRAME: usize = 3;
/// A column of words is not wrapped narrower than this to make the table fit.
const NARROWEST_WORDS: usize = 14;
const EXCLUDED_MARK: &str = " ×";

#[derive(Clone, Copy)]
enum Align {
    Left,
    Centre,
    Right,
}

/// A cell over some columns.
struct Span {
    columns: Range<usize>,
    text: String,
    align: Align,
}

/// Symbols keep their `_` and `^` and lose the braces.
fn plain(markup: &str) -> String {
    markup.replace(['{', '}'], "")
}

fn heading(column: &Column) -> String {
    let unit = column.unit.as_ref().map_or(String::new(), |unit| format!(",\n{unit}"));
    plain(&column.heading) + &unit
}

fn longest_word(text: &str) -> usize {
    text.split([' ', '\n']).map(UnicodeWidthStr::width).max().unwrap_or(0)
}

fn cell_text(table: &Table, row: usize, column: usize) -> String {
    let (cell, excluded) = (&table.rows[row].cells[column].text, table.rows[row].excluded);
    let text = printable(&if table.columns[column].kind == ColumnKind::Symbols {
        plain(cell)
    } else {
        cell.clone()
    });
    if excluded && column == 0 { text + EXCLUDED_MARK } else { text }
}

pub fn lines(table: &Table) -> Vec<String> {
    let widths = widths(table);
    let parts = table.cut(&widths.iter().map(|width| width + FRAME).collect::<Vec<_>>(), WIDTH - 1);
    let mut lines = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        lines.extend(match index {
            0 if table.caption.is_empty() => Vec::new(),
            0 => wrap(&table.caption, WIDTH),
            _ => vec![String::new(), printable(&table.continuation(index + 1 == parts.len()))],
        });
        lines.extend(draw(table, part, part.iter().map(|&column| widths[column]).collect()));
    }
    if table.rows.iter().any(|row| row.excluded) {
        lines.push(format!("{} — строка исключена и в расчёт не входит.", EXCLUDED_MARK.trim()));
    }
    lines
}

fn widths(table: &Table) -> Vec<usize> {
    let measure = |column: usize, of: fn(&str) -> usize| {
        let cells = (0..table.rows.len()).map(|row| of(&cell_text(table, row, column)));
        let title = heading(&table.columns[column]);
        // A symbol stays on one line; a title in words may wrap.
        let title = if title.contains(['_', '^']) {
            title.lines().map(UnicodeWidthStr::width).max().unwrap_or(0)
        } else {
            longest_word(&title)
        };
        cells.fold(title, usize::max).clamp(2, WIDTH / 2)
    };
    let mut widths: Vec<usize> =
        (0..table.columns.len()).map(|column| measure(column, |text| text.width())).collect();
    let floors: Vec<usize> =
        (0..widths.len()).map(|column| measure(column, longest_word).max(NARROWEST_WORDS)).collect();
    while widths.iter().map(|width| width + FRAME).sum::<usize>() >= WIDTH {
        let Some(widest) = (0..widths.len())
            .filter(|&column| widths[column] > floors[column])
            .max_by_key(|&column| widths[column])
        else {
            break;
        };
        widths[widest] -= 1;
    }
    widths
}

fn draw(table: &Table, part: &[usize], mut widths: Vec<usize>) -> Vec<String> {
    let each = |cell: &dyn Fn(usize) -> (String, Align)| -> Vec<Span> {
        let span = |(index, &column): (usize, &usize)| {
            let (text, align) = cell(column);
            Span { columns: index..index + 1, text, align }
        };
        part.iter().enumerate().map(span).collect()
    };
    let depth = part.iter().map(|&column| table.columns[column].groups.len()).max().unwrap_or(0);
    let mut bands: Vec<Vec<Span>> = (0..depth).map(|depth| group_band(table, part, depth)).collect();
    for span in bands.iter().flatten() {
        widths[span.columns.end - 1] += longest_word(&span.text).saturating_sub(span_width(&widths, span));
    }
    bands.push(each(&|column| (heading(&table.columns[column]), Align::Centre)));
    bands.extend(table.numbered.then(|| each(&|column| ((column + 1).to_string(), Align::Centre))));
    let headings = bands.len();
    let align = |column: usize| {
        if table.columns[column].kind == ColumnKind::Numbers { Align::Right } else { Align::Left }
    };
    bands.extend(
        (0..table.rows.len()).map(|row| each(&|column| (cell_text(table, row, column), align(column)))),
    );

    let mut lines = Vec::new();
    for (index, band) in bands.iter().enumerate() {
        if index <= headings {
            lines.push(rule(
                &widths,
                index.checked_sub(1).map_or(&[], |above| &bands[above]),
                band,
                index < headings,
            ));
        }
        lines.extend(band_lines(&widths, band));
    }
    lines.push(rule(&widths, &bands[bands.len() - 1], &[], false));
    lines
}

/// Neighbours under one heading share a cell; a column with none at this depth has an empty one.
fn group_band(table: &Table, part: &[usize], depth: usize) -> Vec<Span> {
    let path = |index: usize| table.columns[part[index]].groups.get(..=depth);
    let mut band: Vec<Span> = Vec::new();
    for index in 0..part.len() {
        match band.last_mut() {
            Some(last) if path(index).is_some() && path(index) == path(index - 1) => last.columns.end += 1,
            _ => {
                let text = path(index).map_or(String::new(), |path| plain(&path[depth]));
                band.push(Span { columns: index..index + 1, text, align: Align::Centre });
            }
        }
    }
    band
}

fn span_width(widths: &[usize], span: &Span) -> usize {
    widths[span.columns.clone()].iter().map(|width| width + FRAME).sum::<usize>() - FRAME
}

fn band_lines(widths: &[usize], band: &[Span]) -> Vec<String> {
    let wrapped: Vec<Vec<String>> = band
        .iter()
        .map(|span| span.text.lines().flat_map(|line| wrap(line, span_width(widths, span))).collect())
        .collect();
    let line = |number: usize| {
        let cells = band.iter().zip(&wrapped).map(|(span, lines)| {
            let (text, width) = (lines.get(number).map_or("", String::as_str), span_width(widths, span));
            let spare = " ".repeat(width.saturating_sub(text.width()));
            match span.align {
                Align::Left => format!("│ {text}{spare} "),
                Align::Centre => format!("│ {} ", centre(text, width)),
                Align::Right => format!("│ {spare}{text} "),
            }
        });
        cells.collect::<String>() + "│"
    };
    (0..wrapped.iter().map(Vec::len).max().unwrap_or(0).max(1)).map(line).collect()
}

/// The line between two bands. Within the headings, an empty cell stays open to the one below it.
fn rule(widths: &[usize], above: &[Span], below: &[Span], in_headings: bool) -> String {
    let ruled = |column: usize| {
        column < widths.len()
            && !(in_headings
                && above.iter().any(|span| span.columns.contains(&column) && span.text.is_empty()))
    };
    let border =
        |band: &[Span], at: usize| band.iter().any(|span| span.columns.start == at || span.columns.end == at);
    let mut line = String::new();
    for at in 0..=widths.len() {
        line.push(match (border(above, at), border(below, at), at > 0 && ruled(at - 1), ruled(at)) {
            (true, true, true, true) => '┼',
            (true, true, false, true) => '├',
            (true, true, true, false) => '┤',
            (_, _, false, false) => '│',
            (false, true, true, true) => '┬',
            (false, true, false, true) => '┌',
            (false, true, true, false) => '┐',
            (true, false, true, true) => '┴',
            (true, false, false, true) => '└',
            (true, false, true, false) => '┘',
            (false, false, ..) => '─',
        });
        line.extend(widths.get(at).map(|width| if ruled(at) { "─" } else { " " }.repeat(width + 2)));
    }
    line
}
