//! The steps of a plan, and the plain way to do each. The arithmetic is the machine's own.

use super::memory::{Mark, Marks, Slot};
use super::replay::Shortcut;
use super::{Context, State};
use crate::operation::{Binary, Reduction, Unary, all, at, recode, select};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    Unary(Unary),
    Binary(Binary),
    Select,
    /// Repeats one value on every row.
    Spread,
    /// Along this route.
    Gather(u32),
    /// Of values, keys and a filter, over this link.
    Reduce(Reduction, u32),
    /// This instruction of the program, which reads a table or a list of choices.
    Look(u32),
    /// What an index stands for in this input.
    Meaning(u32),
    /// The second operand where the first holds, and else the third, which is what the quantity had.
    Store,
    /// The operand is a mask, if there is one.
    Call {
        call: u32,
        first_argument: u32,
    },
    /// Makes its operand fit for a quantity, in place: it must be a number, and −0 becomes 0.
    Settle,
    Finite,
    Whole,
    Expect(bool),
    /// These two act where their operand is 1.
    Forbid,
    Warn,
}

#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub shortcut: Shortcut,
    /// Whether it goes on to do what `Settle` does to its result.
    pub settles: bool,
    pub operation: Operation,
    pub to: Slot,
    pub from: [Slot; 3],
}

impl Step {
    pub fn new(operation: Operation, to: Slot, from: [Slot; 3]) -> Self {
        Self { shortcut: Shortcut::of(operation, to, from[0]), settles: false, operation, to, from }
    }

    /// Whether it matters even if nothing reads its result.
    pub fn marks(&self) -> bool {
        use Operation::*;
        self.settles
            || matches!(
                self.operation,
                Store | Call { .. } | Settle | Finite | Whole | Expect(_) | Forbid | Warn
            )
    }
}

impl State {
    #[inline(never)]
    pub fn perform(&mut self, context: &Context, step: &Step) {
        context.width.run(
            #[inline(always)]
            || {
                let (numbers, marks) = (self.memory.numbers(), &mut self.marks);
                if let Operation::Call { call, first_argument } = step.operation {
                    let call = &context.procedure.program.calls[call as usize];
                    let arguments = &self.arguments[first_argument as usize..][..call.arguments.len()];
                    self.packed.call(call, step, arguments, numbers, marks);
                    return;
                }
                let (mut operation, mut tested) = (step.operation, step.from[0]);
                if step.to != Slot::NONE {
                    let (before, after) = numbers.split_at_mut(step.to.at as usize);
                    let [first, second, third] = step.from;
                    let from = [&before[first.range()], &before[second.range()], &before[third.range()]];
                    compute(context, operation, &mut after[..step.to.rows as usize], from, marks);
                    if !step.settles {
                        return;
                    }
                    (operation, tested) = (Operation::Settle, step.to);
                }
                test(operation, &mut numbers[tested.range()], marks);
            },
        );
    }
}

/// A number, and not −0.
#[inline(always)]
pub fn is_settled(value: f64) -> bool {
    (value.abs() < f64::INFINITY) & (value.to_bits() != (-0.0_f64).to_bits())
}

#[inline(always)]
fn test(operation: Operation, column: &mut [f64], marks: &mut Marks) {
    match operation {
        Operation::Settle if all(column, is_settled) => {}
        Operation::Settle => {
            column.iter_mut().for_each(|value| *value += 0.0);
            marks.set_unless(Mark::Troubled, column, f64::is_finite);
        }
        Operation::Whole => {
            marks.set_unless(Mark::Troubled, column, |value| (value.trunc() == value) | value.is_nan());
        }
        Operation::Expect(holds) => {
            marks.set_unless(Mark::Strayed, column, |value| value == f64::from(holds))
        }
        Operation::Forbid => marks.set_unless(Mark::Troubled, column, |value| value != 1.0),
        Operation::Warn => marks.set_unless(Mark::Warned, column, |value| value != 1.0),
        _ => marks.set_unless(Mark::Troubled, column, f64::is_finite),
    }
}

/// The operands of `Select` and `Store` are all as long as the result.
#[inline(always)]
fn compute(context: &Context, operation: Operation, to: &mut [f64], from: [&[f64]; 3], marks: &mut Marks) {
    let [first, second, third] = from;
    let triples = first.iter().zip(second).zip(third);
    match operation {
        Operation::Unary(operation) => operation.apply(to, first),
        Operation::Binary(operation) => operation.apply(to, first, second),
        Operation::Select => {
            for (to, ((&condition, &then), &otherwise)) in to.iter_mut().zip(triples) {
                *to = select(condition, then, otherwise);
            }
        }
        Operation::Store => {
            let fine = |guard: f64, value: f64, had: f64| {
                (guard == 0.0) | ((guard == 1.0) & value.is_finite() & had.is_nan())
            };
            let mut all_fine = true;
            for (to, ((&guard, &value), &had)) in to.iter_mut().zip(triples) {
                *to = if guard == 1.0 { value + 0.0 } else { had };
                all_fine &= fine(guard, value, had);
            }
            if !all_fine {
                marks.set_each(Mark::Troubled, to.len(), &|row| !fine(first[row], second[row], third[row]));
            }
        }
        Operation::Spread => to.fill(first[0]),
        Operation::Look(instruction) => {
            context.procedure.program.instructions[instruction as usize].look_up(
                &context.procedure,
                to,
                first,
            );
        }
        Operation::Meaning(input) => {
            let meanings = context.rules.fields[input as usize].meanings.iter().flatten();
            recode(to, first, meanings.enumerate().map(|(index, &meaning)| (index as f64, meaning)));
        }
        _ => look_around(context, operation, to, from),
    }
}

/// What gains nothing from wider vectors.
#[inline(never)]
fn look_around(context: &Context, operation: Operation, to: &mut [f64], [from, keys, filter]: [&[f64]; 3]) {
    match operation {
        Operation::Gather(route) => {
            let route = &context.shape.routes[route as usize];
            to.iter_mut().zip(route).for_each(|(to, &row)| *to = at(from, row));
        }
        Operation::Reduce(reduction, link) => {
            let (keys, filter) = ((!keys.is_empty()).then_some(keys), (!filter.is_empty()).then_some(filter));
            reduction.apply(to, &context.shape.link(link as usize).offsets, from, keys, filter);
        }
        _ => to.fill(f64::NAN),
    }
}
