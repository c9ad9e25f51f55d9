//! The path that one row took, kept for the next row of the same shape.
//!
//! Rows that give the same inputs and choices mostly take the same branches, so all conditions are
//! settled once. What remains is the arithmetic, and a test that each comparison still comes out as it did.

use super::RowStatus;
use super::single::{Single, Step, call_kernel};
use crate::machine::{Binary, Unary};
use crate::procedure::{Procedure, QuantityId};

#[derive(Clone, Copy, Debug)]
enum Stride {
    Add([u32; 3]),
    Subtract([u32; 3]),
    Multiply([u32; 3]),
    Divide([u32; 3]),
    Binary(Binary, [u32; 3]),
    Unary(Unary, [u32; 2]),
    Copy([u32; 2]),
    /// A copy into a quantity, which must be a number.
    Store([u32; 2]),
    /// The first register holds what the comparison gave when the path was recorded.
    Expect(Binary, [u32; 3]),
    Call(u32),
}

#[derive(Debug)]
pub struct Beaten {
    /// Of the rows that it serves, with the status that they get; `None` until a path is recorded.
    pub shape: Option<(u64, RowStatus)>,
    /// Those that do not vary keep their values from the recording.
    pub registers: Vec<f64>,
    /// The inputs that vary: each one's place in a row, and its quantity.
    numbers: Vec<(usize, QuantityId)>,
    strides: Vec<Stride>,
    varies: Vec<bool>,
}

impl Beaten {
    /// Takes all the memory that any path can need.
    pub fn new(single: &Single, inputs: usize) -> Self {
        let registers = single.registers().to_vec();
        Self {
            shape: None,
            numbers: Vec::with_capacity(inputs),
            varies: vec![false; registers.len()],
            registers,
            strides: Vec::with_capacity(single.steps.len()),
        }
    }

    /// Reads the path off the registers of a row that `single` has just finished. `None` where it cannot be kept.
    pub fn record(
        &mut self,
        procedure: &Procedure,
        single: &Single,
        numbers: impl Iterator<Item = (usize, QuantityId)>,
    ) -> Option<()> {
        let (values, varies) = (single.registers(), &mut self.varies);
        self.shape = None;
        self.registers.copy_from_slice(values);
        self.strides.clear();
        varies.fill(false);
        self.numbers.clear();
        self.numbers.extend(numbers);
        self.numbers.iter().for_each(|&(_, input)| varies[input] = true);
        let mut next = 0;
        while let Some(&step) = single.steps.get(next) {
            next += 1;
            let (moves, value) =
                (|register: u32| varies[register as usize], |register: u32| values[register as usize]);
            let (stride, to) = match step {
                Step::Branch { condition, wanted, otherwise } => {
                    next = if value(condition) == f64::from(wanted) { next } else { otherwise as usize };
                    continue;
                }
                Step::Unary { operation, to, from } if moves(from) && operation != Unary::Given => {
                    (Stride::Unary(operation, [to, from]), to)
                }
                Step::Binary { operation, to, left, right } if moves(left) || moves(right) => match operation
                {
                    Binary::Add => (Stride::Add([to, left, right]), to),
                    Binary::Subtract => (Stride::Subtract([to, left, right]), to),
                    Binary::Multiply => (Stride::Multiply([to, left, right]), to),
                    Binary::Divide => (Stride::Divide([to, left, right]), to),
                    Binary::Equal
                    | Binary::NotEqual
                    | Binary::Less
                    | Binary::AtMost
                    | Binary::Greater
                    | Binary::AtLeast => {
                        self.strides.push(Stride::Expect(operation, [to, left, right]));
                        continue;
                    }
                    _ => (Stride::Binary(operation, [to, left, right]), to),
                },
                Step::Select { to, condition, then, otherwise } => {
                    match [(1.0, then), (0.0, otherwise)].into_iter().find(|way| way.0 == value(condition)) {
                        Some((_, from)) if moves(from) => (Stride::Copy([to, from]), to),
                        _ => continue,
                    }
                }
                Step::Store { quantity, from, guard } if value(guard) == 1.0 && moves(from) => {
                    (Stride::Store([quantity, from]), quantity)
                }
                Step::Other { instruction, operand } => {
                    let chooses = matches!(
                        procedure.program.instructions[instruction as usize],
                        crate::machine::Instruction::Choose { .. }
                    );
                    (chooses && !moves(operand)).then_some(())?;
                    continue;
                }
                Step::Call { call } => {
                    procedure.program.calls[call as usize]
                        .results
                        .iter()
                        .for_each(|&result| varies[result] = true);
                    self.strides.push(Stride::Call(call));
                    continue;
                }
                Step::Unary { .. } | Step::Binary { .. } | Step::Store { .. } => continue,
            };
            varies[to as usize] = true;
            self.strides.push(stride);
        }
        Some(())
    }

    /// Whether a kernel gave a warning; `None` where the row leaves the path.
    pub fn follow(&mut self, procedure: &Procedure, single: &Single, inputs: &[f64]) -> Option<bool> {
        let (registers, mut warned) = (&mut self.registers[..], false);
        self.numbers.iter().for_each(|&(place, input)| registers[input] = inputs[place] + 0.0);
        for &stride in &self.strides {
            let value = |register: u32| registers[register as usize];
            let (to, result) = match stride {
                Stride::Add([to, left, right]) => (to, value(left) + value(right)),
                Stride::Subtract([to, left, right]) => (to, value(left) - value(right)),
                Stride::Multiply([to, left, right]) => (to, value(left) * value(right)),
                Stride::Divide([to, left, right]) => (to, Binary::Divide.of(value(left), value(right))),
                Stride::Binary(operation, [to, left, right]) => (to, operation.of(value(left), value(right))),
                Stride::Unary(operation, [to, from]) => (to, operation.of(value(from))),
                Stride::Copy([to, from]) => (to, value(from)),
                Stride::Store([to, from]) => {
                    (to, Some(value(from) + 0.0).filter(|stored| stored.is_finite())?)
                }
                Stride::Expect(operation, [then, left, right]) => {
                    (operation.of(value(left), value(right)) == value(then)).then_some(())?;
                    continue;
                }
                Stride::Call(call) => {
                    warned |= call_kernel(
                        &procedure.program.calls[call as usize],
                        &single.arguments[call as usize],
                        registers,
                    )?;
                    continue;
                }
            };
            registers[to as usize] = result;
        }
        Some(warned)
    }
}
