//! Many jobs of plain values.
