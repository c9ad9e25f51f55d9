//! Blank jobs, listings, tests and comparisons for those who write procedures.
