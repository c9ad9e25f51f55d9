//! Checks the types and levels of expressions, and emits their instructions.

use poverka_foundation::{Errors, Place, Text};

use super::definitions::Definition;
use super::expression::{Expression, Operation};
use crate::library::Library;
use crate::message::formula;
use crate::operation::{Binary, Unary};
use crate::procedure::program::{
    Assignment, CONSTANT, Instruction, Owner, Program, Register, Route, Side, SpaceId,
};
use crate::procedure::{JOB, LevelId, LevelKind, Origin, Procedure, QuantityId};
use crate::value::Type;

pub struct Emitter<'a> {
    pub procedure: &'a mut Procedure,
    pub library: &'a Library,
    pub errors: &'a mut Errors,
    pub program: Program,
    /// False until a quantity's formulas have compiled; reading it then fails without a new error.
    typed: Vec<bool>,
}

/// The rows that an expression is computed over.
#[derive(Clone, Copy)]
pub struct Scope {
    /// The level of the whole formula.
    pub level: LevelId,
    /// That level, or inside an aggregate its link to the lower one.
    pub space: SpaceId,
    /// Where names are looked for, in order.
    pub sides: &'static [Side],
    /// The rows of `space` whose value is used; `None` is all.
    pub mask: Option<Register>,
}

impl Scope {
    pub fn of_level(level: LevelId, mask: Option<Register>) -> Self {
        Self { level, space: level.index(), sides: &[Side::Own], mask }
    }
}

#[derive(Clone)]
pub struct Typed {
    pub register: Register,
    pub kind: Type,
    pub choices: Option<Vec<u32>>,
}

impl Typed {
    pub fn new(register: Register, kind: Type) -> Self {
        Self { register, kind, choices: None }
    }
}

pub fn program(
    procedure: &mut Procedure,
    library: &Library,
    definitions: &[Definition],
    order: &[QuantityId],
    errors: &mut Errors,
) -> Program {
    let typed = procedure
        .quantities
        .iter()
        .map(|own| matches!(own.origin, Origin::Input(_) | Origin::Part { .. } | Origin::Fed))
        .collect();
    let mut by_quantity: Vec<Vec<&Definition>> = vec![Vec::new(); procedure.quantities.len()];
    definitions.iter().for_each(|definition| by_quantity[definition.quantity].push(definition));
    let mut emitter = Emitter { program: Program::new(procedure), procedure, library, errors, typed };
    for &quantity in order {
        if let Origin::KernelResult { step } = emitter.procedure.quantities[quantity].origin {
            emitter.typed[quantity] = emitter.typed[step];
        } else if !by_quantity[quantity].is_empty() {
            emitter.quantity(quantity, &by_quantity[quantity]);
        }
    }
    emitter.program
}

