//! What a reader expects of a table.

/// What a column holds, and how its cells are spelt once read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `74031.47`, in the column's unit; `1001.5 т` where the file states one of its [`Column::chosen_units`].
    Number,
    /// `2`
    Integer,
    /// `true` or `false`
    Boolean,
    /// `2025-05-31`
    Date,
    /// `2025-05-31 14:00:00`, and then the offset from UTC if the cell has one. A bare date is its midnight.
    DateTime,
    /// As written, without spaces at its ends. A workbook's date is `2025-05-31` or `2025-05-31 14:00:00`,
    /// and its time of day `14:00:00`.
    Text,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub name: String,
    pub kind: Kind,
    pub symbol: Option<String>,
    pub title: Option<String>,
    pub unit: Option<String>,
    /// Where another input chooses the unit, the one for each of its choices.
    pub chosen_units: Vec<String>,
    /// Further titles by which a heading may call it.
    pub aliases: Vec<String>,
    /// It tells the row's group, so it may be written once for the group, or as the 2 of `2/3`.
    pub groups: bool,
}

#[derive(Clone, Debug)]
pub struct Form {
    /// A sheet of this name or title is preferred to the others.
    pub name: String,
    pub title: Option<String>,
    pub columns: Vec<Column>,
    /// Columns that are calculated. A file may have them, and they are not taken for misspelt inputs.
    pub calculated: Vec<Column>,
    pub most_rows: usize,
}

impl Kind {
    pub(crate) fn is_numeric(self) -> bool {
        matches!(self, Self::Number | Self::Integer)
    }
}

impl Column {
    pub fn new(name: &str, kind: Kind) -> Self {
        let (symbol, title, unit, chosen_units, aliases) = Default::default();
        Self { name: name.to_owned(), kind, symbol, title, unit, chosen_units, aliases, groups: false }
    }

    /// The first call gives the title, and later ones give aliases.
    pub fn titled(mut self, title: &str) -> Self {
        match self.title {
            None => self.title = Some(title.to_owned()),
            Some(_) => self.aliases.push(title.to_owned()),
        }
        self
    }

    pub fn in_unit(self, unit: &str) -> Self {
        Self { unit: Some(unit.to_owned()), ..self }
    }

    /// The name, with the title and unit for those who know it by them.
    pub fn named(&self) -> String {
        let details: Vec<&str> =
            [&self.title, &self.unit].into_iter().flatten().map(String::as_str).collect();
        if details.is_empty() { self.name.clone() } else { format!("{} ({})", self.name, details.join(", ")) }
    }
}

impl Form {
    pub const MOST_ROWS: usize = 50_000;

    pub fn new(name: &str, columns: Vec<Column>) -> Self {
        Self {
            name: name.to_owned(),
            title: None,
            columns,
            calculated: Vec::new(),
            most_rows: Self::MOST_ROWS,
        }
    }
}
