//! Resolves calls of the language's own functions and of kernels.

use poverka_foundation::{Place, Text, excerpt};

use super::expression::{Expression, Operation};
use super::resolve::{Frame, Resolver};
use crate::formula::{Syntax, SyntaxKind};
use crate::message::{formula, procedure};
use crate::operation::{Binary, Reduction, Unary};
use crate::procedure::{Check, JOB, LevelId, LevelKind, QuantityId};

/// Each function, and the parameters that a hint shows.
const BUILT_IN: [(&str, &str); 28] = [
    ("abs", "x"),
    ("sqrt", "x"),
    ("exp", "x"),
    ("ln", "x"),
    ("floor", "x"),
    ("round", "x, decimals"),
    ("pi", ""),
    ("student", "probability, degrees_of_freedom"),
    ("if", "condition, a, b"),
    ("not", "condition"),
    ("given", "name"),
    ("passed", "check"),
    ("failed", "check"),
    ("min", "x"),
    ("max", "x"),
    ("count", "level"),
    ("sum", "x"),
    ("mean", "x"),
    ("stdev", "x"),
    ("any", "condition"),
    ("all", "condition"),
    ("at_max", "x, key"),
    ("at_min", "x, key"),
    ("where", "condition"),
    ("this", "x"),
    ("first", "x"),
    ("second", "x"),
    ("row", ""),
];

/// The functions of Excel in Russian, and ours.
const EXCEL: &[(&str, &str)] = &[
    ("КОРЕНЬ", "sqrt"),
    ("СУММ", "sum"),
    ("СРЗНАЧ", "mean"),
    ("СТАНДОТКЛОН", "stdev"),
    ("СТАНДОТКЛОН.В", "stdev"),
    ("МАКС", "max"),
    ("МИН", "min"),
    ("ЕСЛИ", "if"),
    ("ОКРУГЛ", "round"),
    ("СЧЁТ", "count"),
    ("ПИ", "pi"),
    ("СТЕПЕНЬ", "a^b"),
    ("LG", "ln(x) / ln(10)"),
    ("LOG10", "ln(x) / ln(10)"),
];

pub fn is_built_in(name: &str) -> bool {
    BUILT_IN.iter().any(|function| function.0 == name)
}

fn name_of(syntax: &Syntax) -> Option<&str> {
    match &syntax.kind {
        SyntaxKind::Name(name) => Some(name),
        _ => None,
    }
}

