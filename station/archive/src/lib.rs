//! The station's archive, in which nothing is overwritten.
