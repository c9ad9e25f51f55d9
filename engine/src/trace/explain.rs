//! How a value arose, as a tree down to the inputs.

use std::collections::HashMap;
use std::rc::Rc;

use poverka_foundation::Message;

use super::spell::{Speller, literal};
use super::{Definition, definitions, message};
use crate::outcome::Outcome;
use crate::procedure::program::Owner;
use crate::procedure::{Check, Description, Erratum, JOB, Origin, QuantityId};
use crate::value::Value;

/// Keeps the stack bounded, since a chain of steps may be of any length.
const MAX_DEPTH: usize = 100;
/// A value with no more operands than this is quicker to derive again than to keep.
const FEW_OPERANDS: usize = 16;
/// As JSON, this many take about 600 MB.
const MAX_VALUES: usize = 160_000;

#[derive(Clone, Debug)]
pub struct Explanation<'a> {
    /// Indices into [`Outcome::parts`] that lead to the job which `quantity` and `row` belong to.
    /// Empty but for the values of inner jobs.
    pub part: Vec<usize>,
    pub quantity: QuantityId,
    /// Counted from 0, on the quantity's own level.
    pub row: usize,
    pub name: String,
    /// Absent on the job's level.
    pub level: Option<&'a str>,
    pub row_label: Option<String>,
    pub excluded: bool,
    pub kind: Kind,
    /// With the clause and the note.
    pub description: Description,
    pub value: Option<Value<'a>>,
    /// Why there is no value.
    pub absent: Option<Message>,
    pub formula: Option<String>,
    /// The formula with its numbers put in: functions written out, and only the branches taken.
    pub substituted: Option<String>,
    /// The conditions under which this formula is the one that applies.
    pub when: Vec<String>,
    /// The conditions inside the formula that chose its branches.
    pub conditions: Vec<Condition>,
    pub errata: Vec<&'a Erratum>,
    pub tables: Vec<TableUse>,
    /// As `plugin: kernel`.
    pub kernels: Vec<String>,
    /// Empty at the last depth, and where `repeated`.
    pub operands: Vec<Explanation<'a>>,
    /// Its operands stand earlier in the tree.
    pub repeated: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Given in the job, or the procedure's default.
    Input,
    Step,
    /// A piece of a check, a condition or the verdict.
    Check,
    /// Taken from an inner job; its one operand is that job's value.
    Part,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    pub substituted: String,
    pub holds: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TableUse {
    pub name: String,
    pub clause: Option<String>,
    pub key: String,
    /// The key and the value of each row used: two where it interpolates.
    pub rows: Vec<(String, f64)>,
    /// The table does not cover the key.
    pub outside: bool,
    /// What served instead of the table.
    pub note: Option<String>,
}

/// Explains the value on a row of the quantity's own level, with `depth` generations of operands.
pub fn explain(
    outcome: &Outcome,
    quantity: QuantityId,
    row: usize,
    depth: usize,
) -> Result<Explanation<'_>, Message> {
    Explainer::default().explain(outcome, (quantity, row), depth)
}

/// A value on its own, and the values that it read.
type Derived<'a> = Rc<(Explanation<'a>, Vec<(QuantityId, usize)>)>;
type Key = (*const Outcome, QuantityId, usize);

/// For many explanations of one calculation.
#[derive(Default)]
pub struct Explainer<'a> {
    /// Every run names its point's mean, and deriving that anew each time would take quadratic time.
    aggregates: HashMap<Key, Derived<'a>>,
    /// How deep each value has been opened in this tree. Opening it anew each time would grow exponentially.
    depths: HashMap<Key, usize>,
    /// Those in this tree, and those that were about to be added when it passed its limit.
    values: usize,
}

