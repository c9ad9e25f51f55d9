//! Restates steps, checks, conditions and the verdict in one form: a quantity, a guard and a value.

use poverka_foundation::{ErrorKind, Errors, Place};

use super::calls::has_status;
use super::expression::{Expression, Operation, join};
use super::resolve::Resolver;
use crate::library::Library;
use crate::operation::{Binary, Reduction, Unary};
use crate::procedure::program::Owner;
use crate::procedure::{Check, JOB, OnFailure, Origin, Procedure, QuantityId, Relation, VERDICT};

pub struct Definition {
    pub quantity: QuantityId,
    pub owner: Owner,
    pub guard: Option<Expression>,
    pub value: Expression,
}

struct Collector<'a> {
    resolver: Resolver<'a>,
    definitions: Vec<Definition>,
    /// Each check that stops the calculation, with the quantities that it judges.
    stops: Vec<(&'a Check, Vec<QuantityId>)>,
}

pub fn collect(
    procedure: &Procedure,
    library: &Library,
    broken: &[String],
    errors: &mut Errors,
) -> Vec<Definition> {
    let resolver =
        Resolver { procedure, library, broken, errors, level: JOB, expanding: Vec::new(), work: 0, total: 0 };
    let mut collector = Collector { resolver, definitions: Vec::new(), stops: Vec::new() };
    for index in 0..procedure.checks.len() {
        collector.check(index);
    }
    for (quantity, declared) in procedure.quantities.iter_enumerated() {
        if let Origin::Step { fills: Some(input) } = declared.origin {
            let given = value_of(procedure.inputs[input].quantity, &declared.place);
            collector.define(quantity, Owner::Bookkeeping, Some(given.clone().unary(Unary::Given)), given);
        }
    }
    for index in 0..procedure.steps.len() {
        collector.step(index);
    }
    collector.resolver.errors.clause = None;
    for condition in &procedure.conditions {
        if let Some(value) =
            collector.resolver.formula(&condition.formula, procedure.quantities[condition.quantity].level)
        {
            collector.define(condition.quantity, Owner::Bookkeeping, None, value.unary(Unary::Condition));
        }
    }
    collector.verdict();
    collector.look_into_unused_callables();
    collector.definitions
}

fn value_of(quantity: QuantityId, place: &Place) -> Expression {
    Expression::leaf(Operation::Value(quantity), place)
}

/// On the job's level: whether some row of the check has the status.
fn anywhere(check: &Check, status: f64, place: &Place) -> Expression {
    let on_row = has_status(check, status, place);
    if check.level == JOB {
        return on_row;
    }
    let every_row = Expression::leaf(Operation::Boolean(true), place);
    Expression::new(
        Operation::Aggregate { reduction: Reduction::Any, over: check.level },
        vec![every_row, on_row],
        place,
    )
}

