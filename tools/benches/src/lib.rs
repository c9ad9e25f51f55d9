//! The workloads and their peers, for the table of ratios and for criterion.

// It calls the peers and the C library through the system loader, as a host does.
#![allow(unsafe_code)]

pub mod calc;
pub mod calc_il;
mod evaluator;
pub mod growth;
pub mod harness;
pub mod net_mass;
pub mod rho15;