impl<'a> Explainer<'a> {
    pub fn explain(
        &mut self,
        outcome: &'a Outcome,
        value: (QuantityId, usize),
        depth: usize,
    ) -> Result<Explanation<'a>, Message> {
        (self.depths, self.values) = Default::default();
        self.tree(outcome, &[], value, depth.min(MAX_DEPTH))
            .ok_or_else(|| message::explanation_too_large(&MAX_VALUES))
    }

    fn tree(
        &mut self,
        outcome: &'a Outcome,
        part: &[usize],
        (quantity, row): (QuantityId, usize),
        depth: usize,
    ) -> Option<Explanation<'a>> {
        let key = (std::ptr::from_ref(outcome), quantity, row);
        let derived = self
            .aggregates
            .get(&key)
            .cloned()
            .unwrap_or_else(|| Rc::new(Explanation::alone(outcome, quantity, row)));
        let (mut own, operands) = (Explanation { part: part.to_vec(), ..derived.0.clone() }, &derived.1);
        if operands.len() > FEW_OPERANDS {
            self.aggregates.insert(key, derived.clone());
        }
        if depth == 0 || operands.is_empty() {
            return Some(own);
        }
        let opened = self.depths.entry(key).or_default();
        own.repeated = *opened >= depth;
        if !own.repeated {
            *opened = depth;
            self.values = Some(self.values + operands.len()).filter(|&values| values <= MAX_VALUES)?;
            let inner = inner_job(outcome, quantity, row);
            let (source, path) = (
                inner.map_or(outcome, |index| &outcome.parts[index].outcome),
                [part, inner.as_slice()].concat(),
            );
            own.operands = operands
                .iter()
                .map(|&operand| self.tree(source, &path, operand, depth - 1))
                .collect::<Option<_>>()?;
        }
        Some(own)
    }
}

/// Which of the outcome's parts a value is taken from.
fn inner_job(outcome: &Outcome, quantity: QuantityId, row: usize) -> Option<usize> {
    let Origin::Part { input } = outcome.procedure.quantities[quantity].origin else { return None };
    outcome.parts.iter().position(|part| part.input == input && part.row == row)
}

impl<'a> Explanation<'a> {
    fn alone(outcome: &'a Outcome, quantity: QuantityId, row: usize) -> (Self, Vec<(QuantityId, usize)>) {
        let (mut own, declared) =
            (Self::bare(outcome, quantity, row), &outcome.procedure.quantities[quantity]);
        let operands = match declared.origin {
            _ if row >= outcome.rows(declared.level) => {
                own.absent = Some(message::absent_no_row());
                Vec::new()
            }
            Origin::Part { .. } => {
                own.kind = Kind::Part;
                let source =
                    inner_job(outcome, quantity, row).map(|index| &outcome.parts[index].outcome.procedure);
                let inner = source.and_then(|source| Some((source, declared.within(source)?)));
                own.absent =
                    inner.map(|(source, inner)| message::absent_operand(&source.quantities[inner].name));
                Vec::from_iter(inner.map(|(_, inner)| (inner, 0)))
            }
            _ => own.derive(outcome),
        };
        own.absent = own.absent.or_else(|| Some(message::absent_not_given())).filter(|_| own.value.is_none());
        (own, operands)
    }

    /// The value with up to ten digits, as it stands in `substituted`.
    pub fn value_text(&self) -> Option<String> {
        self.value.map(|value| literal(Some(value)))
    }

    fn bare(outcome: &'a Outcome, quantity: QuantityId, row: usize) -> Self {
        let declared = &outcome.procedure.quantities[quantity];
        let level = declared.level;
        Self {
            part: Vec::new(),
            quantity,
            row,
            name: declared.name.clone(),
            level: (level != JOB).then(|| outcome.procedure.levels[level].name.as_str()),
            row_label: (row < outcome.rows(level)).then(|| outcome.row_label(level, row)).flatten(),
            excluded: outcome.is_excluded(level, row),
            kind: Kind::Input,
            description: outcome.description(quantity).cloned().unwrap_or_default(),
            value: outcome.value(quantity, row),
            absent: None,
            formula: None,
            substituted: None,
            when: Vec::new(),
            conditions: Vec::new(),
            errata: Vec::new(),
            tables: Vec::new(),
            kernels: Vec::new(),
            operands: Vec::new(),
            repeated: false,
        }
    }

