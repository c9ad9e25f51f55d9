//! The messages that several stages of the engine share.

pub mod figure;
pub mod formula;
pub mod job;
pub mod plugin;
pub mod procedure;
pub mod run;
