//! `poverka batch`.
