//! Does one operation on the data at hand, and keeps a step for it only if other data could change its result.

use super::memory::{Mark, Slot};
use super::step::{Operation, Step, is_settled};
use super::{Context, State};
use crate::operation::{Binary, Unary};
use crate::procedure::program::Register;

/// How far back a repeated operation is looked for.
const REMEMBERED: usize = 256;

#[derive(Clone, Copy, Debug)]
pub enum Guess {
    Untried,
    Always(f64),
    Varies,
}

/// What is known of a register while recording.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Value {
    pub slot: Slot,
    /// The same for all data that the plan answers for.
    pub fixed: bool,
    /// A number and not −0, on every row that the plan answers for.
    pub sure: bool,
    /// NaN on every row, and through no fault.
    pub absent: bool,
}

impl Value {
    pub fn live(slot: Slot, sure: bool) -> Self {
        Self { slot, fixed: false, sure, absent: false }
    }
}

/// An operation that need not be done again.
#[derive(Clone, Copy, Debug)]
pub struct Done {
    operation: Operation,
    from: [Slot; 3],
    rows: usize,
    result: Value,
}

/// Its functions give `None` where the plan can answer for no job.
pub struct Recorder<'a> {
    pub context: &'a Context,
    pub state: &'a mut State,
    pub steps: &'a mut Vec<Step>,
    pub guesses: &'a mut [Guess],
    pub done: &'a mut Vec<Done>,
    pub absent: Value,
    /// 0 and 1.
    pub truth: [Value; 2],
}

