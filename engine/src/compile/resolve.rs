//! Resolves the names of a formula, and writes out its functions and lookup tables.

use poverka_foundation::yaml::Node;
use poverka_foundation::{Errors, Message, Place, excerpt};

use super::expression::{Expression, Operation};
use crate::formula::{Formula, Syntax, SyntaxKind};
use crate::library::Library;
use crate::message::formula;
use crate::procedure::{Beyond, LevelId, Position, Procedure, QuantityId};

const MAX_SIZE: usize = 5_000;
/// Of all the formulas of a procedure.
const MAX_TOTAL_SIZE: usize = 200_000;
const MAX_DEPTH: usize = 100;
const MAX_CALL_DEPTH: usize = 8;

pub struct Resolver<'a> {
    pub procedure: &'a Procedure,
    pub library: &'a Library,
    pub broken: &'a [String],
    pub errors: &'a mut Errors,
    /// The level of the formula that is being resolved.
    pub level: LevelId,
    /// The functions and tables that are being written out.
    pub expanding: Vec<String>,
    /// Nodes resolved for the current formula.
    pub work: usize,
    /// The size of the formulas so far.
    pub total: usize,
}

/// The text that a tree came from, and the arguments that its parameters stand for.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    pub node: &'a Node,
    pub arguments: &'a [(&'a str, Expression)],
}

impl Frame<'_> {
    pub fn place(&self, syntax: &Syntax) -> Place {
        self.node.place_of(syntax.span.clone())
    }
}

