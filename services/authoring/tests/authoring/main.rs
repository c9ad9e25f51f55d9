//! Blanks, schemas, listings, tests and comparisons, on the built-in procedures and on a small one.

mod derived;
mod diff;
mod jobs;
#[cfg(target_os = "linux")]
mod schemas;
mod show;
mod support;
mod testing;
