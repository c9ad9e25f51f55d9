//! Checks a verification procedure written in YAML, compiles it, and evaluates it over a job.
//! It knows nothing about oil and prints nothing.

#[macro_use]
mod message;

pub mod batch;
mod compile;
mod diagnostic;
mod engine;
mod examples;
mod formula;
mod job;
mod machine;
pub mod number;
mod outcome;
pub mod procedure;
mod shelf;
mod source;
pub mod table;
pub mod trace;
mod value;
pub mod yaml;

pub use poverka_plugin_host::Linked;

pub use self::diagnostic::{Diagnostic, Errors, printable};
pub use self::engine::Engine;
pub use self::examples::ExampleRun;
pub use self::message::{Language, Localise, Message, Text, excerpt};
pub use self::outcome::{CheckOutcome, Outcome, Part, Status, Verdict, Warning};
pub use self::shelf::BuiltIn;
pub use self::source::{Place, Source, io_cause};
pub use self::value::{Type, Value};
