//! Why the archive refused.

use poverka_foundation::{Diagnostic, Message};

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// Someone else changed the entry first, or made one with the same key.
    Conflict,
    NotFound,
    /// What was given cannot be stored or restored.
    Invalid,
    /// The database or a file cannot be used.
    Unavailable,
}

#[derive(Clone, Debug)]
pub struct Error {
    pub kind: ErrorKind,
    pub message: Box<Message>,
}

impl ErrorKind {
    pub(crate) fn because(self, message: Message) -> Error {
        Error { kind: self, message: Box::new(message) }
    }
}

impl From<Error> for Diagnostic {
    fn from(error: Error) -> Self {
        (*error.message).into()
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(&self.message.text.en)
    }
}

impl std::error::Error for Error {}
