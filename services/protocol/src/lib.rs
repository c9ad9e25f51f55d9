//! Turns a result into one document model, laid out by its procedure, and prints that model.

mod compose;
pub mod document;
mod html;
mod paper;
mod pdf;
mod text;

pub use self::compose::compose;
pub use self::compose::doubts::doubts_in_words;
pub use self::compose::figures::Figures;
pub use self::html::{HTML_SCRIPT, symbol_to_html, to_html, to_html_fragment};
pub use self::pdf::to_pdf;
pub use self::text::to_text;
