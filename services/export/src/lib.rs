//! Exports results as a workbook with live formulas and as XML for the state register.

pub mod arshin;
mod workbook;

pub use self::workbook::to_xlsx;
