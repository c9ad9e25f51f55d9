//! What a job's reader and its conclusion demand, restated for a row of numbers.

use std::ops::RangeInclusive;

use poverka_foundation::number::Date;
use poverka_foundation::{Errors, Message, excerpt};

use super::{RowStatus, message};
use crate::message::{formula, job};
use crate::outcome::Verdict;
use crate::procedure::{
    Check, Input, InputKind, LevelId, Need, OnFailure, Procedure, QuantityId, Relation, VERDICT, read_cell,
};
use crate::value::{Texts, Type};

/// A date must have a year of four digits, as in a job.
const DAYS: RangeInclusive<f64> = -354_285.0..=2_932_896.0;

#[derive(Debug)]
pub struct Rules {
    pub texts: Texts,
    pub named_count: usize,
    /// The named inputs in their order, then the others that have a default.
    pub fields: Vec<Field>,
    /// Each input that can be needed, and the condition under which it is.
    pub needs: Vec<(QuantityId, Option<QuantityId>)>,
    /// What a failure means, whether the check applies, and its status.
    checks: Vec<(OnFailure, QuantityId, QuantityId)>,
    /// The numbers of the texts `pass` and `fail`.
    verdicts: [f64; 2],
}

/// An input, as a number.
#[derive(Debug)]
pub struct Field {
    input: usize,
    pub quantity: QuantityId,
    pub level: LevelId,
    pub default: f64,
    pub whole: bool,
    bounds: Vec<(Relation, f64)>,
    /// Every number here is within the bounds. One just outside may be too, as comparisons allow for noise.
    pub clear: RangeInclusive<f64>,
    /// Of a choice, or a yes or no: what each index stands for.
    pub meanings: Option<Vec<f64>>,
}

impl Rules {
    pub fn new(procedure: &Procedure, named: &[&str], errors: &mut Errors) -> Self {
        let mut texts = procedure.texts.clone();
        let mut chosen: Vec<usize> = Vec::new();
        for name in named {
            match input_named(procedure, name) {
                Ok(input) if chosen.contains(&input) => {
                    errors.list.push(poverka_tables::message::column_repeated(name).into())
                }
                Ok(input) => chosen.push(input),
                Err(error) => errors.list.push(error.into()),
            }
        }
        let unnamed = (0..procedure.inputs.len())
            .filter(|input| !chosen.contains(input) && procedure.inputs[*input].default.is_some());
        let fields = chosen
            .iter()
            .copied()
            .chain(unnamed)
            .map(|input| Field::new(procedure, input, &mut texts, errors))
            .collect();
        let need = |input: &Input| match input.need {
            Need::Always if input.default.is_none() => Some((input.quantity, None)),
            Need::When { condition, .. } => Some((input.quantity, Some(condition))),
            _ => None,
        };
        Self {
            named_count: named.len(),
            fields,
            needs: procedure.inputs.iter().filter_map(need).collect(),
            checks: procedure
                .checks
                .iter()
                .map(|check| (check.on_failure, check.applies, check.status))
                .collect(),
            verdicts: ["pass", "fail"].map(|word| f64::from(texts.intern(word))),
            texts,
        }
    }

    pub fn named<'a>(&self, procedure: &'a Procedure, index: usize) -> Option<&'a Input> {
        self.fields[..self.named_count].get(index).map(|field| &procedure.inputs[field.input])
    }

    pub fn choice(&self, procedure: &Procedure, input: usize, name: &str) -> Option<f64> {
        let InputKind::Choice(choices) = &self.named(procedure, input)?.kind else { return None };
        choices.iter().position(|choice| choice.name == name).map(|index| index as f64)
    }

    /// Stores each input or its default. `None` if one is not valid.
    pub fn load(&self, given: &[f64], mut store: impl FnMut(QuantityId, f64)) -> Option<()> {
        for (index, field) in self.fields.iter().enumerate() {
            store(field.quantity, field.accept(given.get(index).copied().unwrap_or(f64::NAN))?);
        }
        Some(())
    }

    #[inline]
    pub fn verdict(&self, text: f64) -> Verdict {
        match text {
            _ if text == self.verdicts[0] => Verdict::Pass,
            _ if text == self.verdicts[1] => Verdict::Fail,
            _ => Verdict::None,
        }
    }

    /// Concludes a row that ran without a fault.
    pub fn judge(&self, value: impl Fn(QuantityId) -> f64, mut warned: bool) -> RowStatus {
        let verdict = self.verdict(value(VERDICT));
        let missing = |&(input, when): &(QuantityId, Option<QuantityId>)| {
            value(input).is_nan() && when.is_none_or(|when| value(when) == 1.0)
        };
        let mut unusable = self.needs.iter().any(missing);
        for &(on_failure, applies, status) in &self.checks {
            match on_failure {
                OnFailure::Warn => warned |= value(status) == Check::FAILED,
                OnFailure::Refuse => unusable |= value(status) == Check::FAILED,
                OnFailure::Fail => {
                    unusable |= verdict != Verdict::Fail && value(applies) != 0.0 && value(status).is_nan()
                }
            }
        }
        if unusable { RowStatus::Unusable } else { RowStatus::Done { verdict, warned } }
    }
}

