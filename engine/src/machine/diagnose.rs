//! Finds why a register has no number on a row, by walking back along the branches that were taken.

use super::operation::at;
use super::{Binary, Instruction, Machine, NO_ROW, Register, Unary};
use crate::message::{Message, Text, file, run};
use crate::procedure::{Beyond, LevelId, LookupTable, Procedure, QuantityId};
use crate::value::Type;

pub enum Cause {
    /// An operand is absent, or the fault is already on record.
    Absent(Option<QuantityId>),
    /// With the lower row on which an aggregate met it.
    Fault(Message, Option<(LevelId, usize)>),
}

impl Machine {
    pub(super) fn cause(&self, procedure: &Procedure, register: Register, row: usize) -> Cause {
        let program = &procedure.program;
        let Some(producer) = program.registers[register].producer else {
            return Cause::Absent(Some(register));
        };
        let instruction = &program.instructions[producer];
        let row = if self.columns[register].len() == 1 { 0 } else { row };
        let mut absent = None;
        for (operand, operand_row) in self.operands(procedure, instruction, row) {
            if operand_row == NO_ROW {
                return Cause::Absent(None);
            }
            if at(&self.columns[operand], operand_row).is_finite() {
                continue;
            }
            match (self.cause(procedure, operand, operand_row), instruction) {
                (Cause::Fault(message, None), Instruction::Reduce { reduce, .. }) => {
                    return Cause::Fault(message, Some(self.row_of(procedure, reduce.link, operand_row)));
                }
                (fault @ Cause::Fault(..), _) => return fault,
                (other, _) => absent = absent.or(Some(other)),
            }
        }
        absent.unwrap_or_else(|| {
            self.own_fault(procedure, instruction, row)
                .map_or(Cause::Absent(None), |fault| Cause::Fault(fault, None))
        })
    }

    /// What the instruction read to compute one row.
    fn operands(
        &self,
        procedure: &Procedure,
        instruction: &Instruction,
        row: usize,
    ) -> Vec<(Register, usize)> {
        match *instruction {
            Instruction::Unary { from, .. } | Instruction::Choose { from, .. } => vec![(from, row)],
            Instruction::Lookup { key, .. } | Instruction::Lies { key, .. } => vec![(key, row)],
            // A square reads one register twice; following both would double the walk at each level.
            Instruction::Binary { left, right, .. } if left == right => vec![(left, row)],
            Instruction::Binary { left, right, .. } => vec![(left, row), (right, row)],
            Instruction::Select { condition, then, otherwise, .. } => match at(&self.columns[condition], row)
            {
                1.0 => vec![(then, row)],
                0.0 => vec![(otherwise, row)],
                _ => vec![(condition, row)],
            },
            Instruction::Gather { from, route, .. } => vec![(from, self.shape.routes[route][row])],
            Instruction::Reduce { reduce, .. } => {
                let read = |row: usize| match reduce
                    .filter
                    .filter(|&filter| at(&self.columns[filter], row) != 1.0)
                {
                    Some(filter) => [Some((filter, row)), None],
                    None => [Some((reduce.values, row)), reduce.key.map(|key| (key, row))],
                };
                self.filtered_rows(reduce, row).flat_map(read).flatten().collect()
            }
            Instruction::Call(call) => {
                let call = &procedure.program.calls[call];
                (0..call.arguments.len())
                    .flat_map(|index| {
                        self.argument_rows(call, index, row).map(move |row| (call.arguments[index], row))
                    })
                    .collect()
            }
            _ => Vec::new(),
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
