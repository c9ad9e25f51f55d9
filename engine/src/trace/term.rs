//! A formula as the machine ran it on one row. It is a view of the machine's own columns, so
//! nothing here calculates, and what it shows cannot part from the result.

use crate::machine::NO_ROW;
use crate::outcome::Outcome;
use crate::procedure::program::{Call, Instruction, Owner, Reduce, Register, SpaceId};
use crate::procedure::{LevelId, Position, QuantityId};
use crate::value::{Type, Value};

pub type Unary = crate::operation::Unary;
pub type Binary = crate::operation::Binary;
pub type Reduction = crate::operation::Reduction;

/// One way in which a quantity gets its value on a row.
#[derive(Clone, Copy)]
pub struct Definition<'a> {
    /// Absent where it always applies.
    pub guard: Option<Term<'a>>,
    pub value: Term<'a>,
    pub(crate) owner: Owner,
}

/// A part of a formula, with functions written out and names bound to rows.
#[derive(Clone, Copy)]
pub struct Term<'a> {
    outcome: &'a Outcome,
    register: Register,
    row: usize,
    pub kind: Type,
}

pub enum Form<'a> {
    /// Written in the formula, or a row's number.
    Constant,
    /// A value of a group all of whose rows are excluded.
    Nowhere,
    Quantity(QuantityId, usize),
    Unary(Unary, Term<'a>),
    Binary(Binary, Term<'a>, Term<'a>),
    Square(Term<'a>),
    /// The second is not read where the first decides.
    And(Term<'a>, Term<'a>),
    Or(Term<'a>, Term<'a>),
    If(Term<'a>, Term<'a>, Term<'a>),
    /// Excluded rows are not among the members.
    Aggregate {
        reduction: Reduction,
        over: LevelId,
        members: Vec<Member<'a>>,
    },
    Lookup {
        table: usize,
        column: usize,
        key: Term<'a>,
    },
    /// Whether the key is below the table, or else above it or missing from it.
    Outside {
        table: usize,
        below: bool,
        key: Term<'a>,
    },
    Kernel(KernelCall<'a>),
}

pub struct Member<'a> {
    pub filter: Option<Term<'a>>,
    pub value: Term<'a>,
    pub key: Option<Term<'a>>,
}

pub struct KernelCall<'a> {
    pub plugin: &'a str,
    pub name: &'a str,
    /// Named where it is not the kernel's first.
    pub result: Option<&'a str>,
    /// Each parameter with its value, or the values of its list.
    pub arguments: Vec<(&'a str, Vec<Term<'a>>)>,
}

/// Empty for an input. The row is one of the quantity's own level.
pub fn definitions(outcome: &Outcome, quantity: QuantityId, row: usize) -> Vec<Definition<'_>> {
    let term = |register, kind| Term { outcome, register, row, kind }.at(register, row, kind);
    let kind = outcome.procedure.quantities[quantity].kind;
    (outcome.procedure.program.assignments.iter())
        .filter_map(|assignment| {
            let &(_, register) = assignment.stores.iter().find(|store| store.0 == quantity)?;
            let guard = assignment.guard.map(|guard| term(guard, Type::Boolean));
            Some(Definition { guard, value: term(register, kind), owner: assignment.owner })
        })
        .collect()
}

