//! Emits what looks beyond one row: aggregates, row numbers, lookup tables and kernels.

use poverka_foundation::{Place, Text};
use poverka_plugin_host::Parameter;

use super::emit::{Emitter, Scope, Typed};
use super::expression::{Expression, Operation};
use crate::message::formula;
use crate::operation::{Binary, Reduction};
use crate::procedure::program::{Call, Instruction, Reduce, Register, Route, Side};
use crate::procedure::{JOB, LevelId};
use crate::value::Type;

impl Emitter<'_> {
    pub fn call(&mut self, expression: &Expression, scope: Scope) -> Option<Typed> {
        match (&expression.operation, &expression.operands[..]) {
            // It would run over the rows of both neighbours, whatever the function around it says.
            (Operation::Aggregate { .. } | Operation::Kernel { lists: Some(_), .. }, _)
                if matches!(scope.sides, [Side::First | Side::Second]) =>
            {
                self.errors.fail(&expression.place, formula::aggregate_of_neighbour())
            }
            (&Operation::Aggregate { reduction, over }, [filter, value, key @ ..]) => {
                let value = self.aggregate(reduction, over, filter, (value, key.first()), scope)?;
                Some(self.brought_into(value, scope))
            }
            (&Operation::RowNumber { within }, _) => self.row_number(within, scope, &expression.place),
            (&Operation::Lookup { table, column }, [key]) => {
                let key = self.key_of(table, key, scope)?;
                Some(Typed::new(
                    self.program.emit(&[key], |to| Instruction::Lookup { to, table, column, key }),
                    Type::Number,
                ))
            }
            (&Operation::Lies { table, position }, [key]) => {
                let key = self.key_of(table, key, scope)?;
                Some(Typed::new(
                    self.program.emit(&[key], |to| Instruction::Lies { to, table, position, key }),
                    Type::Boolean,
                ))
            }
            (&Operation::Remark { table, position }, [key, value]) => {
                let (key, mask) = (self.emit(key, scope)?.register, scope.mask?);
                self.program.instructions.push(Instruction::Remark { table, position, key, mask });
                self.emit(value, scope)
            }
            (Operation::Kernel { name, lists: None }, arguments) => {
                self.kernel(name, arguments, scope, scope)
            }
            (Operation::Kernel { name, lists: Some(over) }, arguments) => {
                let (own, lists) = (self.outside(scope), self.link(*over, scope));
                let value = self.kernel(name, arguments, own, lists)?;
                Some(self.brought_into(value, scope))
            }
            _ => None,
        }
    }

    fn key_of(&mut self, table: usize, key: &Expression, scope: Scope) -> Option<Register> {
        let value = self.of_type(key, self.procedure.tables[table].key_type, scope)?;
        match (&mut self.procedure.tables[table].asked, value.choices) {
            (Some(asked), Some(choices)) => asked.extend(choices),
            (asked, _) => *asked = None,
        }
        Some(value.register)
    }

    /// The scope of the formula's own level. From inside an aggregate, a row is needed if any row under it is.
    pub fn outside(&mut self, scope: Scope) -> Scope {
        let Some(values) = scope.mask.filter(|_| scope.space != scope.level.index()) else {
            return Scope::of_level(scope.level, scope.mask);
        };
        let reduce = Reduce { reduction: Reduction::Any, link: scope.space, values, key: None, filter: None };
        Scope::of_level(
            scope.level,
            Some(self.program.emit_in(scope.level.index(), |to| Instruction::Reduce { to, reduce })),
        )
    }

    /// The scope of the rows of `over` that belong to each row of the formula's level.
    fn link(&mut self, over: LevelId, scope: Scope) -> Scope {
        let space = self.program.link(scope.level, over);
        let inside = Scope { space, sides: &[Side::Inner, Side::Outer], mask: None, ..scope };
        let mask = self
            .outside(scope)
            .mask
            .map(|mask| self.brought_into(Typed::new(mask, Type::Boolean), inside).register);
        Scope { mask, ..inside }
    }

    fn aggregate(
        &mut self,
        reduction: Reduction,
        over: LevelId,
        filter: &Expression,
        (value, key): (&Expression, Option<&Expression>),
        scope: Scope,
    ) -> Option<Typed> {
        let mut inside = self.link(over, scope);
        let filter = match filter.operation {
            Operation::Boolean(true) => None,
            _ => Some(self.typed_as(filter, Type::Boolean, inside)?),
        };
        if let Some(filter) = filter {
            inside.mask = Some(self.narrow(inside.mask, filter, Binary::Where));
        }
        let values = self.emit(value, inside)?;
        let key = match key {
            Some(key) => Some(self.typed_as(key, Type::Number, inside)?),
            None => None,
        };
        match (reduction, values.kind) {
            (Reduction::Any | Reduction::All, Type::Boolean) | (Reduction::AtMax | Reduction::AtMin, _) => {}
            (Reduction::Any | Reduction::All, other) => {
                return self.mismatch(Type::Boolean, other, &value.place);
            }
            (Reduction::Min | Reduction::Max, Type::Date) | (_, Type::Number) => {}
            (_, other) => return self.mismatch(Type::Number, other, &value.place),
        }
        let reduce = Reduce { reduction, link: inside.space, values: values.register, key, filter };
        Some(Typed {
            register: self.program.emit_in(scope.level.index(), |to| Instruction::Reduce { to, reduce }),
            ..values
        })
    }

    fn row_number(&mut self, within: Option<LevelId>, scope: Scope, place: &Place) -> Option<Typed> {
        let side = scope.sides[0];
        let level = self.program.level_at(self.procedure, scope.space, side);
        if level == JOB || within.is_some_and(|group| group == level || !self.procedure.sees(level, group)) {
            let belongs = Text::new(
                "on a level with rows; its argument is a group of them",
                "на уровне со строками; аргумент — их группа",
            );
            return self.misplaced("row", belongs, place);
        }
        let mut register = self.program.emit_in(level.index(), |to| Instruction::RowNumber { to, within });
        if side != Side::Own {
            register = self.program.gather(register, Route { space: scope.space, side, level });
        }
        Some(Typed::new(register, Type::Number))
    }

    fn kernel(&mut self, name: &str, arguments: &[Expression], scope: Scope, lists: Scope) -> Option<Typed> {
        let (plugin, kernel) = self.library.kernel(name)?;
        if !self.procedure.dependencies.contains(plugin) {
            self.procedure.dependencies.push(plugin.clone());
        }
        let argument = |(value, parameter): (_, &Parameter)| {
            self.argument(value, parameter, if parameter.list { lists } else { scope })
        };
        let arguments: Vec<Option<Register>> =
            arguments.iter().zip(&kernel.parameters).map(argument).collect();
        let arguments = arguments.into_iter().collect::<Option<Vec<_>>>()?;
        let instruction = Instruction::Call(self.program.calls.len());
        let results: Vec<Register> =
            kernel.results.iter().map(|_| self.program.register(scope.space)).collect();
        let (first, link) = (*results.first()?, (lists.space != scope.space).then_some(lists.space));
        self.program.instructions.push(instruction);
        let (plugin, kernel) = (plugin.id.clone(), kernel.clone());
        self.program.calls.push(Call {
            plugin,
            kernel,
            space: scope.space,
            mask: scope.mask,
            link,
            arguments,
            results,
        });
        Some(Typed::new(first, Type::Number))
    }

    /// A text goes to a kernel as its index among the parameter's choices.
    fn argument(&mut self, value: &Expression, parameter: &Parameter, scope: Scope) -> Option<Register> {
        if parameter.choices.is_empty() {
            return self.typed_as(value, Type::Number, scope);
        }
        let text = self.emit(value, scope)?;
        if text.kind != Type::Text {
            return self.mismatch(Type::Text, text.kind, &value.place);
        }
        let choices: Vec<u32> =
            parameter.choices.iter().map(|choice| self.procedure.texts.intern(choice)).collect();
        if let Some(&stray) = text.choices.iter().flatten().find(|text| !choices.contains(text)) {
            return self.impossible(stray, &choices, &value.place);
        }
        let (from, choices) = (text.register, choices.into_boxed_slice());
        Some(self.program.emit(&[from], |to| Instruction::Choose { to, from, choices }))
    }
}
