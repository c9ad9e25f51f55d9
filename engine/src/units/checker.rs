//! Goes through a procedure's steps and checks, and holds each to what it declares.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use poverka_foundation::yaml::Node;
use poverka_foundation::{Diagnostic, Place, Text, unit};

use super::estimate::{Clash, Estimate};
use super::measure::Demand;
use super::message::Sides;
use super::terms;
use crate::formula::{Formula, Syntax, SyntaxKind};
use crate::library::Library;
use crate::operation::Binary;
use crate::procedure::program::Owner;
use crate::procedure::{Check, Description, InputKind, Origin, Procedure, QuantityId, Step};
use crate::value::Type;

/// One wrong unit on an input can show in every formula; the first ones are enough to find it.
const MAX_WARNINGS: usize = 50;

pub struct Checker<'a> {
    pub procedure: &'a Procedure,
    pub library: &'a Library,
    /// For each quantity, the unit of each of its formulas so far.
    computed: Vec<Vec<Estimate>>,
    /// Each written unit, read once.
    units: HashMap<&'a str, Estimate>,
    /// Undeclared units that have been added to one another, and so are one.
    pub aliases: HashMap<Rc<str>, Rc<str>>,
    /// What the conditions around the formula say: an input, one of its choices, and whether it is that one.
    pub chosen: Vec<(&'a str, &'a str, bool)>,
    /// How warnings name the step or check in hand, and its clause.
    subject: (Option<Text>, Option<&'a String>),
    /// Where something has been said, so that a function or a shared condition is remarked on once.
    said: HashSet<(usize, String)>,
    found: Vec<Diagnostic>,
}

/// The text that a tree came from, and the arguments that its parameters stand for.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    pub node: &'a Node,
    pub arguments: &'a [(&'a str, Estimate)],
}

impl<'a> Frame<'a> {
    fn of(formula: &'a Formula) -> Self {
        Self { node: &formula.node, arguments: &[] }
    }

    pub fn place(&self, syntax: &Syntax) -> Place {
        self.node.place_of(syntax.span.clone())
    }
}

impl<'a> Checker<'a> {
    pub fn new(procedure: &'a Procedure, library: &'a Library) -> Self {
        Self {
            procedure,
            library,
            computed: vec![Vec::new(); procedure.quantities.len()],
            units: HashMap::new(),
            aliases: HashMap::new(),
            chosen: Vec::new(),
            subject: (None, None),
            said: HashSet::new(),
            found: Vec::new(),
        }
    }

    pub fn run(mut self) -> Vec<Diagnostic> {
        let procedure = self.procedure;
        // In the order of the calculation, so that a step without a unit is worked out before it is read.
        for assignment in &procedure.program.assignments {
            if let Owner::Step(step) = assignment.owner {
                self.step(&procedure.steps[step]);
            }
        }
        procedure.checks.iter().for_each(|check| self.check(check));
        self.subject = (None, None);
        for condition in procedure.conditions.iter().map(|own| &own.formula).chain(&procedure.judged_when) {
            self.chosen.clear();
            self.estimate(&condition.syntax, Frame::of(condition));
        }
        self.found
    }

    fn begin(&mut self, subject: Text, described: &'a Description, conditions: &'a [Formula]) {
        self.subject = (Some(subject), described.clause.as_ref());
        self.chosen.clear();
        for condition in conditions {
            self.estimate(&condition.syntax, Frame::of(condition));
            self.assume(&condition.syntax, true);
        }
    }

    fn step(&mut self, step: &'a Step) {
        let (procedure, described) = (self.procedure, &step.description);
        let name = &procedure.quantities[step.quantity].name;
        self.begin(Text::new(format!("step `{name}`"), format!("шаг «{name}»")), described, &step.when);
        let filled =
            procedure.input_of(step.quantity).and_then(|input| self.given(procedure, input.quantity));
        let declared = filled.or_else(|| self.declared(described));
        let unit = self.body(&step.formula, &[], described, declared);
        self.computed[step.quantity].push(unit.under_a_name());
        if let SyntaxKind::Call(called, _) = &step.formula.syntax.kind
            && let Some((_, kernel)) = self.library.kernel(called)
        {
            for (result, unit) in kernel.results.iter().zip(&kernel.result_units) {
                if let Some(quantity) = procedure.quantity(&format!("{name}.{result}")) {
                    let unit = unit.as_deref().map(|unit| self.unit(unit)).unwrap_or_default();
                    self.computed[quantity].push(unit);
                }
            }
        }
    }

    fn check(&mut self, check: &'a Check) {
        let (id, described) = (&check.id, &check.description);
        self.begin(
            Text::new(format!("check `{id}`"), format!("проверка «{id}»")),
            described,
            check.when.as_slice(),
        );
        let declared = self.declared(described).filter(|_| !check.limits.is_empty());
        let value = self.body(&check.test, &[], described, declared);
        for limit in check.limits.iter().filter(|_| described.empirical.is_none()) {
            let (syntax, frame) = (&limit.formula.syntax, Frame::of(&limit.formula));
            self.each_branch(syntax, frame, &mut |checker, limit, place| {
                if let Some(clash) = limit.clash(&value, Demand::Comparable)
                    && terms::common(&value, &limit, Demand::Comparable).is_err()
                {
                    checker.report(&clash, Sides::Limit, place);
                }
            });
        }
    }

