//! The compiled form of a procedure: instructions over columns of f64.
//!
//! A register is a column, written by one instruction. The first registers are the procedure's
//! quantities. A column of one value stands for that value on every row.

use poverka_plugin_host::Kernel;

use crate::operation::{Binary, Reduction, Unary, map, recode};
use crate::procedure::{JOB, LevelId, LevelKind, Position, Procedure, QuantityId};

pub type Register = usize;
/// A set of rows: a level, or after the levels a [`Link`].
pub type SpaceId = usize;
pub const CONSTANT: SpaceId = usize::MAX;

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub instructions: Vec<Instruction>,
    pub registers: Vec<RegisterInfo>,
    pub constants: Vec<(Register, f64)>,
    pub links: Vec<Link>,
    pub routes: Vec<Route>,
    pub calls: Vec<Call>,
    pub assignments: Vec<Assignment>,
    /// The number of levels, and so the space of the first link.
    pub levels: usize,
}

#[derive(Clone, Debug)]
pub struct RegisterInfo {
    pub space: SpaceId,
    /// The instruction that writes it, unless it is a quantity or a constant.
    pub producer: Option<usize>,
}

/// Has a row for each row of `inner` that belongs to each row of `outer`, excluded rows left out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Link {
    pub outer: LevelId,
    pub inner: LevelId,
}

/// Leads from each row of `space`, through one of its sides, to a row of `level`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Route {
    pub space: SpaceId,
    pub side: Side,
    pub level: LevelId,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Own,
    Inner,
    Outer,
    First,
    Second,
}

#[derive(Clone, Debug)]
pub enum Instruction {
    Unary {
        operation: Unary,
        to: Register,
        from: Register,
    },
    Binary {
        operation: Binary,
        to: Register,
        left: Register,
        right: Register,
    },
    Select {
        to: Register,
        condition: Register,
        then: Register,
        otherwise: Register,
    },
    Gather {
        to: Register,
        from: Register,
        route: usize,
    },
    Reduce {
        to: Register,
        reduce: Reduce,
    },
    RowNumber {
        to: Register,
        within: Option<LevelId>,
    },
    Lookup {
        to: Register,
        table: usize,
        column: usize,
        key: Register,
    },
    Lies {
        to: Register,
        table: usize,
        position: Position,
        key: Register,
    },
    Choose {
        to: Register,
        from: Register,
        choices: Box<[u32]>,
    },
    Remark {
        table: usize,
        position: Position,
        key: Register,
        mask: Register,
    },
    /// Jumps over a branch that no row takes.
    SkipUnless {
        mask: Register,
        to: usize,
    },
    Call(usize),
    Assign(usize),
}

impl Instruction {
    /// Does what `Lookup`, `Lies` or `Choose` does.
    #[inline(always)]
    pub fn look_up(&self, procedure: &Procedure, to: &mut [f64], keys: &[f64]) {
        match *self {
            Self::Lookup { table, column, .. } => {
                map(to, keys, |key| procedure.tables[table].value(key, column))
            }
            Self::Lies { table, position, .. } => {
                map(to, keys, |key| f64::from(procedure.tables[table].position(key) == position));
            }
            Self::Choose { ref choices, .. } => {
                recode(
                    to,
                    keys,
                    choices.iter().enumerate().map(|(index, &text)| (f64::from(text), index as f64)),
                );
            }
            _ => to.fill(f64::NAN),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Reduce {
    pub reduction: Reduction,
    pub link: SpaceId,
    pub values: Register,
    pub key: Option<Register>,
    pub filter: Option<Register>,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub plugin: String,
    pub kernel: Kernel,
    pub space: SpaceId,
    pub mask: Option<Register>,
    /// The space of its list arguments.
    pub link: Option<SpaceId>,
    pub arguments: Vec<Register>,
    pub results: Vec<Register>,
}

/// Copies registers into quantities on the rows where the guard holds. Faults are found here.
#[derive(Clone, Debug)]
pub struct Assignment {
    pub owner: Owner,
    pub guard: Option<Register>,
    pub stores: Vec<(QuantityId, Register)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Owner {
    Step(usize),
    Check(usize),
    Bookkeeping,
}

impl Owner {
    pub fn clause(self, procedure: &Procedure) -> Option<String> {
        match self {
            Self::Step(step) => procedure.steps[step].description.clause.clone(),
            Self::Check(check) => procedure.checks[check].description.clause.clone(),
            Self::Bookkeeping => None,
        }
    }
}

fn position_or_push<T: PartialEq>(list: &mut Vec<T>, item: T) -> usize {
    list.iter().position(|own| *own == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

impl Program {
    pub fn new(procedure: &Procedure) -> Self {
        let registers = procedure
            .quantities
            .iter()
            .map(|own| RegisterInfo { space: own.level.index(), producer: None })
            .collect();
        Self { registers, levels: procedure.levels.len(), ..Self::default() }
    }

    pub fn constant(&mut self, value: f64) -> Register {
        if let Some(known) =
            self.constants.iter().rev().take(256).find(|known| known.1.to_bits() == value.to_bits())
        {
            return known.0;
        }
        self.constants.push((self.registers.len(), value));
        self.registers.push(RegisterInfo { space: CONSTANT, producer: None });
        self.registers.len() - 1
    }

    /// A register for the next instruction to write.
    pub fn register(&mut self, space: SpaceId) -> Register {
        self.registers.push(RegisterInfo { space, producer: Some(self.instructions.len()) });
        self.registers.len() - 1
    }

    pub fn emit_in(&mut self, space: SpaceId, instruction: impl FnOnce(Register) -> Instruction) -> Register {
        let register = self.register(space);
        self.instructions.push(instruction(register));
        register
    }

    /// Emits over the widest space of the operands, so that what depends on the job alone is computed once.
    pub fn emit(
        &mut self,
        operands: &[Register],
        instruction: impl FnOnce(Register) -> Instruction,
    ) -> Register {
        let spaces = operands.iter().map(|&operand| self.registers[operand].space);
        let widest = spaces.max_by_key(|&space| (space != CONSTANT, space != JOB.index()));
        self.emit_in(widest.unwrap_or(CONSTANT), instruction)
    }

    pub fn gather(&mut self, from: Register, route: Route) -> Register {
        let index = position_or_push(&mut self.routes, route);
        self.emit_in(route.space, |to| Instruction::Gather { to, from, route: index })
    }

    pub fn link(&mut self, outer: LevelId, inner: LevelId) -> SpaceId {
        self.levels + position_or_push(&mut self.links, Link { outer, inner })
    }

    /// The level of the rows that a side of a space refers to.
    pub fn level_at(&self, procedure: &Procedure, space: SpaceId, side: Side) -> LevelId {
        match (side, procedure.levels.get(LevelId::from(space)).map(|level| &level.kind)) {
            (Side::Inner, _) => self.links[space - self.levels].inner,
            (Side::Outer, _) => self.links[space - self.levels].outer,
            (Side::First | Side::Second, Some(LevelKind::Neighbours { group })) => *group,
            _ => space.into(),
        }
    }
}
