//! Brings inputs into a plan, and tests them against their ranges and the plan's guesses.

use super::fold::{Recorder, Value};
use super::memory::{Mark, Slot};
use super::step::Operation;
use super::{Context, Plan};
use crate::batch::rules::Field;
use crate::operation::Unary;

#[derive(Clone, Copy, Debug, Default)]
pub struct Inlet {
    pub slot: Slot,
    /// What the steps were recorded for.
    expected: Gate,
    /// Blanks and numbers have both been met.
    mixed: bool,
}

#[derive(Clone, Copy, Debug, Default)]
struct Gate {
    low: f64,
    high: f64,
    blank: bool,
}

impl Gate {
    fn of(field: &Field, blank: bool) -> Self {
        Self { low: *field.clear.start(), high: *field.clear.end(), blank }
    }

    #[inline(always)]
    fn admits(self, value: f64) -> bool {
        (self.low <= value) & (value <= self.high) | (self.blank & value.is_nan())
    }
}

impl Inlet {
    pub fn forget(&mut self) {
        self.mixed = false;
    }
}

impl Plan {
    /// Makes room for inputs of these lengths. False if they are too long.
    pub fn lay_out(&mut self, lengths: impl Iterator<Item = usize> + Clone) -> bool {
        if self.inlets.iter().map(|inlet| inlet.slot.rows as usize).eq(lengths.clone()) {
            return true;
        }
        self.forget();
        self.state.memory.used = 0;
        for (inlet, rows) in self.inlets.iter_mut().zip(lengths) {
            inlet.slot = self.state.memory.take(rows).unwrap_or(Slot::NONE);
        }
        self.inlets.iter().all(|inlet| inlet.slot != Slot::NONE)
    }

    /// Loads a plan of one row, and says whether it was recorded for such a row. If not, a run records it anew.
    #[inline]
    pub fn load_row(&mut self, row: &[f64]) -> bool {
        let mut expected = self.ready;
        for ((number, inlet), &value) in self.state.memory.numbers().iter_mut().zip(&self.inlets).zip(row) {
            expected &= inlet.expected.admits(value);
            // Adding zero turns −0 into 0.
            *number = value + 0.0;
        }
        self.state.marks.clear();
        if !expected {
            self.state.marks.set(Mark::Strayed, 0, 1);
        }
        expected
    }

    /// A column that is shorter than its room is continued with its last value, which takes no new branch.
    pub fn load<'a>(&mut self, context: &Context, column: impl Fn(usize) -> &'a [f64]) {
        let (numbers, marks) = (self.state.memory.numbers(), &mut self.state.marks);
        marks.clear();
        context.width.run(
            #[inline(always)]
            || {
                for (index, (inlet, field)) in self.inlets.iter().zip(&context.rules.fields).enumerate() {
                    let (given, room, gate) =
                        (column(index), &mut numbers[inlet.slot.range()], inlet.expected);
                    if let ([value], [number]) = (given, &mut *room)
                        && gate.admits(*value)
                    {
                        *number = value + 0.0;
                        continue;
                    }
                    let mut expected = true;
                    for (number, &value) in room.iter_mut().zip(given) {
                        expected &= gate.admits(value);
                        *number = value + 0.0;
                    }
                    if given.len() < room.len() {
                        room[given.len()..].fill(given[given.len() - 1] + 0.0);
                    }
                    if !expected {
                        let valid = Gate::of(field, true);
                        marks.set_unless(Mark::Troubled, room, |value| valid.admits(value));
                        marks.set_unless(Mark::Strayed, room, |value| gate.admits(value));
                    }
                }
            },
        );
    }
}

impl Recorder<'_> {
    /// The value of a named input. The inlet is set to admit the rows for which that is right.
    pub fn input(&mut self, index: usize, inlet: &mut Inlet) -> Option<Value> {
        let field = &self.context.rules.fields[index];
        let (column, marks) = (self.state.memory.column(inlet.slot), &mut self.state.marks);
        let valid = Gate::of(field, true);
        marks.set_unless(Mark::Troubled, column, |value| valid.admits(value));
        let first = marks.remaining(column).next()?;
        let steady = first.is_nan() || (field.meanings.is_some() && field.accept(first).is_some());
        let guess = self.guess(field.quantity.index(), inlet.slot, steady.then_some(first).as_slice());

        let (column, marks) = (self.state.memory.column(inlet.slot), &mut self.state.marks);
        inlet.mixed |= guess.is_none() && !marks.can_spare(column, |value| !value.is_nan());
        inlet.expected = match guess {
            Some(value) => Gate { low: value, high: value, blank: value.is_nan() },
            None => Gate::of(field, inlet.mixed),
        };
        marks.set_unless(Mark::Strayed, column, |value| inlet.expected.admits(value));
        if let Some(value) = guess {
            return self.constant(field.accept(value)?);
        }

        let mut value = Value::live(inlet.slot, !inlet.mixed);
        if field.whole {
            self.test(Operation::Whole, value)?;
        }
        if field.meanings.is_some() {
            value = Value { sure: value.sure, ..self.compute(Operation::Meaning(index as u32), &[value])? };
        }
        if inlet.mixed && !field.default.is_nan() {
            let (given, default) = (self.unary(Unary::Given, value)?, self.constant(field.default)?);
            value = Value { sure: true, ..self.select(given, value, default)? };
        }
        Some(value)
    }
}
