//! Runs a compiled procedure over the columns of a job.

mod diagnose;
mod kernel;
mod shape;

use std::ops::Range;

use poverka_foundation::Message;

use self::diagnose::{Cause, Causes};
pub(crate) use self::shape::{NO_ROW, Shape};
use crate::message::run;
use crate::operation::{all, at, map, select};
use crate::procedure::program::*;
use crate::procedure::{Beyond, LevelId, Position, Procedure, QuantityId};
use crate::value::Texts;

/// 240 MB. The built-in provings stay under it with the longest table.
const MAX_CELLS: u64 = 30_000_000;

/// Something that a formula met on one row.
#[derive(Debug)]
pub(crate) struct Event {
    pub assignment: usize,
    pub level: LevelId,
    pub row: usize,
    pub message: Message,
}

#[derive(Debug)]
pub(crate) struct Machine {
    pub columns: Vec<Vec<f64>>,
    pub shape: Shape,
    pub texts: Texts,
    pub faults: Vec<Event>,
    pub warnings: Vec<Event>,
    /// For each assignment, whether its guard held on some row.
    pub applied: Vec<bool>,
    /// For each quantity, the absent one that first left it without a value.
    pub absent_for: Vec<Option<QuantityId>>,
    /// The assignment that the running instructions belong to.
    current: usize,
    scratch: kernel::Scratch,
    causes: Causes,
}

impl Machine {
    /// `columns` holds the inputs, by quantity. All memory for the run is taken here.
    pub fn new(
        procedure: &Procedure,
        rows: &[usize],
        mut columns: Vec<Vec<f64>>,
        texts: Texts,
    ) -> Result<Self, Message> {
        let program = &procedure.program;
        let shape = Shape::new(procedure, rows, &columns)?;
        let cells = program.registers.iter().map(|register| shape.rows(register.space) as u64).sum::<u64>();
        if cells > MAX_CELLS {
            return Err(crate::message::run::job_too_large(&MAX_CELLS));
        }
        columns.resize(program.registers.len(), Vec::new());
        for (column, register) in columns.iter_mut().zip(&program.registers) {
            column.resize(shape.rows(register.space), f64::NAN);
        }
        for &(register, value) in &program.constants {
            columns[register][0] = value;
        }
        Ok(Self {
            scratch: kernel::Scratch::for_calls(&program.calls, &shape),
            causes: Causes::new(program, &shape),
            columns,
            shape,
            texts,
            faults: Vec::new(),
            warnings: Vec::new(),
            applied: vec![false; program.assignments.len()],
            absent_for: vec![None; procedure.quantities.len()],
            current: 0,
        })
    }

    /// Makes every quantity absent, for another job with the same rows.
    pub fn clear(&mut self, procedure: &Procedure) {
        self.columns[..procedure.quantities.len()].iter_mut().for_each(|column| column.fill(f64::NAN));
        self.faults.clear();
        self.warnings.clear();
        self.applied.fill(false);
        self.absent_for.fill(None);
        self.causes.clear();
        self.current = 0;
    }

    /// Runs to the end. A value with a fault is absent, so one fault causes no others.
    pub fn run(&mut self, procedure: &Procedure) {
        let mut next = 0;
        while let Some(instruction) = procedure.program.instructions.get(next) {
            next += 1;
            match *instruction {
                Instruction::SkipUnless { mask, to } if !self.columns[mask].contains(&1.0) => next = to,
                Instruction::SkipUnless { .. } => {}
                Instruction::Call(call) => self.call(procedure, &procedure.program.calls[call]),
                Instruction::Assign(assignment) => self.assign(procedure, assignment),
                Instruction::Remark { table, position, key, mask } => {
                    self.remark(procedure, (table, position), key, mask)
                }
                Instruction::Unary { to, .. }
                | Instruction::Binary { to, .. }
                | Instruction::Select { to, .. }
                | Instruction::Gather { to, .. }
                | Instruction::Reduce { to, .. }
                | Instruction::RowNumber { to, .. }
                | Instruction::Lookup { to, .. }
                | Instruction::Lies { to, .. }
                | Instruction::Choose { to, .. } => {
                    let mut column = std::mem::take(&mut self.columns[to]);
                    self.compute(procedure, instruction, &mut column);
                    self.columns[to] = column;
                }
            }
        }
    }

    fn compute(&self, procedure: &Procedure, instruction: &Instruction, out: &mut [f64]) {
        let columns = &self.columns;
        fn fill(out: &mut [f64], value: impl Fn(usize) -> f64) {
            out.iter_mut().enumerate().for_each(|(row, out)| *out = value(row));
        }
        match *instruction {
            Instruction::Unary { operation, from, .. } => operation.apply(out, &columns[from]),
            Instruction::Binary { operation, left, right, .. } => {
                operation.apply(out, &columns[left], &columns[right])
            }
            Instruction::Select { condition, then, otherwise, .. } => {
                let (condition, then, otherwise) =
                    (&columns[condition][..], &columns[then][..], &columns[otherwise][..]);
                let agreed = [(1.0, then), (0.0, otherwise)]
                    .into_iter()
                    .find(|way| all(condition, |value| value == way.0));
                match agreed {
                    Some((_, &[value])) => out.fill(value),
                    Some((_, values)) if values.len() == out.len() => out.copy_from_slice(values),
                    _ => fill(out, |row| select(at(condition, row), at(then, row), at(otherwise, row))),
                }
            }
            Instruction::Gather { from, route, .. } => {
                fill(out, |row| {
                    columns[from].get(self.shape.routes[route][row]).copied().unwrap_or(f64::NAN)
                });
            }
            Instruction::Reduce { reduce, .. } => {
                let [keys, filter] = [reduce.key, reduce.filter].map(|own| own.map(|own| &columns[own][..]));
                let offsets = &self.shape.link(reduce.link).offsets;
                reduce.reduction.apply(out, offsets, &columns[reduce.values], keys, filter);
            }
            Instruction::RowNumber { within, .. } => fill(out, |row| self.shape.row_number(within, row)),
            Instruction::Lookup { key, .. }
            | Instruction::Lies { key, .. }
            | Instruction::Choose { from: key, .. } => {
                instruction.look_up(procedure, out, &columns[key]);
            }
            Instruction::Remark { .. }
            | Instruction::SkipUnless { .. }
            | Instruction::Call(_)
            | Instruction::Assign(_) => {}
        }
    }