impl Resolver<'_> {
    pub fn built_in_or_kernel(
        &mut self,
        name: &str,
        arguments: &[Syntax],
        frame: Frame<'_>,
        place: &Place,
    ) -> Option<Expression> {
        let Some((_, parameters)) = BUILT_IN.iter().find(|function| function.0 == name) else {
            return self.kernel(name, arguments, frame, place);
        };
        let (over, inner) = match arguments.split_first() {
            Some((first, rest)) if self.level_of(first).is_some() => (self.level_of(first), rest),
            _ => (None, arguments),
        };
        let (filter, inner) = match inner.split_last() {
            Some((Syntax { kind: SyntaxKind::Call(last, condition), .. }, rest))
                if last == "where" && condition.len() == 1 =>
            {
                (Some(&condition[0]), rest)
            }
            _ => (None, inner),
        };
        if let Some(reduction) = reduction(name, inner.len()) {
            return self.aggregate((name, reduction), over, (filter, inner), frame, place);
        }
        let operation = match (name, arguments) {
            ("abs", [_]) => Operation::Unary(Unary::Abs),
            ("sqrt", [_]) => Operation::Unary(Unary::Sqrt),
            ("exp", [_]) => Operation::Unary(Unary::Exp),
            ("ln", [_]) => Operation::Unary(Unary::Ln),
            ("floor", [_]) => Operation::Unary(Unary::Floor),
            ("not", [_]) => Operation::Unary(Unary::Not),
            ("round", [_, _]) => Operation::Binary(Binary::Round),
            ("student", [_, _]) => Operation::Binary(Binary::Student),
            ("pi", []) => Operation::Number(std::f64::consts::PI),
            ("this", [_]) => Operation::This,
            ("first", [_]) => Operation::Neighbour(0),
            ("second", [_]) => Operation::Neighbour(1),
            ("row", []) => Operation::RowNumber { within: None },
            ("row", [_]) if over.is_some() => {
                return Some(Expression::leaf(Operation::RowNumber { within: over }, place));
            }
            ("given", [argument]) if name_of(argument).is_some() => return self.given(argument, frame),
            ("passed" | "failed", [argument]) if name_of(argument).is_some() => {
                let check = self.check(name_of(argument)?, &frame.place(argument))?;
                let status = if name == "passed" { Check::PASSED } else { Check::FAILED };
                return Some(has_status(&self.procedure.checks[check], status, place));
            }
            ("min" | "max", [_, _, ..]) => {
                let operation = if name == "min" { Binary::Min } else { Binary::Max };
                return self
                    .resolve_all(arguments, frame)?
                    .into_iter()
                    .reduce(|left, right| left.binary(operation, right));
            }
            ("if", [_, _, _, ..]) if arguments.len() % 2 == 1 => {
                let mut operands = self.resolve_all(arguments, frame)?;
                let mut value = operands.pop()?;
                while let (Some(then), Some(condition)) = (operands.pop(), operands.pop()) {
                    value = condition.select(then, value);
                }
                return Some(value);
            }
            ("where", [_]) => {
                let belongs =
                    Text::new("last among the arguments of an aggregate", "последний аргумент агрегата");
                return self.errors.fail(place, formula::function_misplaced(name, &belongs));
            }
            _ => return self.misused(name, parameters, place),
        };
        Some(Expression::new(operation, self.resolve_all(arguments, frame)?, place))
    }

    fn level_of(&self, syntax: &Syntax) -> Option<LevelId> {
        self.procedure.level(name_of(syntax)?).filter(|&level| level != JOB)
    }

    pub fn check(&mut self, id: &str, place: &Place) -> Option<usize> {
        let checks = &self.procedure.checks;
        let known = || checks.iter().map(|check| check.id.as_str());
        known()
            .position(|own| own == id)
            .or_else(|| self.unknown(id, place, procedure::check_unknown(id).suggesting(id, known())))
    }

    /// For an input, whether the job gave it, even if a step fills it otherwise.
    fn given(&mut self, name: &Syntax, frame: Frame<'_>) -> Option<Expression> {
        let mut value = self.resolve(name, frame)?;
        match &mut value.operation {
            Operation::Value(quantity) => {
                *quantity = self.procedure.input_of(*quantity).map_or(*quantity, |input| input.quantity)
            }
            _ => return self.misused("given", "name", &value.place),
        }
        Some(value.unary(Unary::Given))
    }

    fn aggregate(
        &mut self,
        (name, reduction): (&str, Reduction),
        over: Option<LevelId>,
        (filter, values): (Option<&Syntax>, &[Syntax]),
        frame: Frame<'_>,
        place: &Place,
    ) -> Option<Expression> {
        let filter = filter.map_or(Some(Expression::leaf(Operation::Boolean(true), place)), |filter| {
            self.resolve(filter, frame)
        });
        let values = self.resolve_all(values, frame)?;
        let mut operands: Vec<Expression> = std::iter::once(filter?).chain(values).collect();
        if reduction == Reduction::Count {
            operands.push(Expression::leaf(Operation::Number(1.0), place));
        }
        let over = self.rows_to_run_over(name, over, &operands.iter().collect::<Vec<_>>(), false, place)?;
        Some(Expression::new(Operation::Aggregate { reduction, over }, operands, place))
    }

    /// The lowest level that the operands use. Rows that do not belong to the formula's row are
    /// taken only on purpose: with `this`, or as a kernel's `whole` list.
    fn rows_to_run_over(
        &mut self,
        name: &str,
        named: Option<LevelId>,
        operands: &[&Expression],
        whole: bool,
        place: &Place,
    ) -> Option<LevelId> {
        let (procedure, here) = (self.procedure, self.level);
        let (mut quantities, mut any_rows) = (Vec::new(), whole);
        operands.iter().for_each(|operand| own_quantities(operand, &mut quantities, &mut any_rows));
        let levels: Vec<LevelId> = (quantities.into_iter())
            .filter(|&quantity| any_rows || !procedure.reaches(here, quantity))
            .map(|quantity| procedure.quantities[quantity].level)
            .filter(|&level| level != JOB)
            .collect();
        let lowest =
            || levels.iter().copied().find(|&level| levels.iter().all(|&other| procedure.sees(level, other)));
        let over = named.or_else(lowest).filter(|&over| any_rows || procedure.nests(here, over));
        over.or_else(|| {
            self.errors.fail(place, formula::aggregate_without_rows(name, &procedure.levels[here].name))
        })
    }

    fn kernel(
        &mut self,
        name: &str,
        arguments: &[Syntax],
        frame: Frame<'_>,
        place: &Place,
    ) -> Option<Expression> {
        let (procedure, library) = (self.procedure, self.library);
        let Some((_, kernel)) = library.kernel(name) else {
            let known = (BUILT_IN.iter().map(|function| function.0).chain(library.kernel_names()))
                .chain(procedure.functions.iter().map(|function| function.name.as_str()))
                .chain(procedure.tables.iter().map(|table| table.name.as_str()));
            let of_excel = EXCEL.iter().find(|pair| pair.0 == name.to_uppercase()).map(|pair| pair.1);
            let hint = of_excel.map(|own| Text::new(format!("write `{own}`"), format!("напишите «{own}»")));
            let message = formula::function_unknown(&excerpt(name)).suggesting(name, known);
            return self.unknown(
                name,
                place,
                poverka_foundation::Message { hint: hint.or(message.hint), ..message },
            );
        };
        if arguments.len() != kernel.parameters.len() {
            let parameters: Vec<&str> =
                kernel.parameters.iter().map(|parameter| parameter.name.as_str()).collect();
            return self.misused(name, &parameters.join(", "), place);
        }
        let operands = self.resolve_all(arguments, frame)?;
        let lists: Vec<&Expression> =
            operands.iter().zip(&kernel.parameters).filter(|pair| pair.1.list).map(|pair| pair.0).collect();
        let lists = if lists.is_empty() {
            None
        } else {
            Some(self.rows_to_run_over(name, None, &lists, true, place)?)
        };
        Some(Expression::new(Operation::Kernel { name: name.to_owned(), lists }, operands, place))
    }
}

