//! A calculation as a workbook that calculates: inputs are cells, and each step is a formula over them.
//!
//! An absent value is `#N/A` and a fault any other error, so that both spread as they do in the engine
//! and neither becomes a zero. No result is cached: what a reader sees, their spreadsheet calculated.

mod aggregate;
mod checks;
mod formula;
mod grid;
mod inputs;
mod job;
mod kernel;
mod layout;
mod lookup;
mod save;

use poverka_engine::Outcome;
use poverka_foundation::Errors;

mod message {
    poverka_foundation::messages! {
        workbook_impossible(cause)
            "this calculation does not fit a workbook: {cause}"
            "этот расчёт не помещается в книгу XLSX: {cause}";
    }
}

/// The same bytes for the same job and program.
pub fn to_xlsx(outcome: &Outcome) -> Result<Vec<u8>, Errors> {
    let mut book = grid::Book::default();
    job::write(&mut book, outcome, String::new());
    save::save(&book).map_err(|error| message::workbook_impossible(&error).into())
}
