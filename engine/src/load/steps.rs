//! Reads `steps`, `functions` and errata.

use poverka_foundation::yaml::Node;

use super::assemble::Entry;
use super::reader::Reader;
use crate::formula::{Formula, SyntaxKind};
use crate::message::procedure;
use crate::procedure::{Erratum, Function, InputKind, LevelId, Need, Origin, QuantityId, Step};

impl Reader<'_> {
    pub fn read_steps(&mut self, block: &Node, steps: &[Entry]) {
        self.errors.clause = None;
        let (level, when) = (self.level_named(block.get("each")), self.formula(block.get("when")));
        let readable = when.is_some() == block.get("when").is_some();
        let after = block.get("after").map_or(&[][..], Node::one_or_many);
        for (name, body) in steps {
            match level
                .filter(|_| readable)
                .and_then(|level| self.read_step(name, body, level, when.as_ref()))
            {
                Some(step) => self.procedure.steps.push(Step { after: after.to_vec(), ..step }),
                None => self.broken.push(name.key().to_owned()),
            }
        }
    }

    fn read_step(
        &mut self,
        name: &Node,
        body: &Node,
        level: LevelId,
        block_when: Option<&Formula>,
    ) -> Option<Step> {
        let fields = self.declaration(body, &["formula", "when", "erratum", "empirical"]);
        let description = self.description(&fields, true);
        let own_when = self.formula(fields.get("when"));
        let formula = fields.require("formula", &mut self.errors);
        let formula = self.formula(formula).filter(|_| own_when.is_some() == fields.get("when").is_some())?;
        let erratum = |node| self.read_erratum(node, description.clause.as_deref(), Some(&formula));
        let (errata, printed): (Vec<_>, Vec<_>) =
            fields.one_or_many("erratum").iter().filter_map(erratum).unzip();
        let mut printed = printed.into_iter().flatten();
        let (first, second) = (printed.next(), printed.next());
        if let Some(second) = second {
            self.errors.add(
                &second.node.place,
                poverka_foundation::message::file::keys_conflict("printed_formula", "printed_formula"),
            );
        }
        let formula = first.filter(|_| self.reading.as_printed).unwrap_or(formula);
        let when: Vec<Formula> = block_when.cloned().into_iter().chain(own_when).collect();
        let quantity = self.step_quantity(name, level, !when.is_empty())?;
        self.expose_kernel_results(quantity, &formula);
        Some(Step { quantity, description, errata, formula, when, after: Vec::new() })
    }

    fn step_quantity(&mut self, name: &Node, level: LevelId, conditional: bool) -> Option<QuantityId> {
        let Some(existing) = self.procedure.quantity(name.key()) else {
            let fresh = self.fresh_name(name)?;
            return Some(self.add_named(fresh, level, Origin::Step { fills: None }, &name.place));
        };
        let same_level = self.procedure.quantities[existing].level == level;
        match self.procedure.quantities[existing].origin {
            Origin::Input(index) => {
                let input = &self.procedure.inputs[index];
                if !same_level || input.need == Need::Always || matches!(input.kind, InputKind::Job(_)) {
                    return self.errors.fail(&name.place, procedure::step_replaces_input(name.key()));
                }
                Some(self.add_named(
                    name.key().to_owned(),
                    level,
                    Origin::Step { fills: Some(index) },
                    &name.place,
                ))
            }
            Origin::Step { .. } => {
                let unconditional =
                    self.procedure.steps.iter().any(|step| step.quantity == existing && step.when.is_empty());
                if !same_level || !conditional || unconditional {
                    return self.errors.fail(&name.place, procedure::step_repeated(name.key()));
                }
                Some(existing)
            }
            _ => self.errors.fail(&name.place, procedure::name_invalid(name.key())),
        }
    }

    /// Lets formulas name every result of the kernel that a step calls, as `step.result`.
    fn expose_kernel_results(&mut self, step: QuantityId, formula: &Formula) {
        let SyntaxKind::Call(called, _) = &formula.syntax.kind else { return };
        let Some((_, kernel)) = self.library.kernel(called).filter(|_| !self.declares_callable(called))
        else {
            return;
        };
        for result in kernel.results.iter().skip(1) {
            let quantity = &self.procedure.quantities[step];
            let (name, level) = (format!("{}.{result}", quantity.name), quantity.level);
            if self.procedure.quantity(&name).is_none() {
                self.add_named(name, level, Origin::KernelResult { step }, &formula.node.place);
            }
        }
    }

    fn declares_callable(&self, name: &str) -> bool {
        self.procedure.functions.iter().any(|function| function.name == name)
            || self.procedure.tables.iter().any(|table| table.name == name)
    }

    /// A valid name that no function or lookup table has yet.
    pub fn callable_name(&mut self, node: &Node) -> Option<String> {
        let name = self.valid_name(node)?;
        if self.declares_callable(&name) {
            return self.errors.fail(&node.place, procedure::name_taken(&name, "tables, functions"));
        }
        Some(name)
    }

    pub fn read_function(&mut self, name: &Node, body: &Node) {
        let fields = self.declaration(body, &["of", "formula", "empirical"]);
        let description = self.description(&fields, false);
        let mut parameters = Vec::new();
        for node in fields.one_or_many("of") {
            match self.valid_name(node) {
                Some(name) if parameters.contains(&name) => {
                    self.errors.add(&node.place, procedure::name_taken(&name, "of"))
                }
                name => parameters.extend(name),
            }
        }
        let formula = fields.require("formula", &mut self.errors);
        match (self.callable_name(name), self.formula(formula)) {
            (Some(name), Some(formula)) => {
                self.procedure.functions.push(Function { name, parameters, description, formula })
            }
            _ => self.broken.push(name.key().to_owned()),
        }
    }

    /// An erratum on a step takes the step's clause and formula unless it gives its own. Beside it comes
    /// the printed form, where that can be computed.
    pub fn read_erratum(
        &mut self,
        node: &Node,
        clause: Option<&str>,
        used: Option<&Formula>,
    ) -> Option<(Erratum, Option<Formula>)> {
        let of_step: &[&str] = if used.is_some() { &["printed_formula"] } else { &[] };
        let fields = node.fields(&[&["clause", "printed", "used", "why"], of_step], &mut self.errors);
        let formula = match fields.get("printed_formula") {
            Some(written) => Some(self.formula(Some(written))?),
            None => None,
        };
        let mut text = |key: &str, fallback: Option<String>| match fallback {
            Some(fallback) => fields.text(key, &mut self.errors).or(Some(fallback)),
            None => fields.required_text(key, &mut self.errors),
        };
        let (clause, used) =
            (text("clause", clause.map(str::to_owned)), text("used", used.map(Formula::text)));
        let (printed, why) = (text("printed", formula.as_ref().map(Formula::text)), text("why", None));
        let (computable, as_printed) = (formula.is_some(), formula.is_some() && self.reading.as_printed);
        Some((
            Erratum { clause: clause?, printed: printed?, used: used?, why: why?, computable, as_printed },
            formula,
        ))
    }
}