impl Emitter<'_> {
    fn quantity(&mut self, quantity: QuantityId, definitions: &[&Definition]) {
        let values: Vec<Option<Typed>> =
            definitions.iter().map(|definition| self.definition(definition)).collect();
        let mut values = values.into_iter().zip(definitions);
        let mut merged = values.next().and_then(|first| first.0);
        for (value, definition) in values {
            merged = merged
                .zip(value)
                .and_then(|(merged, value)| self.either(merged, value, &definition.value.place));
        }
        if let Some(merged) = merged {
            let declared = &mut self.procedure.quantities[quantity];
            (declared.kind, declared.choices, self.typed[quantity]) = (merged.kind, merged.choices, true);
        }
    }

    fn definition(&mut self, definition: &Definition) -> Option<Typed> {
        self.errors.clause = definition.owner.clause(self.procedure);
        let scope = Scope::of_level(self.procedure.quantities[definition.quantity].level, None);
        let guard = match &definition.guard {
            Some(guard) => Some(self.typed_as(guard, Type::Boolean, scope)?),
            None => None,
        };
        let value = match guard {
            Some(guard) => self.branch(&definition.value, guard, Binary::Where, scope)?,
            None => self.emit(&definition.value, scope)?,
        };
        let mut stores = vec![(definition.quantity, value.register)];
        if let (Owner::Step(_), Operation::Kernel { .. }, Some(call)) =
            (definition.owner, &definition.value.operation, self.program.calls.last())
        {
            let step = &self.procedure.quantities[definition.quantity].name;
            let further = call.kernel.results.iter().zip(&call.results).skip(1);
            stores.extend(further.filter_map(|(name, &from)| {
                Some((self.procedure.quantity(&format!("{step}.{name}"))?, from))
            }));
        }
        self.program.instructions.push(Instruction::Assign(self.program.assignments.len()));
        self.program.assignments.push(Assignment { owner: definition.owner, guard, stores });
        Some(value)
    }

    /// Emits an expression that is needed only where `condition` is true (`Where`) or false (`Unless`).
    fn branch(
        &mut self,
        expression: &Expression,
        condition: Register,
        narrow: Binary,
        scope: Scope,
    ) -> Option<Typed> {
        if expression.operands.is_empty() {
            return self.emit(expression, scope);
        }
        let mask = self.narrow(scope.mask, condition, narrow);

        let skip = self.program.instructions.len();
        self.program.instructions.push(Instruction::SkipUnless { mask, to: skip + 1 });
        let value = self.emit(expression, Scope { mask: Some(mask), ..scope });
        self.program.instructions[skip] =
            Instruction::SkipUnless { mask, to: self.program.instructions.len() };
        value
    }

    pub fn narrow(&mut self, mask: Option<Register>, condition: Register, operation: Binary) -> Register {
        let left = mask.unwrap_or_else(|| self.program.constant(1.0));
        self.program.emit(&[left, condition], |to| Instruction::Binary {
            operation,
            to,
            left,
            right: condition,
        })
    }

    pub fn mismatch<T>(&mut self, expected: Type, found: Type, place: &Place) -> Option<T> {
        self.errors.fail(place, formula::type_mismatch(&expected.name(), &found.name()))
    }

    pub fn typed_as(&mut self, expression: &Expression, kind: Type, scope: Scope) -> Option<Register> {
        Some(self.of_type(expression, kind, scope)?.register)
    }

    pub fn of_type(&mut self, expression: &Expression, kind: Type, scope: Scope) -> Option<Typed> {
        let value = self.emit(expression, scope)?;
        if value.kind == kind { Some(value) } else { self.mismatch(kind, value.kind, &expression.place) }
    }

    /// The type of a value that is one or the other.
    fn either(&mut self, first: Typed, second: Typed, place: &Place) -> Option<Typed> {
        if first.kind != second.kind {
            return self.mismatch(first.kind, second.kind, place);
        }
        let choices = first.choices.zip(second.choices).map(|(mut all, more)| {
            let new: Vec<u32> = more.into_iter().filter(|text| !all.contains(text)).collect();
            all.extend(new);
            all
        });
        Some(Typed { choices, ..first })
    }

    pub fn emit(&mut self, expression: &Expression, scope: Scope) -> Option<Typed> {
        let place = &expression.place;
        match (&expression.operation, &expression.operands[..]) {
            (Operation::Number(number), _) => Some(Typed::new(self.program.constant(*number), Type::Number)),
            (Operation::Boolean(boolean), _) => {
                Some(Typed::new(self.program.constant(f64::from(*boolean)), Type::Boolean))
            }
            (Operation::Text(text), _) => {
                let text = self.procedure.texts.intern(text);
                Some(Typed {
                    register: self.program.constant(f64::from(text)),
                    kind: Type::Text,
                    choices: Some(vec![text]),
                })
            }
            (Operation::Value(quantity), _) => self.value(*quantity, scope, place),
            (Operation::Unary(operation), [operand]) => self.unary(*operation, operand, scope),
            (Operation::Binary(operation), [left, right]) => self.binary(*operation, left, right, scope),
            (Operation::If, [condition, then, otherwise]) => {
                let condition = self.typed_as(condition, Type::Boolean, scope)?;
                let yes = self.branch(then, condition, Binary::Where, scope);
                let (no, yes) = (self.branch(otherwise, condition, Binary::Unless, scope)?, yes?);
                let select =
                    |to| Instruction::Select { to, condition, then: yes.register, otherwise: no.register };
                let register = self.program.emit(&[condition, yes.register, no.register], select);
                Some(Typed { register, ..self.either(yes, no, &otherwise.place)? })
            }
            (Operation::This, [operand]) if scope.space != scope.level.index() => {
                self.emit(operand, Scope { sides: &[Side::Outer], ..scope })
            }
            (Operation::This, _) => {
                self.misplaced("this", Text::new("inside an aggregate", "внутри агрегата"), place)
            }
            (Operation::Neighbour(which), [operand]) => {
                if !matches!(self.procedure.levels[scope.level].kind, LevelKind::Neighbours { .. }) {
                    let belongs =
                        Text::new("on a level of neighbours", "на уровне, объявленном как «neighbours»");
                    return self.misplaced(["first", "second"][*which], belongs, place);
                }
                let sides: &[Side] = if *which == 0 { &[Side::First] } else { &[Side::Second] };
                let outside = self.outside(scope);
                let value = self.emit(operand, Scope { sides, ..outside })?;
                Some(self.brought_into(value, scope))
            }
            _ => self.call(expression, scope),
        }
    }

    pub fn misplaced<T>(&mut self, name: &str, belongs: Text, place: &Place) -> Option<T> {
        self.errors.fail(place, formula::function_misplaced(name, &belongs))
    }

    /// Repeats a value of the formula's level on the rows of the aggregate that uses it.
    pub fn brought_into(&mut self, value: Typed, scope: Scope) -> Typed {
        if scope.space == scope.level.index()
            || [JOB.index(), CONSTANT].contains(&self.program.registers[value.register].space)
        {
            return value;
        }
        let route = Route { space: scope.space, side: Side::Outer, level: scope.level };
        Typed { register: self.program.gather(value.register, route), ..value }
    }

    fn value(&mut self, quantity: QuantityId, scope: Scope, place: &Place) -> Option<Typed> {
        let procedure = &*self.procedure;
        let declared = &procedure.quantities[quantity];
        let level_of = |side: Side| self.program.level_at(procedure, scope.space, side);
        let Some(&side) = scope.sides.iter().find(|&&side| procedure.reaches(level_of(side), quantity))
        else {
            let (own, here) =
                (&procedure.levels[declared.level], &procedure.levels[level_of(scope.sides[0])]);
            return self
                .errors
                .fail(place, formula::level_unreachable(&declared.name, &own.name, &here.name));
        };
        let register = match declared.level {
            level if level == JOB || (level.index() == scope.space && side == Side::Own) => quantity.index(),
            level => self.program.gather(quantity.index(), Route { space: scope.space, side, level }),
        };
        self.typed[quantity].then(|| Typed {
            register,
            kind: declared.kind,
            choices: declared.choices.clone(),
        })
    }

    fn unary(&mut self, operation: Unary, operand: &Expression, scope: Scope) -> Option<Typed> {
        let (from, kind) = match operation {
            Unary::Condition => {
                return Some(Typed::new(self.typed_as(operand, Type::Boolean, scope)?, Type::Boolean));
            }
            Unary::Given => (self.emit(operand, scope)?.register, Type::Boolean),
            Unary::Not => (self.typed_as(operand, Type::Boolean, scope)?, Type::Boolean),
            _ => (self.typed_as(operand, Type::Number, scope)?, Type::Number),
        };
        Some(Typed::new(self.program.emit(&[from], |to| Instruction::Unary { operation, to, from }), kind))
    }

    fn binary(
        &mut self,
        operation: Binary,
        left: &Expression,
        right: &Expression,
        scope: Scope,
    ) -> Option<Typed> {
        let first = self.emit(left, scope);
        let (second, first) = (self.emit(right, scope)?, first?);
        let kind = match (operation, first.kind) {
            (Binary::Equal | Binary::NotEqual, _) => Type::Boolean,
            (
                Binary::Less | Binary::AtMost | Binary::Greater | Binary::AtLeast,
                Type::Number | Type::Date,
            ) => Type::Boolean,
            (Binary::Min | Binary::Max, Type::Date) => Type::Date,
            (Binary::Subtract, Type::Date) | (_, Type::Number) => Type::Number,
            (_, other) => return self.mismatch(Type::Number, other, &left.place),
        };
        if first.kind != second.kind {
            return self.mismatch(first.kind, second.kind, &right.place);
        }
        if let (Some(known), Some(sought)) = (&first.choices, &second.choices)
            && let Some(&text) = sought.first().filter(|_| !sought.iter().any(|text| known.contains(text)))
        {
            return self.impossible(text, known, &right.place);
        }
        let (operation, right) = match (operation, &right.operation) {
            (Binary::Power, Operation::Number(2.0)) => (Binary::Multiply, first.register),
            _ => (operation, second.register),
        };
        let left = first.register;
        Some(Typed::new(
            self.program.emit(&[left, right], |to| Instruction::Binary { operation, to, left, right }),
            kind,
        ))
    }

    pub fn impossible<T>(&mut self, text: u32, known: &[u32], place: &Place) -> Option<T> {
        let texts = &self.procedure.texts;
        let (text, known): (_, Vec<&str>) =
            (texts.get(text), known.iter().map(|&text| texts.get(text)).collect());
        self.errors.fail(place, formula::choice_impossible(text, &known.join(", ")).suggesting(text, known))
    }
}