fn reduction(name: &str, values: usize) -> Option<Reduction> {
    Some(match (name, values) {
        ("count", 0) => Reduction::Count,
        ("sum", 1) => Reduction::Sum,
        ("mean", 1) => Reduction::Mean,
        ("min", 1) => Reduction::Min,
        ("max", 1) => Reduction::Max,
        ("stdev", 1) => Reduction::StandardDeviation,
        ("any", 1) => Reduction::Any,
        ("all", 1) => Reduction::All,
        ("at_max", 2) => Reduction::AtMax,
        ("at_min", 2) => Reduction::AtMin,
        _ => return None,
    })
}

/// The quantities that are read on the rows of an aggregate: not those of `this` or of an inner aggregate.
fn own_quantities(expression: &Expression, found: &mut Vec<QuantityId>, has_this: &mut bool) {
    match expression.operation {
        Operation::Value(quantity) => found.push(quantity),
        Operation::This => *has_this = true,
        Operation::Aggregate { .. } | Operation::Neighbour(_) | Operation::Kernel { lists: Some(_), .. } => {}
        _ => expression.operands.iter().for_each(|operand| own_quantities(operand, found, has_this)),
    }
}

/// Never absent: a check that was not made has neither passed nor failed.
pub fn has_status(check: &Check, status: f64, place: &Place) -> Expression {
    let held = Expression::leaf(Operation::Value(check.status), place);
    held.clone()
        .unary(Unary::Given)
        .and(held.binary(Binary::Equal, Expression::leaf(Operation::Number(status), place)))
}

impl crate::procedure::Procedure {
    /// Whether each row of `outer` has rows of `inner` that belong to it.
    pub(crate) fn nests(&self, outer: LevelId, inner: LevelId) -> bool {
        match (&self.levels[outer].kind, &self.levels[inner].kind) {
            (LevelKind::Neighbours { group }, _) => self.sees(inner, *group),
            (_, LevelKind::Neighbours { group }) if *group == outer => true,
            _ => outer != inner && self.sees(inner, outer),
        }
    }
}
