//! Support for the tests that cross crates: real clients of the C library, and the packages.

#![cfg(target_os = "linux")]

pub mod clients;
pub mod product;
pub mod script;
pub mod tools;
