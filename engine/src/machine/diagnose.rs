//! Finds why a register has no number on a row, by walking back along the branches that were taken.

use std::ops::ControlFlow::{self, Break, Continue};

use poverka_foundation::message::file;
use poverka_foundation::{Message, Text};

use super::{Machine, NO_ROW, Shape};
use crate::message::run;
use crate::operation::{Binary, Unary, at};
use crate::procedure::program::{Instruction, Program, Register};
use crate::procedure::{Beyond, LevelId, LookupTable, Procedure, QuantityId};
use crate::value::Type;

#[derive(Clone, Debug)]
pub enum Cause {
    /// An operand is absent, or the fault is already on record.
    Absent(Option<QuantityId>),
    /// With the lower row on which an aggregate met it.
    Fault(Message, Option<(LevelId, usize)>),
}

/// The causes found for aggregates. Every row that reads one would else walk through all the rows under it.
#[derive(Debug, Default)]
pub struct Causes {
    /// By register and row; empty for a register that reads one row only.
    found: Vec<Vec<Found>>,
    faults: Vec<Cause>,
}

#[derive(Clone, Copy, Debug)]
enum Found {
    NotYet,
    Absent(Option<QuantityId>),
    Fault(usize),
}

impl Causes {
    pub fn new(program: &Program, shape: &Shape) -> Self {
        let reads_many = |producer: usize| match program.instructions[producer] {
            Instruction::Call(call) => program.calls[call].link.is_some(),
            ref other => matches!(other, Instruction::Reduce { .. }),
        };
        let found = program.registers.iter().map(|register| {
            let rows = if register.producer.is_some_and(reads_many) { shape.rows(register.space) } else { 0 };
            vec![Found::NotYet; rows]
        });
        Self { found: found.collect(), faults: Vec::new() }
    }

    pub fn clear(&mut self) {
        self.found.iter_mut().for_each(|found| found.fill(Found::NotYet));
        self.faults.clear();
    }
}

impl Machine {
    pub(super) fn cause(&mut self, procedure: &Procedure, register: Register, row: usize) -> Cause {
        let mut causes = std::mem::take(&mut self.causes);
        let cause = self.recall_cause(procedure, register, row, &mut causes);
        self.causes = causes;
        cause
    }

    fn recall_cause(
        &self,
        procedure: &Procedure,
        register: Register,
        row: usize,
        causes: &mut Causes,
    ) -> Cause {
        let row = if self.columns[register].len() == 1 { 0 } else { row };
        match causes.found[register].get(row) {
            None => self.find_cause(procedure, register, row, causes),
            Some(&Found::Absent(quantity)) => Cause::Absent(quantity),
            Some(&Found::Fault(index)) => causes.faults[index].clone(),
            Some(Found::NotYet) => {
                let cause = self.find_cause(procedure, register, row, causes);
                causes.found[register][row] = match cause {
                    Cause::Absent(quantity) => Found::Absent(quantity),
                    Cause::Fault(..) => {
                        causes.faults.push(cause.clone());
                        Found::Fault(causes.faults.len() - 1)
                    }
                };
                cause
            }
        }
    }

    fn find_cause(
        &self,
        procedure: &Procedure,
        register: Register,
        row: usize,
        causes: &mut Causes,
    ) -> Cause {
        let program = &procedure.program;
        let Some(producer) = program.registers[register].producer else {
            return Cause::Absent(Some(register.into()));
        };
        let instruction = &program.instructions[producer];
        let mut absent = None;
        let walk = self.visit_operands(procedure, instruction, row, &mut |operand, operand_row| {
            if operand_row == NO_ROW {
                return Break(Cause::Absent(None));
            }
            if at(&self.columns[operand], operand_row).is_finite() {
                return Continue(());
            }
            match (self.recall_cause(procedure, operand, operand_row, causes), instruction) {
                (Cause::Fault(message, None), Instruction::Reduce { reduce, .. }) => {
                    Break(Cause::Fault(message, Some(self.row_of(procedure, reduce.link, operand_row))))
                }
                (fault @ Cause::Fault(..), _) => Break(fault),
                (other, _) => {
                    absent.get_or_insert(other);
                    Continue(())
                }
            }
        });
        walk.break_value().or(absent).unwrap_or_else(|| {
            self.own_fault(procedure, instruction, row)
                .map_or(Cause::Absent(None), |fault| Cause::Fault(fault, None))
        })
    }