impl Recorder<'_> {
    /// NaN is an absent value.
    pub fn constant(&mut self, value: f64) -> Option<Value> {
        match value {
            _ if value.is_nan() => Some(self.absent),
            _ => self.fixed_column(1, |_| value),
        }
    }

    pub fn fixed_column(&mut self, rows: usize, value: impl Fn(usize) -> f64) -> Option<Value> {
        let slot = self.state.memory.take(rows)?;
        let column = &mut self.state.memory.numbers()[slot.range()];
        column.iter_mut().enumerate().for_each(|(row, own)| *own = value(row));
        Some(self.fixed(slot))
    }

    /// A column of equal values shrinks to one.
    fn fixed(&self, slot: Slot) -> Value {
        let column = self.state.memory.column(slot);
        let even = column.iter().all(|value| value.to_bits() == column[0].to_bits());
        let sure = column.iter().all(|&value| is_settled(value));
        match column[0] {
            value @ (0.0 | 1.0) if even && sure => self.truth[value as usize],
            _ => Value {
                slot: if even { Slot { rows: 1, ..slot } } else { slot },
                fixed: true,
                sure,
                absent: false,
            },
        }
    }

    /// The one number that a value has on all rows and for all data.
    pub fn known(&self, value: Value) -> Option<f64> {
        (value.fixed && value.slot.rows == 1).then(|| self.state.memory.column(value.slot)[0])
    }

    pub fn perform(&mut self, step: Step, keep: bool) -> Option<()> {
        self.state.perform(self.context, &step);
        self.steps.extend(keep.then_some(step));
        (!self.state.marks.all_lost()).then_some(())
    }

    pub fn test(&mut self, operation: Operation, value: Value) -> Option<()> {
        let step = Step::new(operation, Slot::NONE, [value.slot, Slot::NONE, Slot::NONE]);
        self.perform(step, !value.fixed || (operation == Operation::Warn && value != self.truth[0]))
    }

    pub fn compute(&mut self, operation: Operation, operands: &[Value]) -> Option<Value> {
        let rows = operands.iter().map(|operand| operand.slot.rows as usize).max()?;
        self.compute_rows(operation, operands, rows)
    }

    pub fn compute_rows(&mut self, operation: Operation, operands: &[Value], rows: usize) -> Option<Value> {
        let from = std::array::from_fn(|index| operands.get(index).map_or(Slot::NONE, |own| own.slot));
        let same = |done: &&Done| (done.from, done.operation, done.rows) == (from, operation, rows);
        if let Some(done) = self.done.iter().rev().take(REMEMBERED).find(same) {
            return Some(done.result);
        }
        let (to, fixed) = (self.state.memory.take(rows)?, operands.iter().all(|operand| operand.fixed));
        self.perform(Step::new(operation, to, from), !fixed)?;
        let all_sure = operands.iter().all(|operand| operand.sure);
        let sure = match operation {
            Operation::Unary(Unary::Given) | Operation::Binary(Binary::Where | Binary::Unless) => true,
            Operation::Unary(Unary::Not) | Operation::Select | Operation::Spread | Operation::Gather(_) => {
                all_sure
            }
            Operation::Binary(operation) => operation.compares() && all_sure,
            _ => false,
        };
        let result = match fixed {
            true if operation != Operation::Spread => self.fixed(to),
            _ => Value { fixed, ..Value::live(to, sure) },
        };
        if fixed && result.slot.at != to.at {
            self.state.memory.used = to.at as usize;
        }
        self.done.push(Done { operation, from, rows, result });
        Some(result)
    }

    pub fn spread(&mut self, value: Value, rows: u32) -> Option<Value> {
        if value.slot.rows == rows {
            return Some(value);
        }
        self.compute_rows(Operation::Spread, &[value], rows as usize)
    }

    /// For an operation that wants all three operands as columns.
    fn compute_spread(&mut self, operation: Operation, mut operands: [Value; 3]) -> Option<Value> {
        let rows = operands.iter().map(|operand| operand.slot.rows).max()?;
        for operand in &mut operands {
            *operand = self.spread(*operand, rows)?;
        }
        self.compute(operation, &operands)
    }

    /// The result of an operation with an absent operand. A fault in another operand would still count.
    pub fn absent_beside(&mut self, operands: &[Value]) -> Option<Value> {
        for &operand in operands.iter().filter(|operand| !operand.sure && !operand.absent) {
            self.test(Operation::Finite, operand)?;
        }
        Some(self.absent)
    }

    pub fn unary(&mut self, operation: Unary, from: Value) -> Option<Value> {
        match operation {
            Unary::Given if from.sure || from.absent => Some(self.truth[usize::from(from.sure)]),
            _ if from.absent => Some(from),
            _ => self.compute(Operation::Unary(operation), &[from]),
        }
    }

    pub fn binary(&mut self, operation: Binary, left: Value, right: Value) -> Option<Value> {
        let (Binary::Where | Binary::Unless) = operation else {
            return match left.absent || right.absent {
                true => self.absent_beside(&[left, right]),
                false => self.compute(Operation::Binary(operation), &[left, right]),
            };
        };
        let wanted = f64::from(operation == Binary::Where);
        match (self.known(left), self.known(right)) {
            (Some(0.0), _) => Some(left),
            (_, Some(condition)) if condition != wanted => Some(self.truth[0]),
            (_, Some(_)) if left.sure => Some(left),
            (Some(1.0), _) if right.sure && operation == Binary::Where => Some(right),
            _ => self.compute(Operation::Binary(operation), &[left, right]),
        }
    }

    pub fn select(&mut self, condition: Value, then: Value, otherwise: Value) -> Option<Value> {
        match self.known(condition) {
            Some(1.0) => Some(then),
            Some(0.0) => Some(otherwise),
            _ if condition.absent => Some(condition),
            _ if then == otherwise && condition.sure => Some(then),
            _ if [then, otherwise] == [self.truth[1], self.truth[0]] => Some(condition),
            _ => self.compute_spread(Operation::Select, [condition, then, otherwise]),
        }
    }

    /// What a quantity that `had` a value has after an assignment.
    pub fn store(&mut self, guard: Value, value: Value, had: Value) -> Option<Value> {
        match self.known(guard) {
            Some(0.0) => Some(had),
            _ if guard.absent || value.absent => self.absent_beside(&[guard]).map(|_| had),
            Some(1.0) if had.absent && value.sure => Some(value),
            Some(1.0) if had.absent && !value.fixed => {
                self.test(Operation::Settle, value)?;
                if let [.., maker, _] = &mut self.steps[..]
                    && maker.to == value.slot
                    && !matches!(maker.operation, Operation::Call { .. })
                {
                    maker.settles = true;
                    self.steps.pop();
                }
                // The column may have changed in place, from −0 to 0.
                self.done.drain(..self.done.len().saturating_sub(REMEMBERED));
                self.done.retain(|done| done.result.slot != value.slot && !done.from.contains(&value.slot));
                Some(Value { sure: true, ..value })
            }
            _ => self.compute_spread(Operation::Store, [guard, value, had]),
        }
    }

    /// The value that a column has so far had on nearly all rows, if it is one of the `candidates`.
    pub fn guess(&mut self, register: Register, slot: Slot, candidates: &[f64]) -> Option<f64> {
        let holds = |guess: &f64| {
            let same = |value: f64| value == *guess || (value.is_nan() && guess.is_nan());
            self.state.marks.can_spare(self.state.memory.column(slot), same)
        };
        let guess = match self.guesses[register] {
            Guess::Untried => candidates.iter().copied().find(holds),
            Guess::Always(guess) => Some(guess).filter(holds),
            Guess::Varies => None,
        };
        self.guesses[register] = guess.map_or(Guess::Varies, Guess::Always);
        guess
    }

    /// Takes a condition to be fixed, if it seems to be, and keeps a step that tests this.
    pub fn decide(&mut self, register: Register, condition: Value) -> Option<Value> {
        let guess = (!condition.fixed).then(|| self.guess(register, condition.slot, &[1.0, 0.0])).flatten();
        let Some(guess) = guess else { return Some(condition) };
        self.test(Operation::Expect(guess == 1.0), condition)?;
        let decided = self.truth[guess as usize];
        let repeats = self.done.iter_mut().rev().take(REMEMBERED).filter(|done| done.result == condition);
        repeats.for_each(|done| done.result = decided);
        Some(decided)
    }

    pub fn give_up(&mut self) {
        // No column has no rows, so this is taken as common to all jobs.
        self.state.marks.set(Mark::Troubled, 0, 0);
    }
}
