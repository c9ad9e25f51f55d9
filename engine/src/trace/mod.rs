//! Looks into a finished calculation.

mod explain;
mod json;
pub(crate) mod message;
mod spell;
mod table;
mod term;

pub use self::explain::{Condition, Explanation, Kind, TableUse, explain};
pub use self::table::{Outside, TableView};
pub use self::term::{Binary, Definition, Form, KernelCall, Member, Reduction, Term, Unary, definitions};
