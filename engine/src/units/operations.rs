//! The unit of each operation and call in a formula.

use poverka_foundation::Place;
use poverka_plugin_host::Kernel;

use super::checker::{Checker, Frame};
use super::estimate::{Clash, Estimate};
use super::measure::{Demand, Factor, Measure, Nature};
use super::message::Sides;
use super::terms;
use crate::formula::{Syntax, SyntaxKind};
use crate::operation::{Binary, Unary};
use crate::procedure::{Beyond, LookupTable};
use crate::value::Type;

/// Whether it multiplies or divides two values, and not just a value and a number.
fn is_product(term: &Syntax) -> bool {
    let SyntaxKind::Binary(Binary::Multiply | Binary::Divide, pair) = &term.kind else { return false };
    pair.iter().all(|own| !matches!(own.kind, SyntaxKind::Number(_))) || pair.iter().any(is_product)
}

impl<'a> Checker<'a> {
    pub fn estimate(&mut self, syntax: &'a Syntax, frame: Frame<'_>) -> Estimate {
        match &syntax.kind {
            SyntaxKind::Number(number) => Estimate::literal(*number),
            SyntaxKind::Text(_) => Estimate::default(),
            SyntaxKind::Name(name) => match frame.arguments.iter().find(|bound| bound.0 == name) {
                Some((_, argument)) => argument.clone(),
                None => self.procedure.quantity(name).map(|id| self.quantity(id)).unwrap_or_default(),
            },
            SyntaxKind::Call(name, arguments) => self.call(name, arguments, frame, syntax),
            SyntaxKind::Unary(operation, operand) => {
                let operand = self.estimate(operand, frame);
                let constant = operand.constant.filter(|_| *operation == Unary::Negate).map(|number| -number);
                Estimate { constant, zero: None, ..operand }
            }
            SyntaxKind::And(pair) | SyntaxKind::Or(pair) => {
                let outside = self.chosen.len();
                self.estimate(&pair[0], frame);
                self.assume(&pair[0], matches!(syntax.kind, SyntaxKind::And(_)));
                self.estimate(&pair[1], frame);
                self.chosen.truncate(outside);
                Estimate::default()
            }
            SyntaxKind::Binary(operation, pair) => self.binary(*operation, pair, frame, syntax),
        }
    }

    fn binary(
        &mut self,
        operation: Binary,
        pair: &'a [Syntax; 2],
        frame: Frame<'_>,
        whole: &Syntax,
    ) -> Estimate {
        let [left, right] = pair.each_ref().map(|operand| self.estimate(operand, frame));
        let (joined, sides) = match operation {
            Binary::Multiply => return self.unaliased(&left).times(&self.unaliased(&right)),
            Binary::Divide => {
                (terms::quotient(&self.unaliased(&left), &self.unaliased(&right)), Sides::Quotient)
            }
            Binary::Power => return self.power(&left, &right, || frame.place(&pair[1])),
            Binary::Add | Binary::Subtract => {
                self.alias(&left, &right);
                let sign = if operation == Binary::Add { 1.0 } else { -1.0 };
                (terms::sum(&left, &right, sign, pair.iter().any(is_product)), Sides::Terms)
            }
            _ => (
                terms::common(&left, &right, Demand::Comparable).map(|_| Estimate::default()),
                Sides::Compared,
            ),
        };
        self.or_report(joined, sides, || frame.place(whole))
    }

    /// After a clash nothing is known, so that one mistake draws one warning.
    fn or_report(
        &mut self,
        joined: Result<Estimate, Clash>,
        sides: Sides<'_>,
        place: impl Fn() -> Place,
    ) -> Estimate {
        joined.map_err(|clash| self.report(&clash, sides, &place())).unwrap_or_default()
    }

