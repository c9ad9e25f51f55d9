//! What every other crate stands on: messages in two languages, source files and places in them, YAML,
//! numbers and units.

#[macro_use]
pub mod message;

mod diagnostic;
pub mod number;
pub mod source;
pub mod unit;
pub mod yaml;

pub use self::diagnostic::{Diagnostic, Errors, Field, printable};
pub use self::message::{ErrorKind, Language, Localise, Message, Text, excerpt, fold, on_one_line};
pub use self::source::{Marks, Place, Source, io_cause};