impl Field {
    fn new(procedure: &Procedure, index: usize, texts: &mut Texts, errors: &mut Errors) -> Self {
        let input = &procedure.inputs[index];
        let between = |low: f64, high: f64| vec![(Relation::AtLeast, low), (Relation::AtMost, high)];
        let one_of = |meanings: Vec<f64>| (true, between(0.0, meanings.len() as f64 - 1.0), Some(meanings));
        let (whole, bounds, meanings) = match &input.kind {
            InputKind::Number { whole, bounds } => (*whole, bounds.clone(), None),
            InputKind::Date => (true, between(*DAYS.start(), *DAYS.end()), None),
            InputKind::Boolean => one_of(vec![0.0, 1.0]),
            InputKind::Choice(choices) => {
                one_of(choices.iter().map(|choice| f64::from(texts.intern(&choice.name))).collect())
            }
            InputKind::Text { .. } | InputKind::Job(_) => one_of(Vec::new()),
        };
        let (mut low, mut high) = (f64::MIN, f64::MAX);
        for &(relation, limit) in &bounds {
            match relation {
                Relation::AtLeast => low = low.max(limit),
                Relation::Above => low = low.max((limit + limit.abs() * 1e-6).next_up()),
                Relation::AtMost => high = high.min(limit),
                Relation::Below => high = high.min((limit - limit.abs() * 1e-6).next_down()),
                Relation::Within => (low, high) = (low.max(-limit), high.min(limit)),
            }
        }
        let default = input.default.as_ref().and_then(|default| read_cell(input, default, texts, errors));
        let (quantity, level, default) = (input.quantity, input.level, default.unwrap_or(f64::NAN));
        Self { input: index, quantity, level, default, whole, bounds, clear: low..=high, meanings }
    }

    /// What the quantity holds when a job gives this value, if it is valid.
    pub fn accept(&self, value: f64) -> Option<f64> {
        if value.is_nan() {
            return Some(self.default);
        }
        let in_range = self.bounds.iter().all(|&(relation, limit)| relation.holds(value, limit));
        (value.is_finite() && in_range && (!self.whole || value.fract() == 0.0)).then_some(())?;
        self.meanings.as_ref().map_or(Some(value + 0.0), |meanings| meanings.get(value as usize).copied())
    }
}

fn input_named(procedure: &Procedure, name: &str) -> Result<usize, Message> {
    let known = || procedure.inputs.iter().map(|input| input.name.as_str());
    match known().position(|own| own == name) {
        Some(input) if matches!(procedure.inputs[input].kind, InputKind::Text { .. }) => {
            Err(message::batch_not_numeric(name))
        }
        Some(input) => Ok(input),
        None => Err(job::input_unknown(&excerpt(name), &procedure.identity.id).suggesting(name, known())),
    }
}

pub fn output(procedure: &Procedure, name: &str) -> Result<QuantityId, Message> {
    match procedure.quantity(name) {
        Some(quantity) if procedure.quantities[quantity].kind == Type::Text => {
            Err(message::batch_not_numeric(name))
        }
        Some(quantity) => Ok(quantity),
        None => Err(formula::name_unknown(&excerpt(name))
            .suggesting(name, procedure.names.keys().map(String::as_str))),
    }
}

/// The value as a job would write it. One that means nothing stays a number, for the job's reader to refuse.
pub fn spelled(input: &Input, value: f64) -> String {
    let whole = value.fract() == 0.0;
    let meaning = match &input.kind {
        InputKind::Choice(choices) if whole && value >= 0.0 => {
            choices.get(value as usize).map(|choice| choice.name.clone())
        }
        InputKind::Boolean if value == 0.0 || value == 1.0 => Some((value == 1.0).to_string()),
        InputKind::Date if whole && DAYS.contains(&value) => Date::from_days(value).map(Date::iso),
        _ => None,
    };
    meaning.unwrap_or_else(|| format!("{value:?}"))
}
