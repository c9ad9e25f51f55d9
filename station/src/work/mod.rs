//! Turns the archive's entries into jobs, and their results into entries. No figure is computed here.

pub mod act;
pub mod contract;
pub mod document;
pub mod factor;
pub mod parts;
pub mod passport;
pub mod report;
pub mod slot;
pub mod summary;
pub mod trial;
