//! Rows that are pasted from a spreadsheet, or uploaded.

use poverka_engine::procedure::{Input, InputKind, LevelId, Procedure};
use poverka_foundation::{Diagnostic, number};
use poverka_tables as table;
use poverka_tables::Form;

use super::typed::{Cells, MAX_ROWS, Typed, inputs, tables};
use super::{Declared, Faults, InnerJobs, read_date, sentence};
use crate::http::{Fields, Request};

const MOST_COMPLAINTS: usize = 10;

/// As a sentence that starts with its line in the file.
pub fn located(diagnostic: &Diagnostic, lines_added: usize) -> String {
    let line = diagnostic.place.as_ref().map(|place| place.line() - lines_added).filter(|&line| line > 0);
    line.map_or(String::new(), |line| format!("Строка {line}. ")) + &sentence(&diagnostic.message)
}

/// Appends to each table what was given for it, all or nothing; tells whether any rows were added.
pub fn paste(procedure: &Procedure, request: &Request, typed: &mut Typed, faults: &mut Faults) -> bool {
    let mut added = false;
    for (level, declared) in tables(procedure) {
        let (name, field) = (&declared.name, format!("paste.{}", declared.name));
        let text = request.form.raw(&field);
        let heading = implied_heading(procedure, level, typed, text).unwrap_or_default();
        if let Some(column) = column_of_row_numbers(procedure, level, &heading, text) {
            faults.add(&field, &crate::message::paste_row_numbers(column));
            continue;
        }
        let pasted = format!("{heading}{text}");
        let sources = [
            (!text.trim().is_empty()).then_some((pasted.as_bytes(), name, heading.lines().count())),
            request.upload(&format!("file.{name}")).map(|file| (&file.bytes[..], &file.name, 0)),
        ];
        let form = Form { most_rows: MAX_ROWS, ..procedure.form(level) };
        let (mut rows, mut complaints) = (Vec::new(), Vec::new());
        for (bytes, source, lines_added) in sources.into_iter().flatten() {
            match table::read(bytes, source, &form) {
                Ok(table) => {
                    faults.notes.extend(table.warnings.iter().map(|warning| located(warning, lines_added)));
                    rows.extend(table.rows.iter().map(|row| cells(procedure, level, row)));
                }
                Err(errors) => complaints.extend(
                    errors.list.iter().take(MOST_COMPLAINTS).map(|error| located(error, lines_added)),
                ),
            }
        }
        if !complaints.is_empty() {
            faults.fields.insert(field, complaints.join("\n"));
        } else if !rows.is_empty() {
            typed.append(name, rows);
            added = true;
        }
    }
    added
}

/// Bare numbers fill the columns that are on the screen, from the left, as they would in a spreadsheet.
fn implied_heading(procedure: &Procedure, level: LevelId, typed: &Typed, text: &str) -> Option<String> {
    let first = text.lines().find(|line| !line.trim().is_empty())?;
    let separator = if first.contains('\t') { "\t" } else { ";" };
    let cells: Vec<&str> = first.split(separator).map(str::trim).collect();
    let form = Declared { procedure, typed, faults: &Faults::default(), inner_jobs: &InnerJobs::new() };
    let names: Vec<&str> =
        form.columns(level).iter().filter(|column| !column.1).map(|column| column.0.name.as_str()).collect();
    let is_bare =
        cells.len() > 1 && cells.iter().all(|cell| cell.is_empty() || number::parse(cell).is_some());
    Some(names.get(..cells.len()).filter(|_| is_bare)?.join(separator) + "\n")
}

/// The title of the measured quantity that bare rows numbered 1, 2, 3 would start with.
fn column_of_row_numbers<'a>(
    procedure: &'a Procedure,
    level: LevelId,
    heading: &str,
    text: &str,
) -> Option<&'a str> {
    let first_cell = |line: &str| line.split(['\t', ';']).next().unwrap_or_default().trim().to_owned();
    let input = inputs(procedure, level).find(|input| input.name == first_cell(heading))?;
    let firsts: Vec<String> = text.lines().filter(|line| !line.trim().is_empty()).map(first_cell).collect();
    let counts = firsts.len() >= 3 && (1..).zip(&firsts).all(|(row, cell): (u32, _)| cell.parse() == Ok(row));
    let is_measured = matches!(input.kind, InputKind::Number { whole: false, .. });
    (counts && is_measured).then(|| input.description.title.as_deref().unwrap_or(&input.name))
}

fn cells(procedure: &Procedure, level: LevelId, row: &table::Row) -> Cells {
    let cell = |(column, input): (usize, &Input)| {
        let text = row.text(column)?;
        let text = match &input.kind {
            InputKind::Number { .. } => text.replace('.', ","),
            InputKind::Date => {
                read_date(text).map_or(text.to_owned(), |date| date.strftime("%d.%m.%Y").to_string())
            }
            InputKind::Choice(choices) => {
                let titled = choices.iter().find(|own| {
                    own.title.as_ref().is_some_and(|title| title.to_lowercase() == text.to_lowercase())
                });
                titled.map_or(Fields::tidy(text), |choice| choice.name.clone())
            }
            _ => Fields::tidy(text),
        };
        Some((input.name.clone(), text))
    };
    inputs(procedure, level).enumerate().filter_map(cell).collect()
}