impl<'a> Term<'a> {
    /// Meaningful along the branches that were taken.
    pub fn value(self) -> Option<Value<'a>> {
        self.outcome.machine.texts.decode(self.raw(), self.kind)
    }

    pub fn truth(self) -> Option<bool> {
        self.value().map(|value| value == Value::Boolean(true))
    }

    /// Equal for the same part of the same formula on the same row.
    pub fn identity(self) -> (usize, usize) {
        (self.register, self.row)
    }

    pub(super) fn raw(self) -> f64 {
        self.outcome.machine.columns[self.register].get(self.row).copied().unwrap_or(f64::NAN)
    }

    fn producer(self, register: Register) -> Option<&'a Instruction> {
        let program = &self.outcome.procedure.program;
        Some(&program.instructions[program.registers[register].producer?])
    }

    /// Steps over the instructions that only move a value.
    fn at(self, register: Register, row: usize, kind: Type) -> Self {
        let machine = &self.outcome.machine;
        let row = if row != NO_ROW && machine.columns[register].len() == 1 { 0 } else { row };
        match self.producer(register) {
            Some(&Instruction::Gather { from, route, .. }) if row != NO_ROW => {
                self.at(from, machine.shape.routes[route][row], kind)
            }
            Some(&Instruction::Choose { from, .. }) => self.at(from, row, Type::Text),
            _ => Self { register, row, kind, ..self },
        }
    }

    /// `None` for constants, which take the type of what they stand with.
    fn kind_of(self, register: Register) -> Option<Type> {
        let Some(producer) = self.producer(register) else {
            return self
                .outcome
                .procedure
                .quantities
                .get(QuantityId::from(register))
                .map(|quantity| quantity.kind);
        };
        match *producer {
            Instruction::Gather { from, .. } => self.kind_of(from),
            Instruction::Select { then: left, otherwise: right, .. }
            | Instruction::Binary { operation: Binary::Min | Binary::Max, left, right, .. } => {
                self.kind_of(left).or_else(|| self.kind_of(right))
            }
            Instruction::Reduce { reduce, .. } => match reduce.reduction {
                Reduction::Any | Reduction::All => Some(Type::Boolean),
                _ => self.kind_of(reduce.values),
            },
            Instruction::Unary { operation: Unary::Given | Unary::Not, .. } | Instruction::Lies { .. } => {
                Some(Type::Boolean)
            }
            Instruction::Binary { operation, .. } if compares(operation) => Some(Type::Boolean),
            _ => Some(Type::Number),
        }
    }

    pub fn form(self) -> Form<'a> {
        let procedure = &*self.outcome.procedure;
        let operand = |register, kind| self.at(register, self.row, kind);
        let key = |table: usize, key| operand(key, procedure.tables[table].key_type);
        match self.producer(self.register) {
            _ if self.row == NO_ROW => Form::Nowhere,
            None if self.register < procedure.quantities.len() => {
                Form::Quantity(self.register.into(), self.row)
            }
            Some(&Instruction::Unary { operation, from, .. }) => {
                Form::Unary(operation, operand(from, self.kind_of(from).unwrap_or(self.kind)))
            }
            Some(&Instruction::Binary { operation: Binary::Multiply, left, right, .. }) if left == right => {
                Form::Square(operand(left, Type::Number))
            }
            Some(&Instruction::Binary { operation, left, right, .. }) => {
                let kind = self.kind_of(left).or_else(|| self.kind_of(right)).unwrap_or(Type::Number);
                Form::Binary(operation, operand(left, kind), operand(right, kind))
            }
            Some(&Instruction::Select { condition, then, otherwise, .. }) => select(
                operand(condition, Type::Boolean),
                operand(then, self.kind),
                operand(otherwise, self.kind),
            ),
            Some(&Instruction::Reduce { reduce, .. }) => self.aggregate(reduce),
            Some(&Instruction::Lookup { table, column, key: from, .. }) => {
                Form::Lookup { table, column, key: key(table, from) }
            }
            Some(&Instruction::Lies { table, position, key: from, .. }) => {
                Form::Outside { table, below: position == Position::Below, key: key(table, from) }
            }
            Some(&Instruction::Call(call)) => Form::Kernel(self.kernel(&procedure.program.calls[call])),
            _ => Form::Constant,
        }
    }

    fn linked_rows(self, link: SpaceId) -> std::ops::Range<usize> {
        let offsets = &self.outcome.machine.shape.link(link).offsets;
        offsets[self.row]..offsets[self.row + 1]
    }

    fn aggregate(self, reduce: Reduce) -> Form<'a> {
        let program = &self.outcome.procedure.program;
        let member = |row| Member {
            filter: reduce.filter.map(|filter| self.at(filter, row, Type::Boolean)),
            value: self.at(reduce.values, row, self.kind),
            key: reduce.key.map(|key| self.at(key, row, Type::Number)),
        };
        Form::Aggregate {
            reduction: reduce.reduction,
            over: program.links[reduce.link - program.levels].inner,
            members: self.linked_rows(reduce.link).map(member).collect(),
        }
    }

    fn kernel(self, call: &'a Call) -> KernelCall<'a> {
        let arguments = call.kernel.parameters.iter().zip(&call.arguments).map(|(parameter, &register)| {
            let list = call.link.filter(|_| parameter.list);
            let rows = list.map_or(self.row..self.row + 1, |link| self.linked_rows(link));
            (parameter.name.as_str(), rows.map(|row| self.at(register, row, Type::Number)).collect())
        });
        let result = call.results.iter().position(|&own| own == self.register).filter(|&index| index > 0);
        KernelCall {
            plugin: &call.plugin,
            name: &call.kernel.name,
            result: result.map(|index| call.kernel.results[index].as_str()),
            arguments: arguments.collect(),
        }
    }
}

/// The compiler writes `&&` and `||` as choices; this reads them back.
fn select<'a>(condition: Term<'a>, then: Term<'a>, otherwise: Term<'a>) -> Form<'a> {
    let is = |term: Term<'a>, truth| {
        term.kind == Type::Boolean && term.truth() == Some(truth) && matches!(term.form(), Form::Constant)
    };
    if is(otherwise, false) {
        Form::And(condition, then)
    } else if is(then, true) {
        Form::Or(condition, otherwise)
    } else {
        Form::If(condition, then, otherwise)
    }
}

fn compares(operation: Binary) -> bool {
    matches!(
        operation,
        Binary::Equal | Binary::NotEqual | Binary::Less | Binary::AtMost | Binary::Greater | Binary::AtLeast
    )
}