impl Resolver<'_> {
    pub fn formula(&mut self, formula: &Formula, level: LevelId) -> Option<Expression> {
        if self.errors.is_full() || self.total > MAX_TOTAL_SIZE {
            return None;
        }
        (self.level, self.work) = (level, 0);
        let expression = self.resolve(&formula.syntax, Frame { node: &formula.node, arguments: &[] });
        self.total += self.work.max(expression.as_ref().map_or(0, |expression| expression.size));
        if self.total > MAX_TOTAL_SIZE {
            return self.errors.fail(&formula.node.place, formula::formulas_too_large(&MAX_TOTAL_SIZE));
        }
        expression
    }

    pub fn resolve(&mut self, syntax: &Syntax, frame: Frame<'_>) -> Option<Expression> {
        if self.work > MAX_SIZE {
            return None;
        }
        let place = frame.place(syntax);
        self.work += 1;
        if self.work > MAX_SIZE {
            return self.errors.fail(&place, formula::formula_too_complex());
        }
        let expression = match &syntax.kind {
            SyntaxKind::Number(number) => Expression::leaf(Operation::Number(*number), &place),
            SyntaxKind::Text(text) => Expression::leaf(Operation::Text(text.clone()), &place),
            SyntaxKind::Name(name) => {
                match (name.as_str(), frame.arguments.iter().find(|bound| bound.0 == name)) {
                    (_, Some((_, argument))) => argument.clone(),
                    ("true" | "false", _) => Expression::leaf(Operation::Boolean(name == "true"), &place),
                    _ => Expression::leaf(Operation::Value(self.quantity(name, &place)?), &place),
                }
            }
            SyntaxKind::Call(name, arguments) => self.call(name, arguments, frame, &place)?,
            SyntaxKind::Unary(operation, operand) => self.resolve(operand, frame)?.unary(*operation),
            SyntaxKind::Binary(operation, pair) => {
                Expression::new(Operation::Binary(*operation), self.resolve_all(&pair[..], frame)?, &place)
            }
            SyntaxKind::And(pair) => {
                self.resolve_all(&pair[..], frame)?.into_iter().reduce(Expression::and)?
            }
            SyntaxKind::Or(pair) => self.resolve_all(&pair[..], frame)?.into_iter().reduce(Expression::or)?,
        };
        if expression.size > MAX_SIZE || expression.depth > MAX_DEPTH {
            return self.errors.fail(&place, formula::formula_too_complex());
        }
        Some(expression)
    }

    /// Goes on after a mistake, so that each is reported.
    pub fn resolve_all(&mut self, list: &[Syntax], frame: Frame<'_>) -> Option<Vec<Expression>> {
        let resolved: Vec<Option<Expression>> =
            list.iter().map(|syntax| self.resolve(syntax, frame)).collect();
        resolved.into_iter().collect()
    }

    pub fn quantity(&mut self, name: &str, place: &Place) -> Option<QuantityId> {
        let procedure = self.procedure;
        let message = || {
            formula::name_unknown(&excerpt(name)).suggesting(name, procedure.names.keys().map(String::as_str))
        };
        procedure.quantity(name).or_else(|| self.unknown(name, place, message()))
    }

    pub fn unknown<T>(&mut self, name: &str, place: &Place, message: Message) -> Option<T> {
        let reported = self.broken.iter().any(|broken| Some(broken.as_str()) == name.split('.').next());
        if reported { None } else { self.errors.fail(place, message) }
    }

    /// A procedure's own functions and tables come first, so a later built-in of that name changes nothing.
    fn call(
        &mut self,
        name: &str,
        arguments: &[Syntax],
        frame: Frame<'_>,
        place: &Place,
    ) -> Option<Expression> {
        let procedure = self.procedure;
        if let Some(function) = procedure.functions.iter().find(|function| function.name == name) {
            let values = self.resolve_all(arguments, frame)?;
            if values.len() != function.parameters.len() {
                return self.misused(name, &function.parameters.join(", "), place);
            }
            let bound: Vec<_> = function.parameters.iter().map(String::as_str).zip(values).collect();
            return self.expand(name, &function.formula, &bound, place);
        }
        let (table_name, column) =
            name.split_once('.').map_or((name, None), |(table, column)| (table, Some(column)));
        let Some(table) = procedure.tables.iter().position(|table| table.name == table_name) else {
            return self.built_in_or_kernel(name, arguments, frame, place);
        };
        let columns = &procedure.tables[table].columns;
        let column = match column {
            Some(column) => columns.iter().position(|own| own == column),
            None => (columns.len() < 2).then_some(0),
        };
        match (column, arguments) {
            (Some(column), [key]) => {
                let key = self.resolve(key, frame)?;
                self.lookup(table, column, &key, place)
            }
            _ => {
                let named: Vec<String> =
                    columns.iter().map(|column| format!("{table_name}.{column}(…)")).collect();
                let usage = if named.is_empty() { format!("{table_name}(…)") } else { named.join(", ") };
                self.errors.fail(place, formula::function_arguments(name, &usage))
            }
        }
    }

    pub fn misused<T>(&mut self, name: &str, parameters: &str, place: &Place) -> Option<T> {
        self.errors.fail(place, formula::function_arguments(name, &format!("{name}({parameters})")))
    }

    pub fn expand(
        &mut self,
        name: &str,
        body: &Formula,
        arguments: &[(&str, Expression)],
        place: &Place,
    ) -> Option<Expression> {
        if self.expanding.iter().any(|open| open == name) {
            return self.errors.fail(place, formula::function_recursive(name));
        }
        if self.expanding.len() >= MAX_CALL_DEPTH {
            return self.errors.fail(place, formula::formula_too_complex());
        }
        self.expanding.push(name.to_owned());
        let expression = self.resolve(&body.syntax, Frame { node: &body.node, arguments });
        self.expanding.pop();
        expression
    }

    pub fn lookup(
        &mut self,
        index: usize,
        column: usize,
        key: &Expression,
        place: &Place,
    ) -> Option<Expression> {
        let table = &self.procedure.tables[index];
        let mut value = Expression::new(Operation::Lookup { table: index, column }, vec![key.clone()], place);
        for position in [Position::Below, Position::Above] {
            let Some(Beyond::Formula { formula, note }) = table.beyond(position) else { continue };
            let mut instead = self.expand(&table.name, formula, &[(&table.key_name, key.clone())], place)?;
            if note.is_some() {
                instead = Expression::new(
                    Operation::Remark { table: index, position },
                    vec![key.clone(), instead],
                    place,
                );
            }
            value = Expression::new(Operation::Lies { table: index, position }, vec![key.clone()], place)
                .select(instead, value);
        }
        Some(value)
    }
}
