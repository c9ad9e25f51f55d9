//! The sheets of one job, and of the jobs inside it.

use std::collections::HashMap;

use poverka_engine::procedure::{InputKind, LevelKind, Origin, QuantityId};
use poverka_engine::trace::{Form, VERDICT, definitions};
use poverka_engine::{Outcome, Type};

use super::formula::Code;
use super::grid::{ABSENT, Address, Book, Style};

/// The cell of each value, by quantity and row.
pub type Places = HashMap<(QuantityId, usize), Address>;

pub struct Job<'a, 'b> {
    pub book: &'b mut Book,
    pub outcome: &'a Outcome,
    /// Starts the names of its sheets.
    pub prefix: String,
    pub places: Places,
    /// The ranges that hold the inputs and steps of the rows that count.
    pub counted: Vec<String>,
    /// By the part's input and row.
    parts: HashMap<(usize, usize), (&'a Outcome, Places)>,
    /// Aggregates, lookups and kernels that already have their cells.
    pub translated: HashMap<(usize, usize), Code>,
    /// The first key of each lookup table that is in use.
    pub tables: HashMap<usize, Address>,
    side_sheets: HashMap<&'static str, Address>,
    /// The value whose formula is being written.
    pub subject: String,
}

pub fn write(book: &mut Book, outcome: &Outcome, prefix: String) -> Places {
    let mut job = Job {
        book,
        outcome,
        prefix,
        places: Places::new(),
        counted: Vec::new(),
        parts: HashMap::new(),
        translated: HashMap::new(),
        tables: HashMap::new(),
        side_sheets: HashMap::new(),
        subject: String::new(),
    };
    let verdict = job.lay_out_job();
    outcome.procedure.levels.keys().skip(1).for_each(|level| job.lay_out_level(level));
    let doubts = job.lay_out_checks();
    for (index, part) in outcome.parts.iter().enumerate() {
        let places = write(job.book, &part.outcome, job.prefix_of_part(index));
        job.parts.insert((part.input, part.row), (&part.outcome, places));
    }
    // Steps read the bare verdict. The one on show depends on every step, and would close a circle.
    job.subject = "verdict".to_owned();
    let bare = job.helper_cell();
    job.places.insert((VERDICT, 0), bare.clone());
    let mut cells: Vec<_> = job.places.iter().map(|(&value, at)| (value, at.clone())).collect();
    cells.sort_by_key(|cell| cell.0);
    for ((quantity, row), at) in &cells {
        if job.book.is_full() {
            return job.places;
        }
        job.fill(*quantity, *row, at);
    }
    job.conclude(&verdict, &bare, &doubts);
    job.places
}

impl Job<'_, '_> {
    pub fn prefix_of_part(&self, index: usize) -> String {
        format!("{}{}.", self.prefix, index + 1)
    }

    /// The cell of a value, or for one of an inner job its cell there.
    pub fn place(&self, quantity: QuantityId, row: usize) -> Option<&Address> {
        let declared = &self.outcome.procedure.quantities[quantity];
        match declared.origin {
            Origin::Part { input } => {
                let (inner, places) = self.parts.get(&(input, row))?;
                places.get(&(declared.within(&inner.procedure)?, 0))
            }
            _ => self.places.get(&(quantity, row)),
        }
    }

    fn fill(&mut self, quantity: QuantityId, row: usize, at: &Address) {
        let (outcome, declared) = (self.outcome, &self.outcome.procedure.quantities[quantity]);
        if let Origin::Input(_) = declared.origin {
            let style = if self.is_structure(quantity) { Style::Structure } else { Style::Input };
            self.book.value(at, outcome.value(quantity, row), style);
        } else {
            self.subject = match outcome.row_label(declared.level, row) {
                Some(label) => format!("{}, {label}", declared.name),
                None => declared.name.clone(),
            };
            let formula = self.step(quantity, row);
            let of_kernel = (definitions(outcome, quantity, row).iter())
                .any(|definition| matches!(definition.value.form(), Form::Kernel(_)));
            self.book.formula(at, &formula, if of_kernel { Style::Kernel } else { Style::Result });
        }
        if declared.kind == Type::Date {
            self.book.show_as_date(at);
        }
    }

    /// The first of a quantity's formulas that applies and gives a value.
    fn step(&mut self, quantity: QuantityId, row: usize) -> String {
        let mut choices = Vec::new();
        for definition in definitions(self.outcome, quantity, row) {
            let value = self.code(definition.value).text;
            choices.push(match definition.guard {
                Some(guard) => format!("IF({},{value},{ABSENT})", self.code(guard).text),
                None => value,
            });
        }
        let or_else = |later: String, first| format!("_xlfn.IFNA({first},{})", self.short(later));
        choices.into_iter().rev().reduce(or_else).unwrap_or(ABSENT.to_owned())
    }

    fn is_structure(&self, quantity: QuantityId) -> bool {
        let procedure = &self.outcome.procedure;
        let shapes = |kind: &LevelKind| match kind {
            LevelKind::Table { exclude, .. } => *exclude == Some(quantity),
            LevelKind::Group { keys, .. } => keys.contains(&quantity),
            _ => false,
        };
        procedure.levels.iter().any(|level| shapes(&level.kind))
            || procedure.input_of(quantity).is_some_and(|input| matches!(input.kind, InputKind::Job(_)))
    }

    /// The next free row of a sheet that exists only where something needs it.
    pub fn side_row(&mut self, name: &'static str, headings: &[&str]) -> Address {
        let sheet = self.side_sheets.entry(name).or_insert_with(|| {
            let first = self.book.add_sheet(&format!("{}{name}", self.prefix), &[46, 20], (1, 0));
            self.book.texts(&first, headings, Style::Heading);
            first
        });
        self.book.free_row(sheet)
    }

    /// A cell for a piece of the current formula. Cells taken one after another form a column.
    pub fn helper_cell(&mut self) -> Address {
        let row = self.side_row("Промежуточные", &["Часть формулы для величины", "Значение"]);
        self.book.text(&row, &self.subject, Style::Label);
        row.offset(0, 1)
    }

    pub fn helper(&mut self, formula: &str) -> Address {
        let at = self.helper_cell();
        self.book.formula(&at, formula, Style::Result);
        at
    }

    /// Puts the formulas in a column, and returns its range. There is at least one.
    pub fn helper_column(&mut self, formulas: &[String]) -> String {
        let cells: Vec<Address> = formulas.iter().map(|formula| self.helper(formula)).collect();
        cells[0].range(cells.len(), 1)
    }
}