    fn power(&mut self, base: &Estimate, exponent: &Estimate, place: impl Fn() -> Place) -> Estimate {
        if let Some(power) = exponent.constant {
            return base.raised(power);
        }
        if let Some(clash) = exponent.clash(&Estimate::pure(), Demand::Equal) {
            self.report(&clash, Sides::Argument("^", "n"), &place());
        }
        let is_pure = |own: &Measure| own.is_known() && !own.has_dimension() && own.size == own.written;
        Estimate::any_of(base.readings.iter().any(is_pure).then_some(Measure::PURE))
    }

    /// Two values with no declared unit that are added have the same one, whatever it is.
    fn alias(&mut self, left: &Estimate, right: &Estimate) {
        let name = |term: &Estimate| match &self.unaliased(term).readings[..] {
            [only] if only.written == 1.0 => match &only.factors[..] {
                [Factor { name, power: 1.0, nature: Nature::Undeclared }] => Some(name.clone()),
                _ => None,
            },
            _ => None,
        };
        if let Some((kept, dropped)) = name(left).zip(name(right)) {
            self.aliases.values_mut().filter(|own| **own == dropped).for_each(|own| *own = kept.clone());
            self.aliases.insert(dropped, kept);
        }
    }

    fn unaliased(&self, estimate: &Estimate) -> Estimate {
        let mut renamed = estimate.clone();
        for factor in renamed.readings.iter_mut().flat_map(|reading| &mut reading.factors) {
            if let Some(name) = self.aliases.get(&factor.name).filter(|_| factor.nature == Nature::Undeclared)
            {
                factor.name = name.clone();
            }
        }
        renamed
    }

    /// Gives `visit` the unit of each branch of an `if`, or that of any other formula.
    pub fn each_branch(
        &mut self,
        syntax: &'a Syntax,
        frame: Frame<'_>,
        visit: &mut dyn FnMut(&mut Self, Estimate, &Place),
    ) {
        let arguments = match &syntax.kind {
            SyntaxKind::Call(name, arguments) if name == "if" && !self.declares(name) => arguments,
            _ => {
                let found = self.estimate(syntax, frame);
                return visit(self, found, &frame.place(syntax));
            }
        };
        let outside = self.chosen.len();
        for case in arguments.chunks(2) {
            let before = self.chosen.len();
            if let [condition, _] = case {
                self.estimate(condition, frame);
                self.assume(condition, true);
            }
            self.each_branch(&case[case.len() - 1], frame, visit);
            self.chosen.truncate(before);
            self.assume(&case[0], false);
        }
        self.chosen.truncate(outside);
    }

    fn declares(&self, name: &str) -> bool {
        self.procedure.functions.iter().any(|own| own.name == name) || self.table(name).is_some()
    }

