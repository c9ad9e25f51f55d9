//! A protocol with every number already rounded, and nothing yet decided about its medium.

use poverka_engine::Outcome;
use poverka_engine::procedure::QuantityId;

#[derive(Debug)]
pub struct Document<'a> {
    pub blocks: Vec<Block>,
    /// The protocols of inner jobs, which follow its own blocks.
    pub annexes: Vec<Document<'a>>,
    /// The calculation that its cells point into.
    pub outcome: &'a Outcome,
}

impl Document<'_> {
    /// The first line of its title, by which a loose page is known.
    pub fn name(&self) -> &str {
        let title = self.blocks.iter().find_map(|block| match block {
            Block::Title(title) => title.lines().next(),
            _ => None,
        });
        title.unwrap_or(&self.outcome.procedure.title)
    }

    /// Puts a warning above it and its annexes, and on every page of the PDF.
    pub fn stamp(&mut self, text: &str) {
        self.blocks.insert(0, Block::Stamp(text.to_owned()));
        self.annexes.iter_mut().for_each(|annex| annex.stamp(text));
    }

    pub(crate) fn stamp_text(&self) -> Option<&str> {
        match self.blocks.first()? {
            Block::Stamp(text) => Some(text),
            _ => None,
        }
    }

    /// Itself, then its annexes and theirs.
    pub fn with_annexes(&self) -> Vec<&Self> {
        [self].into_iter().chain(self.annexes.iter().flat_map(Self::with_annexes)).collect()
    }
}

#[derive(Debug)]
pub enum Block {
    /// See [`Document::stamp`].
    Stamp(String),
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
    Chart {
        caption: String,
        chart: Chart,
    },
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

impl Table {
    /// «Таблица 2 – …» goes on as «Продолжение таблицы 2».
    pub fn continuation(&self, last: bool) -> String {
        let number = self.caption.strip_prefix("Таблица ").and_then(|rest| rest.split(' ').next());
        let word = if last { "Окончание" } else { "Продолжение" };
        match number {
            Some(number) => format!("{word} таблицы {number}"),
            None if self.caption.is_empty() => format!("{word} таблицы"),
            None => format!("{word} таблицы «{}»", self.caption),
        }
    }

    /// The columns of each part, when those of these widths are cut into as few parts as fit in `room`,
    /// of about equal width.
    pub(crate) fn cut(&self, widths: &[usize], room: usize) -> Vec<Vec<usize>> {
        let key: &[usize] = if self.keyed { &[0] } else { &[] };
        let within = |limit: usize| {
            let mut parts = vec![key.to_vec()];
            for column in key.len()..widths.len() {
                let fits = |part: &[usize]| {
                    part.iter().chain([&column]).map(|&own| widths[own]).sum::<usize>() <= limit
                };
                match parts.last_mut() {
                    Some(part) if part.len() == key.len() || fits(part) => part.push(column),
                    _ => parts.push([key, &[column]].concat()),
                }
            }
            parts
        };
        let fewest = within(room);
        (1..room).map(within).find(|parts| parts.len() == fewest.len()).unwrap_or(fewest)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Column {
    /// The headings that it shares with its neighbours, outermost first.
    pub groups: Vec<String>,
    /// `_` starts a subscript and `^` a superscript, which run to the next of them or are held in braces.
    pub heading: String,
    /// The heading comes from a job, so it is not read as marked up.
    pub literal: bool,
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
    pub cells: Vec<Cell>,
    pub excluded: bool,
}

#[derive(Debug, Default)]
pub struct Cell {
    pub text: String,
    /// The quantity that it shows, and the row of that quantity's own level.
    pub source: Option<(QuantityId, usize)>,
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self { text, source: None }
    }
}

/// Symbols in a chart are marked up like a column's heading.
#[derive(Debug)]
pub enum Chart {
    Plot { x: Axis, y: Axis, series: Vec<Series> },
    Bars(Vec<Bar>),
}

#[derive(Debug)]
pub struct Axis {
    pub symbol: String,
    pub unit: Option<String>,
}

#[derive(Debug)]
pub struct Series {
    pub title: String,
    pub joined: bool,
    /// In rising order of `x`.
    pub points: Vec<Point>,
}

#[derive(Debug)]
pub struct Point {
    pub x: f64,
    pub y: f64,
    pub excluded: bool,
}

#[derive(Debug)]
pub struct Bar {
    pub title: String,
    pub symbol: String,
    pub value: f64,
    /// The value as the tables print it, with its unit.
    pub text: String,
}