    /// Visits what the instruction read to compute one row. It builds no list, since every absent
    /// value of a successful job comes this way.
    fn visit_operands(
        &self,
        procedure: &Procedure,
        instruction: &Instruction,
        row: usize,
        visit: &mut dyn FnMut(Register, usize) -> ControlFlow<Cause>,
    ) -> ControlFlow<Cause> {
        match *instruction {
            Instruction::Unary { from, .. } | Instruction::Choose { from, .. } => visit(from, row),
            Instruction::Lookup { key, .. } | Instruction::Lies { key, .. } => visit(key, row),
            // A square reads one register twice; following both would double the walk at each level.
            Instruction::Binary { left, right, .. } if left == right => visit(left, row),
            Instruction::Binary { left, right, .. } => {
                visit(left, row)?;
                visit(right, row)
            }
            Instruction::Select { condition, then, otherwise, .. } => match at(&self.columns[condition], row)
            {
                1.0 => visit(then, row),
                0.0 => visit(otherwise, row),
                _ => visit(condition, row),
            },
            Instruction::Gather { from, route, .. } => visit(from, self.shape.routes[route][row]),
            Instruction::Reduce { reduce, .. } => self.filtered_rows(reduce, row).try_for_each(|row| {
                match reduce.filter.filter(|&filter| at(&self.columns[filter], row) != 1.0) {
                    Some(filter) => visit(filter, row),
                    None => {
                        [reduce.values].into_iter().chain(reduce.key).try_for_each(|read| visit(read, row))
                    }
                }
            }),
            Instruction::Call(call) => {
                let call = &procedure.program.calls[call];
                call.arguments.iter().enumerate().try_for_each(|(index, &argument)| {
                    self.argument_rows(call, index, row).try_for_each(|row| visit(argument, row))
                })
            }
            _ => Continue(()),
        }
    }

    /// Why an instruction gave no number although its operands are numbers.
    fn own_fault(&self, procedure: &Procedure, instruction: &Instruction, row: usize) -> Option<Message> {
        let value = |register: Register| at(&self.columns[register], row);
        Some(match *instruction {
            Instruction::Unary { operation: Unary::Sqrt, from, .. } => {
                run::negative_root(&Text::number(value(from)))
            }
            Instruction::Unary { operation: Unary::Ln, from, .. } => {
                run::outside_domain("ln", &Text::number(value(from)))
            }
            Instruction::Binary { operation, to, left, right } => {
                let (first, second) = (Text::number(value(left)), Text::number(value(right)));
                let both =
                    Text::new(format!("{}, {}", first.en, second.en), format!("{}; {}", first.ru, second.ru));
                match operation {
                    Binary::Divide if value(right) == 0.0 => run::division_by_zero(),
                    Binary::Power if value(left) == 0.0 => run::division_by_zero(),
                    Binary::Power if value(to).is_nan() => run::negative_root(&first),
                    Binary::Round if value(to).is_nan() => run::outside_domain("round", &both),
                    Binary::Student => run::outside_domain("student", &both),
                    _ => run::overflow(),
                }
            }
            Instruction::Lookup { table, key, .. } => {
                let table = &procedure.tables[table];
                if let Some(Beyond::Absent) = table.beyond(table.position(value(key))) {
                    return None;
                }
                run::table_miss(table.label(), &self.key_text(table, value(key)))
            }
            Instruction::Choose { from, ref choices, .. } => {
                let known: Vec<&str> = choices.iter().map(|&choice| self.texts.get(choice)).collect();
                let written = self.texts.get(value(from) as u32);
                file::expected_choice(written, &known.join(", ")).suggesting(written, known)
            }
            Instruction::Reduce { reduce, .. }
                if self.filtered_rows(reduce, row).count() < reduce.reduction.least_rows() =>
            {
                return None;
            }
            Instruction::Call(_) => return None,
            _ => run::overflow(),
        })
    }

    pub(super) fn key_text(&self, table: &LookupTable, key: f64) -> Text {
        match table.key_type {
            Type::Text => Text::new(self.texts.get(key as u32), self.texts.get(key as u32)),
            _ => Text::number(key),
        }
    }
}
