//! Looks into a finished calculation.
