//! The protocol's form as a procedure declares it. The engine checks it; `poverka-protocol` prints it.

use super::{LevelId, QuantityId};

#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// The texts that a job may give under `header`.
    pub header: Vec<HeaderField>,
    /// Empty where the procedure declares no form.
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug)]
pub struct HeaderField {
    pub name: String,
    pub title: String,
}

#[derive(Clone, Debug)]
pub struct Block {
    /// It is printed when all of these hold.
    pub when: Vec<QuantityId>,
    pub kind: BlockKind,
}

#[derive(Clone, Debug)]
pub enum BlockKind {
    Title(Template),
    Heading(Template),
    Text(Template),
    Conclusion(Template),
    /// Indices into [`Layout::header`], a line each.
    Fields(Vec<usize>),
    Signatures(Vec<usize>),
    /// Quantities of the job, a line each.
    Values {
        caption: Template,
        values: Vec<QuantityId>,
    },
    Table {
        caption: Template,
        level: LevelId,
        columns: Vec<Column>,
    },
    Chart {
        caption: Template,
        chart: Chart,
    },
    Checks {
        caption: Template,
    },
    /// The protocols of the jobs that an input holds.
    Include {
        input: usize,
    },
}

#[derive(Clone, Debug)]
pub struct Column {
    pub title: Option<String>,
    pub when: Option<QuantityId>,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub enum Content {
    Value(QuantityId),
    Text(Template),
    Group(Vec<Column>),
}

#[derive(Clone, Debug)]
pub enum Chart {
    Plot(Vec<Series>),
    /// A bar for each row of each quantity.
    Bars(Vec<QuantityId>),
}

/// A point for each row of `level`, the lower of the levels of `x` and `y`.
#[derive(Clone, Debug)]
pub struct Series {
    pub title: Option<String>,
    pub level: LevelId,
    pub x: QuantityId,
    pub y: QuantityId,
    /// Drawn as a line through the points.
    pub joined: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Template(pub Vec<Piece>);

#[derive(Clone, Debug)]
pub enum Piece {
    Text(String),
    Value(QuantityId),
    Header(usize),
}

impl Layout {
    /// Whether a text, a list of values or a table of the form shows the quantity.
    pub(crate) fn prints(&self, quantity: QuantityId) -> bool {
        fn in_text(text: &Template, quantity: QuantityId) -> bool {
            text.0.iter().any(|piece| matches!(piece, Piece::Value(own) if *own == quantity))
        }
        fn in_columns(columns: &[Column], quantity: QuantityId) -> bool {
            columns.iter().any(|column| match &column.content {
                Content::Value(own) => *own == quantity,
                Content::Text(text) => in_text(text, quantity),
                Content::Group(inner) => in_columns(inner, quantity),
            })
        }
        self.blocks.iter().any(|block| match &block.kind {
            BlockKind::Text(text) | BlockKind::Conclusion(text) => in_text(text, quantity),
            BlockKind::Values { values, .. } => values.contains(&quantity),
            BlockKind::Table { columns, .. } => in_columns(columns, quantity),
            _ => false,
        })
    }
}
