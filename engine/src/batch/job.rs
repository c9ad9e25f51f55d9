//! One job after another through a procedure with tables, with no text read or written.

use std::sync::Arc;

use poverka_foundation::Errors;

use super::plan::{Context, Plan};
use super::{RowStatus, context, message};
use crate::machine::Shape;
use crate::operation::at;
use crate::procedure::{JOB, LevelKind, Procedure, QuantityId};

/// A longer table is left to the ordinary job, which has a limit of its own.
const MAX_ROWS: usize = 10_000;

/// It is quickest while jobs have the same rows and groups, and allocates nothing once it has met their kind.
#[derive(Debug)]
pub struct NumericJob {
    context: Context,
    plan: Plan,
    /// The rows of each table, by level: those that the shape was made for, and those now given.
    rows: [Vec<usize>; 2],
    /// The columns that make groups or exclude rows.
    keys: Vec<QuantityId>,
    /// By quantity: those columns as the shape was made for them.
    columns: Vec<Vec<f64>>,
    output_rows: Vec<usize>,
    shape_is_usable: bool,
}

impl NumericJob {
    /// `inputs` and `outputs` are values of any level.
    pub fn new(procedure: &Arc<Procedure>, inputs: &[&str], outputs: &[&str]) -> Result<Self, Errors> {
        if super::nests_jobs(procedure) {
            return Err(message::batch_has_tables(&procedure.identity.id).into());
        }
        let context = context(procedure, inputs, outputs)?;
        let keys = procedure.levels.iter().flat_map(|level| match &level.kind {
            LevelKind::Table { exclude, .. } => exclude.as_slice(),
            LevelKind::Group { keys, .. } => keys,
            _ => &[],
        });
        Ok(Self {
            plan: Plan::new(&context, 1),
            rows: [0; 2].map(|_| vec![0; procedure.levels.len()]),
            keys: keys.copied().collect(),
            columns: vec![Vec::new(); procedure.quantities.len()],
            output_rows: Vec::new(),
            shape_is_usable: false,
            context,
        })
    }

    /// As [`Batch::limit_width`](super::Batch::limit_width).
    pub fn limit_width(&mut self, width: super::Width) {
        self.context.width = width;
    }

    /// The number that stands for a choice of the `input`-th of the named inputs.
    pub fn choice(&self, input: usize, name: &str) -> Option<f64> {
        self.context.rules.choice(&self.context.procedure, input, name)
    }

    /// Each input has a value for each row of its table, or one for all of them.
    ///
    /// `None` means that the job must be run in the ordinary way. That is so for every unusable job, and for
    /// a few others, such as one with an excluded row or an empty table.
    pub fn run(&mut self, inputs: &[&[f64]]) -> Option<RowStatus> {
        self.count_rows(inputs)?;
        if self.shape_changed(inputs)? {
            self.plan.forget();
            self.shape_is_usable = self.make_shape().is_some();
        }
        (self.shape_is_usable && self.plan.lay_out(inputs.iter().map(|column| column.len()))).then_some(())?;
        self.plan.load(&self.context, |input| inputs[input]);
        self.plan.run(&self.context, &mut || {});
        self.plan.status(&self.context, 0)
    }

    /// After a run with a status: an output's column, and the rows of its level. A column of one value stands
    /// for that value on every row, and NaN for an absent one.
    #[inline]
    pub fn output(&self, index: usize) -> (&[f64], usize) {
        match self.output_rows.get(index).filter(|_| self.shape_is_usable) {
            Some(&rows) => (self.plan.output(index), rows),
            None => (&[], 0),
        }
    }

    fn count_rows(&mut self, inputs: &[&[f64]]) -> Option<()> {
        let (rules, rows) = (&self.context.rules, &mut self.rows[1]);
        (inputs.len() == rules.named_count).then_some(())?;
        rows.fill(0);
        for (column, field) in inputs.iter().zip(&rules.fields).filter(|input| input.1.level != JOB) {
            rows[field.level] = rows[field.level].max(column.len());
        }
        rows[JOB] = 1;
        let fits =
            |length: usize, rows: usize| length == 1 || (length == rows && (1..=MAX_ROWS).contains(&rows));
        let mut columns = inputs.iter().zip(&rules.fields);
        columns.all(|(column, field)| fits(column.len(), rows[field.level])).then_some(())
    }

    /// Notes the rows and the keys. `None` if a key is not valid.
    fn shape_changed(&mut self, inputs: &[&[f64]]) -> Option<bool> {
        let mut changed = !std::mem::take(&mut self.shape_is_usable) || self.rows[0] != self.rows[1];
        self.rows.swap(0, 1);
        for &key in &self.keys {
            let fields = &self.context.rules.fields;
            let index = fields.iter().position(|field| field.quantity == key)?;
            let (field, column) = (&fields[index], &mut self.columns[key]);
            let same = |given: &[f64]| given.iter().zip(&*column).fold(true, |same, (a, b)| same & (a == b));
            match inputs.get(index) {
                _ if changed => {}
                None => continue,
                Some(given) if field.meanings.is_none() && given.len() == column.len() && same(given) => {
                    continue;
                }
                Some(_) => {}
            }
            column.resize(self.rows[0][field.level], f64::NAN);
            for (row, kept) in column.iter_mut().enumerate() {
                let value = field.accept(inputs.get(index).map_or(f64::NAN, |column| at(column, row)))?;
                changed |= std::mem::replace(kept, value) != value;
            }
        }
        self.shape_is_usable = !changed;
        Some(changed)
    }

    fn make_shape(&mut self) -> Option<()> {
        let procedure = &self.context.procedure;
        let shape = Shape::new(procedure, &self.rows[0], &self.columns).ok()?;
        let whole = |level| (0..shape.rows(level)).all(|row| !shape.is_excluded(level, row));
        let spaces = procedure.levels.len() + procedure.program.links.len();
        let usable = (0..spaces).all(|space| shape.rows(space) > 0) && procedure.levels.keys().all(whole);
        let rows = |&output: &QuantityId| shape.rows(procedure.quantities[output].level);
        self.output_rows = self.context.outputs.iter().map(rows).collect();
        self.context.shape = shape;
        usable.then_some(())
    }
}
