//! `new`, `show`, `test`, `diff` and `completions`.