    fn table(&self, called: &str) -> Option<&'a LookupTable> {
        self.procedure.tables.iter().find(|table| called.split('.').next() == Some(&table.name))
    }

    fn call(&mut self, name: &str, arguments: &'a [Syntax], frame: Frame<'_>, whole: &'a Syntax) -> Estimate {
        let procedure = self.procedure;
        if let Some(function) = procedure.functions.iter().find(|function| function.name == name) {
            let values = arguments.iter().map(|argument| self.estimate(argument, frame).under_a_name());
            let bound: Vec<_> = function.parameters.iter().map(String::as_str).zip(values).collect();
            let declared = self.declared(&function.description);
            return self.body(&function.formula, &bound, &function.description, declared);
        }
        if let (Some(table), [key]) = (self.table(name), arguments) {
            let key = [(table.key_name.as_str(), self.estimate(key, frame).under_a_name())];
            let declared = self.declared(&table.description);
            for end in [&table.below, &table.above] {
                if let Beyond::Formula { formula, .. } = end {
                    self.body(formula, &key, &table.description, declared.clone());
                }
            }
            return declared.unwrap_or_else(|| Estimate::undeclared(&format!("{name}()")));
        }
        match self.library.kernel(name) {
            Some((_, kernel)) => self.kernel(kernel, arguments, frame),
            None if name == "if" => self.branches(whole, arguments, frame),
            None => self.built_in(name, arguments, frame, whole),
        }
    }

    fn kernel(&mut self, kernel: &'a Kernel, arguments: &'a [Syntax], frame: Frame<'_>) -> Estimate {
        for (parameter, argument) in kernel.parameters.iter().zip(arguments) {
            let wanted = parameter.unit.as_deref().map(|unit| self.unit(unit)).unwrap_or_default();
            self.hold(argument, frame, &wanted, Sides::Argument(&kernel.name, &parameter.name));
        }
        match &kernel.result_units[0] {
            Some(unit) => self.unit(unit),
            None => Estimate::default(),
        }
    }

    fn branches(&mut self, whole: &'a Syntax, arguments: &[Syntax], frame: Frame<'_>) -> Estimate {
        let mut all = Vec::new();
        self.each_branch(whole, frame, &mut |_, branch, _| all.push(branch));
        let joined = all
            .iter()
            .try_fold(Estimate::default(), |joined, branch| terms::common(&joined, branch, Demand::Equal));
        // A choice may pick between quantities of different kinds, such as a mass and a volume.
        let by_choice = arguments.chunks_exact(2).any(|case| self.is_choice(&case[0]));
        match joined {
            Err(clash) if by_choice && clash.is_of_dimension() => Estimate::union(&all),
            Ok(_)
                if by_choice
                    && all.iter().flat_map(|own| &own.readings).any(|own| own.has(Nature::Undeclared)) =>
            {
                Estimate::union(&all)
            }
            joined => self.or_report(joined, Sides::Branches, || frame.place(whole)),
        }
    }

    /// Whether a condition asks what kind of job this is, and not how large a value is.
    fn is_choice(&self, condition: &Syntax) -> bool {
        match &condition.kind {
            SyntaxKind::Text(_) => true,
            SyntaxKind::Number(_) => false,
            SyntaxKind::Name(name) => self
                .procedure
                .quantity(name)
                .is_some_and(|id| self.procedure.quantities[id].kind == Type::Boolean),
            SyntaxKind::Call(name, all) => name == "given" || all.iter().any(|own| self.is_choice(own)),
            SyntaxKind::Unary(_, operand) => self.is_choice(operand),
            SyntaxKind::Binary(_, pair) | SyntaxKind::And(pair) | SyntaxKind::Or(pair) => {
                pair.iter().any(|own| self.is_choice(own))
            }
        }
    }

    fn built_in(
        &mut self,
        name: &str,
        arguments: &'a [Syntax],
        frame: Frame<'_>,
        whole: &Syntax,
    ) -> Estimate {
        let mut values = Vec::new();
        for argument in arguments {
            let value = self.estimate(argument, frame);
            let only_picks_rows = match &argument.kind {
                SyntaxKind::Name(level) => self.procedure.level(level).is_some(),
                SyntaxKind::Call(called, _) => called == "where",
                _ => false,
            };
            values.extend((!only_picks_rows).then_some(value));
        }
        match (name, &values[..]) {
            ("pi", _) => Estimate::literal(std::f64::consts::PI),
            ("count" | "row" | "student", _) => Estimate::pure(),
            ("sqrt", [value]) => value.raised(0.5),
            ("exp" | "ln", [value]) => {
                if let Some(clash) = value.clash(&Estimate::pure(), Demand::Equal) {
                    self.report(&clash, Sides::Argument(name, "x"), &frame.place(whole));
                }
                Estimate::pure()
            }
            ("min" | "max", [_, _, ..]) => {
                let joined = values.iter().try_fold(Estimate::default(), |joined, value| {
                    terms::common(&joined, value, Demand::Comparable)
                });
                self.or_report(joined, Sides::Compared, || frame.place(whole))
            }
            (_, [Estimate { constant: Some(_), .. }, ..]) => Estimate::default(),
            ("abs" | "stdev" | "sum", [value]) => Estimate { zero: None, ..value.clone() },
            (
                "mean" | "min" | "max" | "at_max" | "at_min" | "this" | "first" | "second" | "round"
                | "floor",
                [value, ..],
            ) => value.clone(),
            _ => Estimate::default(),
        }
    }
}