    /// The unit of a step, a function or a checked value: the declared one, or else that of its formula.
    pub fn body(
        &mut self,
        formula: &'a Formula,
        arguments: &[(&str, Estimate)],
        described: &Description,
        declared: Option<Estimate>,
    ) -> Estimate {
        let frame = Frame { node: &formula.node, arguments };
        match declared {
            _ if described.empirical.is_some() => declared.unwrap_or_default(),
            Some(declared) => {
                self.hold(&formula.syntax, frame, &declared, Sides::Declared);
                declared
            }
            None => self.estimate(&formula.syntax, frame),
        }
    }

    pub fn hold(&mut self, syntax: &'a Syntax, frame: Frame<'_>, wanted: &Estimate, sides: Sides<'_>) {
        self.each_branch(syntax, frame, &mut |checker, found, place| {
            if let Some(clash) = found.clash(wanted, Demand::Equal) {
                checker.report(&clash, sides, place);
            }
        });
    }

    pub fn report(&mut self, clash: &Clash, sides: Sides<'_>, place: &Place) {
        if self.found.len() >= MAX_WARNINGS {
            return;
        }
        let message = clash.message(sides);
        if self.said.insert((place.bytes.start, format!("{}{}", place.source.name, message.text.en))) {
            let message = self.subject.0.iter().fold(message, |message, subject| message.within(subject));
            self.found.push(Diagnostic { clause: self.subject.1.cloned(), ..Diagnostic::at(place, message) });
        }
    }

    /// Notes what a condition that `holds`, or does not, says of the inputs that are choices.
    pub fn assume(&mut self, condition: &'a Syntax, holds: bool) {
        match (&condition.kind, holds) {
            (SyntaxKind::And(pair), true) | (SyntaxKind::Or(pair), false) => {
                pair.iter().for_each(|part| self.assume(part, holds))
            }
            (SyntaxKind::Binary(relation @ (Binary::Equal | Binary::NotEqual), pair), _) => {
                if let (SyntaxKind::Name(input), SyntaxKind::Text(choice)) = (&pair[0].kind, &pair[1].kind) {
                    self.chosen.push((input, choice, holds == (*relation == Binary::Equal)));
                }
            }
            _ => {}
        }
    }

    pub fn unit(&mut self, written: &'a str) -> Estimate {
        self.units.entry(written).or_insert_with(|| Estimate::of_unit(written)).clone()
    }

    pub fn declared(&mut self, described: &'a Description) -> Option<Estimate> {
        let unit = self.unit(described.written_unit()?);
        let is_reading = |title: &String| unit::is_temperature_reading(&title.to_lowercase());
        Some(Estimate { zero: unit.zero.filter(|_| described.title.as_ref().is_none_or(is_reading)), ..unit })
    }

    /// The unit of an input, as far as the conditions around the formula choose it.
    fn given(&mut self, of: &'a Procedure, quantity: QuantityId) -> Option<Estimate> {
        let input = of.input_of(quantity)?;
        let Some(by) = &input.unit_by else { return self.declared(&input.description) };
        let chooser = &of.inputs[by.input];
        let InputKind::Choice(choices) = &chooser.kind else { return None };
        let is_own = std::ptr::eq(of, self.procedure);
        let mut possible = Vec::new();
        for (choice, unit) in choices.iter().zip(&by.units) {
            let mut said = self.chosen.iter().filter(|said| is_own && said.0 == chooser.name);
            if said.all(|said| (said.1 == choice.name) == said.2) {
                possible.push(self.unit(unit));
            }
        }
        Some(Estimate::union(&possible))
    }

    pub fn quantity(&mut self, id: QuantityId) -> Estimate {
        let procedure = self.procedure;
        let quantity = &procedure.quantities[id];
        let declared = match (quantity.kind, quantity.origin) {
            (Type::Date, _) => Some(self.unit("сут")),
            (Type::Number, Origin::Input(_) | Origin::Step { fills: Some(_) }) => self.given(procedure, id),
            (Type::Number, Origin::Part { input }) => self.of_inner_job(input, id),
            (Type::Number, _) => Some(Estimate::union(&self.computed[id])),
            _ => Some(Estimate::default()),
        };
        declared.unwrap_or_else(|| Estimate::undeclared(&quantity.name))
    }

    fn of_inner_job(&mut self, input: usize, id: QuantityId) -> Option<Estimate> {
        let procedure = self.procedure;
        let InputKind::Job(inner) = &procedure.inputs[input].kind else { return None };
        let own = procedure.quantities[id].within(inner)?;
        if inner.input_of(own).is_some() {
            return self.given(inner, own);
        }
        let steps = inner.steps.iter().filter(|step| step.quantity == own);
        let units: Option<Vec<_>> = steps.map(|step| self.declared(&step.description)).collect();
        Some(Estimate::union(&units?))
    }
}
