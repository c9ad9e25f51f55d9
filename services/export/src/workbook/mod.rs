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

use self::grid::MAX_CELLS;

mod message {
    poverka_foundation::messages! {
        workbook_impossible(cause)
            "this calculation does not fit a workbook: {cause}"
            "этот расчёт не помещается в книгу XLSX: {cause}";
        workbook_too_many_cells(limit)
            "the workbook of this calculation would have more than {limit} cells"
            "в книге XLSX для этого расчёта было бы больше {limit} ячеек"
            hint "the result in JSON has all its figures" "все его числа есть в результате в формате JSON";
    }
}

/// The same bytes for the same job and program.
pub fn to_xlsx(outcome: &Outcome) -> Result<Vec<u8>, Errors> {
    let mut book = grid::Book::default();
    // Nearly every value has a cell, and the pieces of formulas take more.
    let fits = outcome.size() <= MAX_CELLS && {
        job::write(&mut book, outcome, String::new());
        !book.is_full()
    };
    if !fits {
        return Err(message::workbook_too_many_cells(&MAX_CELLS).into());
    }
    save::save(&book).map_err(|error| message::workbook_impossible(&error).into())
}
