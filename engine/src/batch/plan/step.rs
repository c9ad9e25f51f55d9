//! The steps of a plan, and their running. The arithmetic is the machine's own.

use super::memory::{Mark, Marks, Slot};
use super::{Context, State, kernel};
use crate::machine::{Binary, Reduction, Unary, all, at, map, select};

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

impl Operation {
    /// Whether it matters even if nothing reads its result.
    pub fn marks(self) -> bool {
        use Operation::*;
        matches!(self, Store | Call { .. } | Settle | Finite | Whole | Expect(_) | Forbid | Warn)
    }
}

/// The commonest steps on single values, told apart by one jump.
#[derive(Clone, Copy, Debug)]
enum Shortcut {
    Add,
    Subtract,
    Multiply,
    Divide,
    Binary,
    Settle,
    Expect,
    Call,
    None,
}

#[derive(Clone, Copy, Debug)]
pub struct Step {
    shortcut: Shortcut,
    pub operation: Operation,
    pub to: Slot,
    pub from: [Slot; 3],
}

impl Step {
    pub fn new(operation: Operation, to: Slot, from: [Slot; 3]) -> Self {
        let shortcut = match operation {
            _ if to.rows > 1 || from[0].rows > 1 => Shortcut::None,
            Operation::Binary(Binary::Add) => Shortcut::Add,
            Operation::Binary(Binary::Subtract) => Shortcut::Subtract,
            Operation::Binary(Binary::Multiply) => Shortcut::Multiply,
            Operation::Binary(Binary::Divide) => Shortcut::Divide,
            Operation::Binary(_) => Shortcut::Binary,
            Operation::Settle => Shortcut::Settle,
            Operation::Expect(_) => Shortcut::Expect,
            Operation::Call { .. } => Shortcut::Call,
            _ => Shortcut::None,
        };
        Self { shortcut, operation, to, from }
    }
}

impl State {
    pub fn replay(&mut self, context: &Context, steps: &[Step], between: &mut dyn FnMut()) {
        let mut rest = steps;
        while !self.marks.all_lost() {
            let done = self.take_shortcuts(context, rest);
            let Some((step, later)) = rest[done..].split_first() else { return };
            self.perform(context, step);
            between();
            rest = later;
        }
    }

    /// Counts the steps done. It stops at one that has no shortcut, or has something to mark.
    #[inline(always)]
    fn take_shortcuts(&mut self, context: &Context, steps: &[Step]) -> usize {
        let numbers = self.memory.numbers();
        for (done, step) in steps.iter().enumerate() {
            let operand = |index: usize| numbers[step.from[index].at as usize];
            let result = match (step.shortcut, step.operation) {
                (Shortcut::Add, _) => Binary::Add.of(operand(0), operand(1)),
                (Shortcut::Subtract, _) => Binary::Subtract.of(operand(0), operand(1)),
                (Shortcut::Multiply, _) => Binary::Multiply.of(operand(0), operand(1)),
                (Shortcut::Divide, _) => Binary::Divide.of(operand(0), operand(1)),
                (Shortcut::Binary, Operation::Binary(operation)) => operation.of(operand(0), operand(1)),
                (Shortcut::Settle, _) if is_settled(operand(0)) => continue,
                (Shortcut::Expect, Operation::Expect(holds)) if operand(0) == f64::from(holds) => continue,
                (Shortcut::Call, Operation::Call { call, first_argument }) => {
                    let call = &context.procedure.program.calls[call as usize];
                    match kernel::one_row(call, step, &self.arguments[first_argument as usize..], numbers) {
                        None => continue,
                        Some(Mark::Warned) => self.marks.set(Mark::Warned, 0, 1),
                        Some(_) => return done,
                    }
                    continue;
                }
                _ => return done,
            };
            numbers[step.to.at as usize] = result;
        }
        steps.len()
    }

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
                } else if step.to == Slot::NONE {
                    test(step.operation, &mut numbers[step.from[0].range()], marks);
                } else {
                    let (before, after) = numbers.split_at_mut(step.to.at as usize);
                    let [first, second, third] = step.from;
                    let from = [&before[first.range()], &before[second.range()], &before[third.range()]];
                    compute(context, step.operation, &mut after[..step.to.rows as usize], from, marks);
                }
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
        _ => look_around(context, operation, to, from),
    }
}

/// What gains nothing from wider vectors.
#[inline(never)]
fn look_around(context: &Context, operation: Operation, to: &mut [f64], [from, keys, filter]: [&[f64]; 3]) {
    let procedure = &*context.procedure;
    match operation {
        Operation::Gather(route) => {
            let route = &context.shape.routes[route as usize];
            to.iter_mut().zip(route).for_each(|(to, &row)| *to = at(from, row));
        }
        Operation::Reduce(reduction, link) => {
            let (keys, filter) = ((!keys.is_empty()).then_some(keys), (!filter.is_empty()).then_some(filter));
            for (to, ends) in to.iter_mut().zip(context.shape.link(link as usize).offsets.windows(2)) {
                *to = reduction.over(ends[0]..ends[1], from, keys, filter);
            }
        }
        Operation::Look(instruction) => {
            procedure.program.instructions[instruction as usize].look_up(procedure, to, from);
        }
        Operation::Meaning(input) => {
            let meanings = context.rules.fields[input as usize].meanings.as_deref().unwrap_or_default();
            map(to, from, |index| meanings.get(index as u32 as usize).copied().unwrap_or(f64::NAN));
        }
        _ => to.fill(f64::NAN),
    }
}
