//! Reads a CSV file into the rows that a job could have held itself.

use std::sync::Arc;

use crate::diagnostic::{Diagnostic, Errors};
use crate::message::{excerpt, file, job};
use crate::number;
use crate::procedure::{Input, InputKind, LevelId, Procedure};
use crate::source::{Place, Source};
use crate::yaml::{Kind, Node};

/// The heading is looked for among this many lines, so that titles may stand above it.
const HEADING_SEARCH: usize = 30;

struct Record {
    cells: Vec<Node>,
    place: Place,
}

pub fn rows(
    source: &Arc<Source>,
    procedure: &Procedure,
    level: LevelId,
    warnings: &mut Vec<Diagnostic>,
    errors: &mut Errors,
) -> Option<Vec<Node>> {
    let inputs: Vec<&Input> = procedure.inputs.iter().filter(|input| input.level == level).collect();
    let inputs = &inputs[..];
    let candidates = [b';', b'\t', b','].into_iter().flat_map(|separator| {
        let known =
            |record: &Record| record.cells.iter().filter(|cell| column(inputs, cell.key()).is_some()).count();
        records(source, separator)
            .take(HEADING_SEARCH)
            .enumerate()
            .map(move |(line, record)| (known(&record), separator, line))
    });
    let Some((_, separator, line)) =
        candidates.reduce(|best, next| if next.0 > best.0 { next } else { best })
    else {
        return errors.fail(&Place::new(source, 0..0), file::yaml_empty());
    };
    let mut records = records(source, separator).skip(line);
    let heading = records.next()?;
    let columns = columns(&heading, inputs, &procedure.levels[level].name, warnings, errors);
    let named = heading.cells.iter().rposition(|cell| !cell.key().is_empty()).map_or(0, |last| last + 1);

    let (mut rows, mut numbers, reported) = (Vec::new(), Vec::new(), errors.list.len());
    for Record { cells, place } in records {
        // A stray quote in a column of remarks would swallow the rows below it.
        let is_row = |line: &str| line.matches(char::from(separator)).count() + 1 >= named;
        if let Some(cell) = cells.iter().find(|cell| cell.key().split(['\n', '\r']).skip(1).any(is_row)) {
            errors.add(&cell.place, job::csv_quote_unclosed());
            continue;
        }
        // A cell too many or too few shifts numbers into the wrong columns.
        if cells.len() < named || cells[named..].iter().any(|cell| !cell.key().is_empty()) {
            errors.add(&place, job::csv_row_width(&cells.len(), &named));
            continue;
        }
        let mut entries = Vec::new();
        for (cell, column) in cells.into_iter().zip(&columns) {
            let Some((input, key)) = column else { continue };
            numbers.extend(matches!(input.kind, InputKind::Number { .. }).then(|| cell.clone()));
            entries.push((key.clone(), cell));
        }
        rows.push(Node { kind: Kind::Map(entries), place });
    }
    refuse_ambiguous(&numbers, errors);
    // A file whose rows were all refused is not also empty.
    (!rows.is_empty() || errors.list.len() == reported).then_some(rows)
}

/// The lines that hold something.
fn records(source: &Arc<Source>, separator: u8) -> impl Iterator<Item = Record> {
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(source.text.as_bytes());
    let filled = |record: &csv::StringRecord| record.iter().any(|cell| !cell.trim().is_empty());
    reader.into_records().flatten().filter(filled).map(move |record| {
        let text = &source.text;
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let start = text.len() - text.get(start..).unwrap_or("").trim_start_matches(['\r', '\n']).len();
        let mut cursor = start;
        let mut locate = |cell: &str| {
            let quoted = text.as_bytes().get(cursor) == Some(&b'"');
            let end = cursor + cell.len() + if quoted { 2 + cell.matches('"').count() } else { 0 };
            let place = Place::new(source, cursor..end);
            cursor = end + 1;
            Node { kind: Kind::Scalar(cell.trim().into()), place }
        };
        let cells = record.iter().map(&mut locate).collect();
        Record { cells, place: Place::new(source, start..cursor - 1) }
    })
}

/// The input that a heading names; case counts only where it tells two inputs apart.
fn column<'a>(inputs: &[&'a Input], heading: &str) -> Option<&'a Input> {
    let mut alike = inputs.iter().filter(|input| input.name.to_lowercase() == heading.to_lowercase());
    let only_one = alike.next().filter(|_| alike.next().is_none());
    inputs.iter().find(|input| input.name == heading).or(only_one).copied()
}

fn columns<'a>(
    heading: &Record,
    inputs: &[&'a Input],
    table: &str,
    warnings: &mut Vec<Diagnostic>,
    errors: &mut Errors,
) -> Vec<Option<(&'a Input, Node)>> {
    let found: Vec<Option<&Input>> = heading.cells.iter().map(|cell| column(inputs, cell.key())).collect();
    let mut lacking: Vec<&str> = inputs.iter().map(|input| input.name.as_str()).collect();
    let mut columns = Vec::new();
    for (cell, input) in heading.cells.iter().zip(&found) {
        columns.push(input.and_then(|input| {
            let Some(index) = lacking.iter().position(|name| *name == input.name) else {
                return errors.fail(&cell.place, job::column_repeated(&input.name));
            };
            lacking.remove(index);
            Some((input, Node { kind: Kind::Scalar(input.name.as_str().into()), place: cell.place.clone() }))
        }));
    }
    for (cell, _) in
        heading.cells.iter().zip(&found).filter(|(cell, input)| input.is_none() && !cell.key().is_empty())
    {
        let message =
            job::column_unknown(&excerpt(cell.key()), table).suggesting(cell.key(), lacking.iter().copied());
        // A misspelt `excluded` must not pass as somebody's own column of remarks.
        match message.hint {
            Some(_) => errors.add(&cell.place, message),
            None => warnings.push(Diagnostic::at(&cell.place, job::column_ignored(&excerpt(cell.key())))),
        }
    }
    columns
}

/// `74,031` in a file that writes its fractions with points may be seventy-four thousand.
fn refuse_ambiguous(numbers: &[Node], errors: &mut Errors) {
    let like_thousands = |text: &str, mark: char| {
        let parts = text.trim_start_matches('-').split_once(mark);
        parts.is_some_and(|(whole, rest)| {
            (1..=3).contains(&whole.len()) && !whole.starts_with('0') && rest.len() == 3
        })
    };
    for (mark, other) in [(',', '.'), ('.', ',')] {
        let plain_fraction = |text: &str| {
            text.contains(other) && !like_thousands(text, other) && number::parse(text).is_some()
        };
        if numbers.iter().any(|cell| plain_fraction(cell.key())) {
            for cell in numbers.iter().filter(|cell| like_thousands(cell.key(), mark)) {
                errors.add(&cell.place, job::csv_number_ambiguous(cell.key()));
            }
        }
    }
}
