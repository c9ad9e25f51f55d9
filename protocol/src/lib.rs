//! Turns a result into one document model, laid out by its procedure, and prints that model.

mod compose;
pub mod document;
mod text;

pub use self::compose::compose;
pub use self::text::to_text;
