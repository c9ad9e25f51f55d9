//! `new`, `show`, `test`, `diff`, `schema` and `completions`, and the Russian guide.

mod commands;
mod guide;
