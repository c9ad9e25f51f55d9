//! What a procedure declares.

use std::collections::HashMap;
use std::sync::Arc;

use poverka_foundation::number::Precision;
use poverka_foundation::yaml::Node;
use poverka_foundation::{Diagnostic, Message, Place, Source};
use typed_index_collections::TiVec;

use super::id::{JOB, LevelId, QuantityId};
use super::layout::{Layout, Template};
use super::{Departure, Doubts, LookupTable, Purpose};
use crate::formula::Formula;
use crate::message::job;
use crate::procedure::program::Program;
use crate::shelf::Pins;
use crate::value::{Texts, Type};

/// A procedure that has been checked whole and compiled.
#[derive(Clone, Debug)]
pub struct Procedure {
    pub source: Arc<Source>,
    pub identity: Identity,
    pub document: String,
    pub title: String,
    /// The procedures that it extends, and the fragments and plugins in use.
    pub dependencies: Vec<Identity>,
    pub purpose: Purpose,
    pub departures: Vec<Departure>,
    pub is_built_in: bool,
    /// Its steps compute what the document prints, wherever an erratum gives that as a formula.
    pub as_printed: bool,
    pub levels: TiVec<LevelId, Level>,
    pub quantities: TiVec<QuantityId, Quantity>,
    pub inputs: Vec<Input>,
    pub tables: Vec<LookupTable>,
    pub functions: Vec<Function>,
    pub steps: Vec<Step>,
    pub checks: Vec<Check>,
    pub doubts: Doubts,
    /// Misprints that belong to no step.
    pub errata: Vec<Erratum>,
    pub layout: Layout,
    /// Where the unit of a formula is not the one that it should have.
    pub unit_warnings: Vec<Diagnostic>,
    /// Its own file, and those of its bases and fragments.
    pub(crate) files: Vec<Arc<Source>>,
    /// What bare ids stood for when it was read.
    pub(crate) pins: Pins,
    pub(crate) examples: Vec<Node>,
    pub(crate) judged_when: Option<Formula>,
    pub(crate) conditions: Vec<Condition>,
    pub(crate) names: HashMap<String, QuantityId>,
    pub(crate) texts: Texts,
    pub(crate) program: Program,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Identity {
    pub role: Role,
    pub id: String,
    pub version: String,
    /// Absent for code that is linked into the program.
    pub sha256: Option<String>,
    /// Further digests of the same file.
    pub digests: Vec<Digest>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Digest {
    /// Its key in a result.
    pub key: &'static str,
    /// Its name in a protocol.
    pub title: &'static str,
    pub value: String,
}

impl Identity {
    pub fn new(role: Role, id: &str, version: &str, sha256: Option<String>) -> Self {
        Self { role, id: id.to_owned(), version: version.to_owned(), sha256, digests: Vec::new() }
    }

    /// `id@version`
    pub fn pinned(&self) -> String {
        format!("{}@{}", self.id, self.version)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Engine,
    Procedure,
    /// A procedure that is extended.
    Base,
    Fragment,
    Plugin,
}

#[derive(Clone, Debug)]
pub struct Level {
    pub name: String,
    pub kind: LevelKind,
    pub title: Option<String>,
    /// How the protocol names one row.
    pub label: Option<Template>,
}

#[derive(Clone, Debug)]
pub enum LevelKind {
    Job,
    Table { need: Need, exclude: Option<QuantityId> },
    Group { table: LevelId, keys: Vec<QuantityId> },
    Neighbours { group: LevelId },
}

/// One column of the calculation: a value for each row of its level.
#[derive(Clone, Debug)]
pub struct Quantity {
    pub name: String,
    pub level: LevelId,
    pub origin: Origin,
    pub kind: Type,
    /// All the texts that it can hold, where that is known.
    pub(crate) choices: Option<Vec<u32>>,
    pub(crate) place: Place,
    /// Whether a formula reads it.
    pub(crate) is_read: bool,
}

impl Quantity {
    /// For a value of an inner job: that value in the procedure by which the job was calculated.
    pub fn within(&self, inner: &Procedure) -> Option<QuantityId> {
        inner.quantity(self.name.split_once('.')?.1).filter(|&own| inner.quantities[own].level == JOB)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Input(usize),
    /// Computed by steps; where it `fills` an input, only on the rows that the job left blank.
    Step {
        fills: Option<usize>,
    },
    /// A further result of the kernel that a step calls.
    KernelResult {
        step: QuantityId,
    },
    /// A value of the job that an input holds.
    Part {
        input: usize,
    },
    /// Bookkeeping: a condition, or a piece of a check.
    Internal,
    /// Filled in for doubts from outside the inputs, as a field of the header is.
    Fed,
}

#[derive(Clone, Debug, Default)]
pub struct Description {
    pub title: Option<String>,
    pub symbol: Option<String>,
    pub unit: Option<String>,
    pub precision: Option<Precision>,
    pub clause: Option<String>,
    pub note: Option<String>,
    /// It says `unit: 1`, which is checked and never printed.
    pub is_pure_number: bool,
    /// Why the units of its formula are not to be checked.
    pub empirical: Option<String>,
}

impl Description {
    /// The key `unit` as the procedure has it.
    pub fn written_unit(&self) -> Option<&str> {
        self.unit.as_deref().or(self.is_pure_number.then_some("1"))
    }
}

#[derive(Clone, Debug)]
pub struct Input {
    pub name: String,
    pub level: LevelId,
    /// Holds what the job gave, before any step fills the blanks.
    pub quantity: QuantityId,
    pub kind: InputKind,
    pub need: Need,
    pub description: Description,
    pub unit_by: Option<UnitBy>,
    /// Its job may be by any procedure of the same kind as the declared one.
    pub any_of_kind: bool,
    pub(crate) default: Option<Node>,
}

/// The unit of an input that is in tonnes or in cubic metres, as another input chooses.
#[derive(Clone, Debug)]
pub struct UnitBy {
    /// Among [`Procedure::inputs`].
    pub input: usize,
    /// One for each of its choices.
    pub units: Vec<String>,
}

#[derive(Clone, Debug)]
pub enum InputKind {
    Number { whole: bool, bounds: Vec<(Relation, f64)> },
    Boolean,
    Text { uppercase: bool },
    Choice(Vec<Choice>),
    Date,
    Job(Arc<Procedure>),
}

impl Input {
    /// Whether no job can do without it.
    pub fn is_always_needed(&self) -> bool {
        self.need == Need::Always && self.default.is_none()
    }

    /// The default as the procedure writes it.
    pub fn default_text(&self) -> Option<&str> {
        self.default.as_ref()?.scalar()
    }
}

#[derive(Clone, Debug)]
pub struct Choice {
    pub name: String,
    pub title: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Need {
    Always,
    Optional,
    When { condition: QuantityId, text: String },
}

/// How a value must stand to its limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    AtLeast,
    Above,
    AtMost,
    Below,
    /// Between minus the limit and the limit.
    Within,
}

impl Relation {
    pub fn holds(self, value: f64, limit: f64) -> bool {
        let order = poverka_foundation::number::compare(
            if self == Self::Within { value.abs() } else { value },
            limit,
        );
        match self {
            Self::AtLeast => order.is_ge(),
            Self::Above => order.is_gt(),
            Self::AtMost | Self::Within => order.is_le(),
            Self::Below => order.is_lt(),
        }
    }

    pub fn sign(self) -> &'static str {
        match self {
            Self::AtLeast => "≥ ",
            Self::Above => "> ",
            Self::AtMost => "≤ ",
            Self::Below => "< ",
            Self::Within => "±",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Function {
    pub name: String,
    pub parameters: Vec<String>,
    pub description: Description,
    pub(crate) formula: Formula,
}

impl Function {
    pub fn formula(&self) -> String {
        self.formula.text()
    }
}

#[derive(Clone, Debug)]
pub struct Step {
    pub quantity: QuantityId,
    pub description: Description,
    pub errata: Vec<Erratum>,
    pub(crate) formula: Formula,
    pub(crate) when: Vec<Formula>,
    /// The checks whose failure withholds it.
    pub(crate) after: Vec<Node>,
}

impl Step {
    pub fn formula(&self) -> String {
        self.formula.text()
    }

    pub fn conditions(&self) -> Vec<String> {
        self.when.iter().map(Formula::text).collect()
    }

    pub fn after(&self) -> Vec<&str> {
        self.after.iter().map(Node::key).collect()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Erratum {
    pub clause: String,
    pub printed: String,
    pub used: String,
    pub why: String,
    /// Whether `printed` has a formula, so that a job can be calculated by it.
    pub computable: bool,
    /// Whether the step computes the printed form, not the one in `used`.
    pub as_printed: bool,
}

#[derive(Clone, Debug)]
pub struct Check {
    pub id: String,
    pub level: LevelId,
    pub description: Description,
    pub on_failure: OnFailure,
    pub stops: bool,
    pub advice: Option<String>,
    /// The step or input that is judged, where the value is a bare name.
    pub subject: Option<QuantityId>,
    pub limits: Vec<Limit>,
    pub(crate) test: Formula,
    pub(crate) when: Option<Formula>,
    pub(crate) needs: Vec<Node>,
    pub(crate) applies: QuantityId,
    pub value: QuantityId,
    /// [`Check::PASSED`], [`Check::FAILED`] or [`Check::SKIPPED`] on each row.
    pub(crate) status: QuantityId,
    /// On the job's level: whether any row failed.
    pub(crate) failed_anywhere: QuantityId,
}

impl Check {
    pub(crate) const FAILED: f64 = 0.0;
    pub(crate) const PASSED: f64 = 1.0;
    pub(crate) const SKIPPED: f64 = 2.0;

    pub fn formula(&self) -> String {
        self.test.text()
    }

    pub fn condition(&self) -> Option<String> {
        self.when.as_ref().map(Formula::text)
    }

    /// The optional inputs without which it is not made.
    pub fn needs(&self) -> Vec<&str> {
        self.needs.iter().map(Node::key).collect()
    }

    pub fn title(&self) -> &str {
        self.description.title.as_deref().unwrap_or(&self.id)
    }
}

#[derive(Clone, Debug)]
pub struct Limit {
    pub relation: Relation,
    pub(crate) formula: Formula,
    pub quantity: QuantityId,
}

impl Limit {
    pub fn formula(&self) -> String {
        self.formula.text()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OnFailure {
    /// The verdict is negative.
    Fail,
    Warn,
    /// The job is unusable, and there is no result.
    Refuse,
}

/// The `when` of an input or of a part of the protocol.
#[derive(Clone, Debug)]
pub(crate) struct Condition {
    pub quantity: QuantityId,
    pub formula: Formula,
}

impl Procedure {
    pub fn quantity(&self, name: &str) -> Option<QuantityId> {
        self.names.get(name).copied()
    }

    /// The procedures that it extends, the nearest first.
    pub fn bases(&self) -> impl Iterator<Item = &Identity> {
        self.dependencies.iter().rev().filter(|dependency| dependency.role == Role::Base)
    }

    pub fn judged_when(&self) -> Option<String> {
        self.judged_when.as_ref().map(Formula::text)
    }

    pub fn level(&self, name: &str) -> Option<LevelId> {
        self.levels.position(|level| level.name == name)
    }

    /// The input that a quantity holds or fills.
    pub fn input_of(&self, quantity: QuantityId) -> Option<&Input> {
        match self.quantities[quantity].origin {
            Origin::Input(input) | Origin::Step { fills: Some(input) } => Some(&self.inputs[input]),
            _ => None,
        }
    }

    /// A key that sorts quantities in the order of the calculation: inputs first, and a cause before its effect.
    pub fn turn_of(&self, quantity: QuantityId) -> impl Ord + use<> {
        let mut assignments = self.program.assignments.iter();
        (assignments.position(|own| own.stores.iter().any(|to| to.0 == quantity)), quantity)
    }

    /// How a quantity is declared; of several formulas, by the first.
    pub fn description(&self, quantity: QuantityId) -> Option<&Description> {
        if let Origin::Part { input } = self.quantities[quantity].origin
            && let InputKind::Job(inner) = &self.inputs[input].kind
        {
            return inner.description(self.quantities[quantity].within(inner)?);
        }
        let step = || self.steps.iter().find(|step| step.quantity == quantity).map(|step| &step.description);
        self.input_of(quantity).map(|input| &input.description).or_else(step)
    }

    /// Whether `other` has all that this procedure takes from the job that `input` holds.
    pub fn admit_part(&self, input: &Input, other: &Procedure) -> Result<(), Message> {
        let unit = |of: &Self, quantity| of.description(quantity).and_then(|own| own.unit.clone());
        for (id, quantity) in self.quantities.iter_enumerated() {
            let is_taken = matches!(quantity.origin, Origin::Part { input: own } if self.inputs[own].name == input.name)
                && (quantity.is_read || self.layout.prints(id));
            let fits = |own: QuantityId| {
                other.quantities[own].kind == quantity.kind && unit(other, own) == unit(self, id)
            };
            if is_taken && !quantity.within(other).is_some_and(fits) {
                return Err(job::part_unfit(
                    &other.identity.id,
                    &quantity.name[input.name.len() + 1..],
                    &self.identity.id,
                ));
            }
        }
        Ok(())
    }

    /// The input table that a level's rows come from.
    pub(crate) fn table_under(&self, level: LevelId) -> LevelId {
        match self.levels[level].kind {
            LevelKind::Group { table, .. } => table,
            LevelKind::Neighbours { group } => self.table_under(group),
            _ => level,
        }
    }

    /// Whether each row of `level` belongs to exactly one row of `above`.
    pub fn sees(&self, level: LevelId, above: LevelId) -> bool {
        above == JOB
            || above == level
            || matches!(self.levels[above].kind, LevelKind::Group { table, .. } if table == level)
    }

    /// Whether a formula on `level` can name the quantity. A group also sees the columns that define it.
    pub fn reaches(&self, level: LevelId, quantity: QuantityId) -> bool {
        self.sees(level, self.quantities[quantity].level)
            || matches!(&self.levels[level].kind, LevelKind::Group { keys, .. } if keys.contains(&quantity))
    }
}
