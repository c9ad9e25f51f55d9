//! The built-in procedures, tried as a whole.

mod batch;
mod catalogue;
mod doubts;
mod examples;
mod gas;
mod manual;
mod slips;
mod standing;
mod support;
mod systems;
mod units;
mod versions;
