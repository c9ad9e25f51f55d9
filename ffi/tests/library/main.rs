//! Every export, called as a C program would call it.

// The tests stand on the caller's side of the ABI.
#![allow(unsafe_code, non_snake_case)]

mod batch;
mod general;
#[cfg(target_arch = "x86_64")]
mod host_state;
mod installed;
mod net;
mod proving;
mod support;
