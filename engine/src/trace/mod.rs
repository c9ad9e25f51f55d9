//! Looks into a finished calculation.

mod explain;
mod json;
mod message;
mod pieces;
mod spell;
mod table;
mod term;
mod verify;

pub use self::explain::{Condition, Explainer, Explanation, Kind, TableUse, explain};
pub use self::pieces::{CheckPieces, VERDICT, days};
pub use self::table::{Outside, TableView};
pub use self::term::{Binary, Definition, Form, KernelCall, Member, Reduction, Term, Unary, definitions};
pub use self::verify::Verification;
