//! A formula with its names resolved and its functions written out.

use poverka_foundation::Place;

use crate::operation::{Binary, Reduction, Unary};
use crate::procedure::{LevelId, Position, QuantityId};

#[derive(Clone, Debug)]
pub struct Expression {
    pub operation: Operation,
    pub operands: Vec<Expression>,
    pub place: Place,
    /// Nodes and depth, which bound what functions can expand to.
    pub size: usize,
    pub depth: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Operation {
    Number(f64),
    Boolean(bool),
    Text(String),
    Value(QuantityId),
    Unary(Unary),
    Binary(Binary),
    /// Condition, then, otherwise.
    If,
    /// Filter, value, and for `at_max` and `at_min` the key.
    Aggregate {
        reduction: Reduction,
        over: LevelId,
    },
    /// Inside an aggregate: on the row that the aggregate is computed for.
    This,
    /// On the first (0) or second (1) of two neighbours.
    Neighbour(usize),
    RowNumber {
        within: Option<LevelId>,
    },
    Lookup {
        table: usize,
        column: usize,
    },
    /// Whether the key lies at that position in the table.
    Lies {
        table: usize,
        position: Position,
    },
    /// The second operand, with a remark that the table lacked the first.
    Remark {
        table: usize,
        position: Position,
    },
    /// `lists` is the level that its list arguments run over.
    Kernel {
        name: String,
        lists: Option<LevelId>,
    },
}

impl Expression {
    pub fn new(operation: Operation, operands: Vec<Self>, place: &Place) -> Self {
        let size = operands.iter().fold(1_usize, |size, operand| size.saturating_add(operand.size));
        let depth = 1 + operands.iter().map(|operand| operand.depth).max().unwrap_or(0);
        Self { operation, operands, place: place.clone(), size, depth }
    }

    pub fn leaf(operation: Operation, place: &Place) -> Self {
        Self::new(operation, Vec::new(), place)
    }

    pub fn unary(self, operation: Unary) -> Self {
        let place = self.place.clone();
        Self::new(Operation::Unary(operation), vec![self], &place)
    }

    pub fn binary(self, operation: Binary, other: Self) -> Self {
        let place = self.place.clone();
        Self::new(Operation::Binary(operation), vec![self, other], &place)
    }

    pub fn select(self, then: Self, otherwise: Self) -> Self {
        let place = self.place.clone();
        Self::new(Operation::If, vec![self, then, otherwise], &place)
    }

    /// The second is not computed where the first decides.
    pub fn and(self, other: Self) -> Self {
        let no = Self::leaf(Operation::Boolean(false), &other.place);
        self.select(other.unary(Unary::Condition), no)
    }

    pub fn or(self, other: Self) -> Self {
        let yes = Self::leaf(Operation::Boolean(true), &other.place);
        self.select(yes, other.unary(Unary::Condition))
    }

    pub fn for_each_quantity(&self, visit: &mut impl FnMut(QuantityId)) {
        if let Operation::Value(quantity) = self.operation {
            visit(quantity);
        }
        self.operands.iter().for_each(|operand| operand.for_each_quantity(visit));
    }

    pub fn quantities(&self) -> Vec<QuantityId> {
        let mut found = Vec::new();
        self.for_each_quantity(&mut |quantity| found.push(quantity));
        found
    }
}

/// Joins conditions as a balanced tree, so that many of them stay shallow.
pub fn join(
    mut conditions: Vec<Expression>,
    with: fn(Expression, Expression) -> Expression,
) -> Option<Expression> {
    if conditions.len() < 2 {
        return conditions.pop();
    }
    let second = conditions.split_off(conditions.len() / 2);
    Some(with(join(conditions, with)?, join(second, with)?))
}
