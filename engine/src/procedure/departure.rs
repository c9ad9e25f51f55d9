//! Where a procedure departs from the one that it extends.

#[derive(Clone, Debug, PartialEq)]
pub struct Departure {
    /// The key of the procedure that it comes under, such as `checks`.
    pub section: String,
    /// Empty where the section is one thing.
    pub name: String,
    pub title: Option<String>,
    pub change: Change,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    /// With its formula, if it has one.
    Added(Option<String>),
    Removed,
    /// Each key with its new value on one line, a number with its decimal comma, or with none where it is taken away.
    Keys(Vec<(String, Option<String>)>),
}