    /// Fills in the formula that applied on this row, and returns what it read.
    fn derive(&mut self, outcome: &'a Outcome) -> Vec<(QuantityId, usize)> {
        let procedure = &*outcome.procedure;
        let all = definitions(outcome, self.quantity, self.row);
        let holding = || all.iter().filter(|own| own.guard.is_none_or(|guard| guard.truth() == Some(true)));
        let Some(applied) = holding().find(|own| own.value.value().is_some()).or_else(|| holding().next())
        else {
            return self.unapplied(outcome, &all);
        };
        match applied.owner {
            Owner::Step(index) => {
                let step = &procedure.steps[index];
                self.describe_step(&step.description);
                (self.formula, self.when) = (Some(step.formula()), step.conditions());
                self.errata = step.errata.iter().collect();
            }
            Owner::Check(index) => self.describe_check(&procedure.checks[index]),
            Owner::Bookkeeping if procedure.input_of(self.quantity).is_some() => return Vec::new(),
            Owner::Bookkeeping => self.kind = Kind::Check,
        }
        let mut speller = Speller::new(outcome);
        // Bookkeeping has no written formula to put numbers in; its operands say all.
        self.substituted = Some(speller.text(applied.value)).filter(|_| self.formula.is_some());
        self.absent = speller.lack.or_else(|| Some(message::absent_excluded()));
        speller.conditions.retain(|_| self.formula.is_some());
        (self.conditions, self.tables, self.kernels) = (speller.conditions, speller.tables, speller.kernels);
        speller.operands
    }

    /// A step that fills an input takes the input's title where it has none.
    fn describe_step(&mut self, step: &Description) {
        let (step, input) = (step.clone(), std::mem::take(&mut self.description));
        self.kind = Kind::Step;
        self.description = Description {
            title: step.title.or(input.title),
            symbol: step.symbol.or(input.symbol),
            unit: step.unit.or(input.unit),
            precision: step.precision.or(input.precision),
            ..step
        };
    }

    fn describe_check(&mut self, check: &Check) {
        (self.kind, self.description) = (Kind::Check, check.description.clone());
        let limit = check.limits.iter().find(|limit| limit.quantity == self.quantity);
        let piece = match limit {
            _ if self.quantity == check.value => return self.formula = Some(check.formula()),
            Some(limit) => {
                self.formula = Some(limit.formula());
                "limit"
            }
            None => {
                self.description.unit = None;
                let flags = [(check.applies, "applies"), (check.failed_anywhere, "failed")];
                flags.iter().find(|flag| flag.0 == self.quantity).map_or("status", |flag| flag.1)
            }
        };
        self.name = format!("{piece}({})", check.id);
    }

    /// No formula applied on this row: says which condition kept each from it.
    fn unapplied(&mut self, outcome: &'a Outcome, all: &[Definition<'a>]) -> Vec<(QuantityId, usize)> {
        let procedure = &*outcome.procedure;
        let (mut speller, mut conditions) = (Speller::new(outcome), Vec::new());
        for definition in all {
            match definition.owner {
                Owner::Step(step) => {
                    self.kind = Kind::Step;
                    conditions.push(procedure.steps[step].conditions().join(" && "));
                }
                Owner::Check(check) => self.describe_check(&procedure.checks[check]),
                Owner::Bookkeeping => continue,
            }
            definition.guard.into_iter().for_each(|guard| drop(speller.text(guard)));
        }
        conditions.retain(|condition| !condition.is_empty());
        let stopped_by = |&(quantity, _): &(QuantityId, usize)| {
            let failed = outcome.value(quantity, 0) == Some(Value::Boolean(true));
            procedure.checks.iter().find(|check| failed && check.failed_anywhere == quantity)
        };
        self.absent = match (speller.operands.iter().find_map(stopped_by), self.kind) {
            (Some(check), _) => Some(message::absent_withheld(check.title())),
            (_, Kind::Step) => {
                speller.lack.or_else(|| Some(message::absent_condition(&conditions.join(" || "))))
            }
            (_, Kind::Check) => Some(message::absent_check_idle()),
            _ => None,
        };
        let telling = |operand: &(QuantityId, usize)| {
            procedure.quantities[operand.0].origin != Origin::Internal || stopped_by(operand).is_some()
        };
        speller.operands.into_iter().filter(telling).collect()
    }
}
