//! Checks a verification procedure written in YAML, compiles it, and evaluates it over a job. It prints nothing.

#[macro_use]
extern crate poverka_foundation;

pub mod batch;
pub mod bulk;
mod compile;
mod engine;
mod examples;
mod formula;
mod fragment;
mod job;
mod library;
mod lint;
mod load;
mod machine;
mod message;
mod operation;
mod outcome;
pub mod procedure;
mod shelf;
mod statistics;
pub mod trace;
mod units;
mod value;

pub use poverka_plugin_host::Linked;

pub use self::engine::Engine;
pub use self::examples::ExampleRun;
pub use self::fragment::Fragment;
pub use self::job::{Given, Inputs, JobData};
pub use self::lint::Findings;
pub use self::outcome::{CheckOutcome, Doubted, Figure, Outcome, Part, Printed, Status, Verdict, Warning};
pub use self::shelf::{BuiltIn, is_path};
pub use self::value::{Type, Value};
