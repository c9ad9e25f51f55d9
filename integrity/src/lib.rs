//! Identifies the program's own file, and seals an installation.
