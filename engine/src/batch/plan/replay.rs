//! Runs recorded steps. The commonest have shortcuts here, since most columns are too short to pay for a call.

use std::cell::Cell;
use std::hint::black_box;

use super::memory::{LINE, Mark, Slot};
use super::step::{Operation, Step, is_settled};
use super::{Context, State, kernel};
use crate::operation::{Binary, all};

/// Tells the commonest steps apart by one jump.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shortcut {
    // These are for single values.
    Add,
    Subtract,
    Multiply,
    Divide,
    Unary,
    Binary,
    Settle,
    Expect,
    Call,
    AddColumns,
    SubtractColumns,
    MultiplyColumns,
    DivideColumns,
    MaxColumns,
    ExpectColumn,
    Spread,
    None,
}

impl Shortcut {
    pub fn of(operation: Operation, to: Slot, from: Slot) -> Self {
        match (operation, to.rows > 1 || from.rows > 1) {
            (Operation::Binary(Binary::Add), false) => Self::Add,
            (Operation::Binary(Binary::Subtract), false) => Self::Subtract,
            (Operation::Binary(Binary::Multiply), false) => Self::Multiply,
            (Operation::Binary(Binary::Divide), false) => Self::Divide,
            (Operation::Unary(_), false) => Self::Unary,
            (Operation::Binary(_), false) => Self::Binary,
            (Operation::Settle, false) => Self::Settle,
            (Operation::Expect(_), false) => Self::Expect,
            (Operation::Call { .. }, false) => Self::Call,
            (Operation::Binary(Binary::Add), true) => Self::AddColumns,
            (Operation::Binary(Binary::Subtract), true) => Self::SubtractColumns,
            (Operation::Binary(Binary::Multiply), true) => Self::MultiplyColumns,
            (Operation::Binary(Binary::Divide), true) => Self::DivideColumns,
            (Operation::Binary(Binary::Max), true) => Self::MaxColumns,
            (Operation::Expect(_), true) => Self::ExpectColumn,
            (Operation::Spread, true) => Self::Spread,
            _ => Self::None,
        }
    }
}

impl State {
    /// For a plan of single values.
    #[inline]
    pub fn replay_row(&mut self, context: &Context, steps: &[Step]) {
        self.follow::<false>(context, steps, &mut || {});
    }

    pub fn replay(&mut self, context: &Context, steps: &[Step], between: &mut dyn FnMut()) {
        context.width.run(
            #[inline(always)]
            || self.follow::<true>(context, steps, between),
        );
    }

    #[inline(always)]
    fn follow<const COLUMNS: bool>(
        &mut self,
        context: &Context,
        mut steps: &[Step],
        between: &mut dyn FnMut(),
    ) {
        while !self.marks.all_lost() {
            let done = self.take_shortcuts::<COLUMNS>(context, steps, between);
            let Some((step, later)) = steps[done..].split_first() else { return };
            self.perform(context, step);
            between();
            steps = later;
        }
    }