impl Collector<'_> {
    fn define(&mut self, quantity: QuantityId, owner: Owner, guard: Option<Expression>, value: Expression) {
        self.definitions.push(Definition { quantity, owner, guard, value });
    }

    fn step(&mut self, index: usize) -> Option<()> {
        let procedure = self.resolver.procedure;
        let step = &procedure.steps[index];
        let (quantity, place) = (&procedure.quantities[step.quantity], &step.formula.node.place);
        self.resolver.errors.clause = step.description.clause.clone();
        let value = self.resolver.formula(&step.formula, quantity.level);
        let when: Vec<_> = step.when.iter().map(|when| self.resolver.formula(when, quantity.level)).collect();
        let (when, value) = (when.into_iter().collect::<Option<Vec<_>>>()?, value?);

        let mut guards = Vec::new();
        if let Origin::Step { fills: Some(input) } = quantity.origin {
            guards.push(
                value_of(procedure.inputs[input].quantity, place).unary(Unary::Given).unary(Unary::Not),
            );
        }
        let not_failed = |check: &Check| value_of(check.failed_anywhere, place).unary(Unary::Not);
        for id in &step.after {
            guards.push(not_failed(&procedure.checks[self.resolver.check(id.key(), &id.place)?]));
        }
        let (read, asked): (_, Vec<_>) =
            (value.quantities(), when.iter().flat_map(Expression::quantities).collect());
        for (check, judged) in &self.stops {
            // A step that asks how the check went is the one that looks into its failure.
            if judged.iter().any(|quantity| read.contains(quantity)) && !asked.contains(&check.status) {
                guards.push(not_failed(check));
            }
        }
        guards.extend(when.into_iter().map(|when| when.unary(Unary::Condition)));
        self.define(step.quantity, Owner::Step(index), join(guards, Expression::and), value);
        Some(())
    }

    fn check(&mut self, index: usize) -> Option<()> {
        let procedure = self.resolver.procedure;
        let check = &procedure.checks[index];
        let (owner, place) = (Owner::Check(index), &check.test.node.place);
        self.resolver.errors.clause = check.description.clause.clone();
        let test = self.resolver.formula(&check.test, check.level);
        let limits: Vec<_> =
            check.limits.iter().map(|limit| self.resolver.formula(&limit.formula, check.level)).collect();
        let applies = match &check.when {
            Some(when) => self.resolver.formula(when, check.level)?.unary(Unary::Condition),
            None => Expression::leaf(Operation::Boolean(true), place),
        };
        let mut needed = Vec::new();
        for name in &check.needs {
            needed.push(
                value_of(self.resolver.quantity(name.key(), &name.place)?, &name.place).unary(Unary::Given),
            );
        }
        let (test, has_data) = (test?, join(needed, Expression::and));
        if check.stops {
            let computed =
                |quantity: &QuantityId| matches!(procedure.quantities[*quantity].origin, Origin::Step { .. });
            self.stops.push((check, test.quantities().into_iter().filter(computed).collect()));
        }
        self.define(check.applies, owner, None, applies);

        let applies = value_of(check.applies, place);
        let made = join([applies.clone()].into_iter().chain(has_data.clone()).collect(), Expression::and);
        self.define(check.value, owner, made, test);
        let value = value_of(check.value, place);
        let mut met = Vec::new();
        for (limit, formula) in check.limits.iter().zip(limits) {
            self.define(limit.quantity, owner, Some(applies.clone()), formula?);
            met.push(meets(
                value.clone(),
                limit.relation,
                value_of(limit.quantity, &limit.formula.node.place),
            ));
        }
        let number = |status: f64| Expression::leaf(Operation::Number(status), place);
        let judged =
            join(met, Expression::and).unwrap_or(value).select(number(Check::PASSED), number(Check::FAILED));
        let status = match has_data {
            Some(has_data) => has_data.select(judged, number(Check::SKIPPED)),
            None => judged,
        };
        self.define(check.status, owner, Some(applies), status);
        self.define(check.failed_anywhere, owner, None, anywhere(check, Check::FAILED, place));
        Some(())
    }

    fn verdict(&mut self) -> Option<()> {
        let procedure = self.resolver.procedure;
        let place = &procedure.quantities[VERDICT].place;
        let deciding = || procedure.checks.iter().filter(|check| check.on_failure == OnFailure::Fail);
        let any = |conditions| {
            join(conditions, Expression::or).unwrap_or(Expression::leaf(Operation::Boolean(false), place))
        };
        let failed = any(deciding().map(|check| value_of(check.failed_anywhere, place)).collect());
        let mut passed = any(deciding().map(|check| anywhere(check, Check::PASSED, place)).collect());
        if let Some(judged) = &procedure.judged_when {
            passed = self.resolver.formula(judged, JOB)?.and(passed);
        }
        let text = |word: &str| Expression::leaf(Operation::Text(word.to_owned()), place);
        self.define(
            VERDICT,
            Owner::Bookkeeping,
            None,
            failed.select(text("fail"), passed.select(text("pass"), text("none"))),
        );
        Some(())
    }

    /// Finds misspelt names in functions and tables even where nothing calls them yet.
    fn look_into_unused_callables(&mut self) {
        let (procedure, reported) = (self.resolver.procedure, self.resolver.errors.list.len());
        let stand_in = Expression::leaf(Operation::Number(0.0), &procedure.quantities[VERDICT].place);
        for function in &procedure.functions {
            let bound: Vec<_> =
                function.parameters.iter().map(|name| (name.as_str(), stand_in.clone())).collect();
            self.resolver.work = 0;
            self.resolver.expand(&function.name, &function.formula, &bound, &stand_in.place);
        }
        for table in 0..procedure.tables.len() {
            self.resolver.work = 0;
            self.resolver.lookup(table, 0, &stand_in, &stand_in.place);
        }
        let found = self.resolver.errors.list.split_off(reported);
        self.resolver
            .errors
            .list
            .extend(found.into_iter().filter(|error| error.message.kind == ErrorKind::Undeclared));
    }
}

fn meets(value: Expression, relation: Relation, limit: Expression) -> Expression {
    match relation {
        Relation::AtLeast => value.binary(Binary::AtLeast, limit),
        Relation::Above => value.binary(Binary::Greater, limit),
        Relation::AtMost => value.binary(Binary::AtMost, limit),
        Relation::Below => value.binary(Binary::Less, limit),
        Relation::Within => value.unary(Unary::Abs).binary(Binary::AtMost, limit),
    }
}