    fn linked_rows(&self, link: SpaceId, outer: usize) -> Range<usize> {
        let offsets = &self.shape.link(link).offsets;
        offsets[outer]..offsets[outer + 1]
    }

    /// The rows that an aggregate takes, and those for which its filter is absent.
    fn filtered_rows(&self, reduce: Reduce, outer: usize) -> impl Iterator<Item = usize> + Clone {
        self.linked_rows(reduce.link, outer)
            .filter(move |&row| reduce.filter.is_none_or(|filter| at(&self.columns[filter], row) != 0.0))
    }

    /// The usual cases, in which no row needs a look of its own: none applies, or all do and have numbers.
    fn assign_whole(&mut self, assignment: &Assignment, index: usize) -> bool {
        let guard_is = |value: f64| {
            assignment.guard.map_or(value == 1.0, |guard| all(&self.columns[guard], |own| own == value))
        };
        if guard_is(0.0) {
            return true;
        }
        let (target, source) = assignment.stores[0];
        if !(guard_is(1.0)
            && all(&self.columns[source], f64::is_finite)
            && all(&self.columns[target], f64::is_nan))
        {
            return false;
        }
        self.applied[index] = !self.columns[target].is_empty();
        for &(quantity, register) in &assignment.stores {
            let mut column = std::mem::take(&mut self.columns[quantity]);
            match self.columns[register][..] {
                [value] => column.fill(value + 0.0),
                ref values => map(&mut column, values, |value| value + 0.0),
            }
            self.columns[quantity] = column;
        }
        true
    }

    fn assign(&mut self, procedure: &Procedure, index: usize) {
        let assignment = &procedure.program.assignments[index];
        let (target, source) = assignment.stores[0];
        let level = procedure.quantities[target].level;
        let unsettled = if self.assign_whole(assignment, index) { 0 } else { self.shape.rows(level) };
        for row in 0..unsettled {
            let without_value = match assignment.guard.map(|guard| (guard, at(&self.columns[guard], row))) {
                Some((_, 0.0)) => continue,
                Some((guard, undecided)) if undecided != 1.0 => guard,
                _ if !at(&self.columns[source], row).is_finite() => source,
                _ => {
                    if !self.columns[target][row].is_nan() {
                        self.fault(level, row, run::formulas_overlap(&procedure.quantities[target].name));
                    }
                    self.applied[index] = true;
                    for &(quantity, register) in &assignment.stores {
                        // Adding zero turns −0 into 0.
                        self.columns[quantity][row] = at(&self.columns[register], row) + 0.0;
                    }
                    continue;
                }
            };
            match self.cause(procedure, without_value, row) {
                Cause::Absent(quantity) => self.absent_for[target] = self.absent_for[target].or(quantity),
                // An aggregate's fault is put on the lower row, which would hide that this one is excluded.
                Cause::Fault(..) if self.shape.is_excluded(level, row) => {}
                Cause::Fault(message, inner) => {
                    let (level, row) = inner.unwrap_or((level, row));
                    self.fault(level, row, message);
                }
            }
        }
        self.current = index + 1;
    }

    /// A fault on an excluded row leaves its value absent and harms nothing else.
    fn fault(&mut self, level: LevelId, row: usize, message: Message) {
        if !self.shape.is_excluded(level, row) {
            self.faults.push(Event { assignment: self.current, level, row, message });
        }
    }

    fn warn(&mut self, level: LevelId, row: usize, message: Message) {
        if !self.shape.is_excluded(level, row) {
            self.warnings.push(Event { assignment: self.current, level, row, message });
        }
    }

    /// The row of a level that a row of any space stands for.
    fn row_of(&self, procedure: &Procedure, space: SpaceId, row: usize) -> (LevelId, usize) {
        match space {
            CONSTANT => (crate::procedure::JOB, 0),
            level if level < procedure.levels.len() => (level.into(), row),
            link => {
                (procedure.program.level_at(procedure, link, Side::Inner), self.shape.link(link).inner[row])
            }
        }
    }

    fn remark(
        &mut self,
        procedure: &Procedure,
        (table, position): (usize, Position),
        key: Register,
        mask: Register,
    ) {
        let table = &procedure.tables[table];
        let Some(Beyond::Formula { note: Some(note), .. }) = table.beyond(position) else { return };
        // A constant key is looked up once, but concerns every job of a batch.
        let space = Some(procedure.program.registers[mask].space).filter(|&space| space != CONSTANT);
        let space = space.unwrap_or(crate::procedure::JOB.index());
        for row in 0..self.shape.rows(space) {
            if at(&self.columns[mask], row) == 1.0 {
                let key = self.key_text(table, at(&self.columns[key], row));
                let (level, row) = self.row_of(procedure, space, row);
                self.warn(level, row, run::table_extended(table.label(), &key, note));
            }
        }
    }
}