    /// Counts the steps done. It stops at one that has no shortcut, or has something to mark.
    #[inline(always)]
    fn take_shortcuts<const COLUMNS: bool>(
        &mut self,
        context: &Context,
        steps: &[Step],
        between: &mut dyn FnMut(),
    ) -> usize {
        let numbers = self.memory.numbers();
        for (done, step) in steps.iter().enumerate() {
            let operand = |index: usize| numbers[step.from[index].at as usize];
            macro_rules! of_columns {
                ($operation:expr) => {{
                    if !by_lines(
                        numbers,
                        step,
                        #[inline(always)]
                        |left, right| $operation.of(left, right),
                    ) {
                        return done;
                    }
                    if step.to.rows as usize > 8 * LINE {
                        between();
                    }
                    continue;
                }};
            }
            let result = match (step.shortcut, &step.operation) {
                (Shortcut::Add, _) => Binary::Add.of(operand(0), operand(1)),
                (Shortcut::Subtract, _) => Binary::Subtract.of(operand(0), operand(1)),
                (Shortcut::Multiply, _) => Binary::Multiply.of(operand(0), operand(1)),
                (Shortcut::Divide, _) => Binary::Divide.of(operand(0), operand(1)),
                (Shortcut::Unary, Operation::Unary(operation)) => operation.of(operand(0)),
                (Shortcut::Binary, Operation::Binary(operation)) => operation.of(operand(0), operand(1)),
                (Shortcut::Settle, _) if is_settled(operand(0)) => continue,
                (Shortcut::Expect, &Operation::Expect(holds)) if operand(0) == f64::from(holds) => continue,
                (Shortcut::Call, &Operation::Call { call, first_argument }) => {
                    let call = &context.procedure.program.calls[call as usize];
                    match kernel::one_row(call, step, &self.arguments[first_argument as usize..], numbers) {
                        None => {}
                        Some(Mark::Warned) => self.marks.set(Mark::Warned, 0, 1),
                        Some(_) => return done,
                    }
                    continue;
                }
                (Shortcut::AddColumns, _) if COLUMNS => of_columns!(Binary::Add),
                (Shortcut::SubtractColumns, _) if COLUMNS => of_columns!(Binary::Subtract),
                (Shortcut::MultiplyColumns, _) if COLUMNS => of_columns!(Binary::Multiply),
                (Shortcut::DivideColumns, _) if COLUMNS => of_columns!(Binary::Divide),
                (Shortcut::MaxColumns, _) if COLUMNS => of_columns!(Binary::Max),
                (Shortcut::ExpectColumn, &Operation::Expect(holds))
                    if COLUMNS && all(&numbers[step.from[0].range()], |value| value == f64::from(holds)) =>
                {
                    continue;
                }
                (Shortcut::Spread, _) if COLUMNS => {
                    let value = operand(0);
                    numbers[step.to.at as usize..][..step.to.stride()].fill(value);
                    continue;
                }
                _ => return done,
            };
            numbers[step.to.at as usize] = result;
            if step.settles && !is_settled(result) {
                return done;
            }
        }
        steps.len()
    }
}

type Line = [f64; LINE];

/// Works on whole lines, the spare end of the last one too. False if the result must settle and does not.
#[inline(always)]
fn by_lines(numbers: &mut [f64], step: &Step, operation: impl Fn(f64, f64) -> f64) -> bool {
    let [left, right, _] = step.from;
    let [left_value, right_value] = [numbers[left.at as usize], numbers[right.at as usize]];
    let cells = Cell::from_mut(numbers.as_chunks_mut::<LINE>().0).as_slice_of_cells();
    let count = (step.to.rows as usize).div_ceil(LINE);
    let lines = |slot: Slot| &cells[slot.at as usize / LINE..][..count];
    let to = lines(step.to);
    if left.rows == 1 {
        let right = lines(right);
        fill(
            to,
            #[inline(always)]
            |line| ([left_value; LINE], right[line].get()),
            operation,
        );
    } else if right.rows == 1 {
        let left = lines(left);
        fill(
            to,
            #[inline(always)]
            |line| (left[line].get(), [right_value; LINE]),
            operation,
        );
    } else {
        let (left, right) = (lines(left), lines(right));
        fill(
            to,
            #[inline(always)]
            |line| (left[line].get(), right[line].get()),
            operation,
        );
    }
    !step.settles || all(&numbers[step.to.range()], is_settled)
}

#[inline(always)]
fn fill(to: &[Cell<Line>], operands: impl Fn(usize) -> (Line, Line), operation: impl Fn(f64, f64) -> f64) {
    for (line, to) in to.iter().enumerate() {
        let (mut left, right) = operands(line);
        for lane in 0..LINE {
            left[lane] = operation(left[lane], right[lane]);
        }
        to.set(left);
        // Without the barrier the compiler may vectorise across lines, and shuffle their lanes.
        black_box(());
    }
}
