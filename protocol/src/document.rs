//! A protocol with every number already rounded, and nothing yet decided about its medium.

#[derive(Debug, Default)]
pub struct Document {
    pub blocks: Vec<Block>,
}

#[derive(Debug)]
pub enum Block {
    Title(String),
    Heading(String),
    Paragraph(String),
    Conclusion(String),
    Fields(Vec<Field>),
    Signatures(Vec<Field>),
    Table(Table),
    List {
        caption: String,
        items: Vec<String>,
    },
    /// The protocol of an inner job.
    Annex(Document),
}

#[derive(Debug)]
pub struct Field {
    pub title: String,
    /// `None` is a blank to fill in.
    pub value: Option<String>,
}

#[derive(Debug, Default)]
pub struct Table {
    pub caption: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// Whether the columns' numbers stand under their headings, as in the documents' forms.
    pub numbered: bool,
    /// Whether the first column names the row, and so is repeated when the table is cut.
    pub keyed: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Column {
    /// The headings that it shares with its neighbours, outermost first.
    pub groups: Vec<String>,
    /// `_` starts a subscript and `^` a superscript, which run to the next of them or are held in braces.
    pub heading: String,
    pub unit: Option<String>,
    pub kind: ColumnKind,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ColumnKind {
    Numbers,
    /// Text from the procedure or the job, shown as it is.
    #[default]
    Words,
    /// Marked up like a heading.
    Symbols,
}

#[derive(Debug, Default)]
pub struct Row {
    pub cells: Vec<String>,
    pub excluded: bool,
}
