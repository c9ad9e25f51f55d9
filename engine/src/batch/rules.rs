//! What a job's reader and its conclusion demand, restated for a row of numbers.

use super::{RowStatus, message};
use crate::diagnostic::Errors;
use crate::job::read_cell;
use crate::message::{Message, excerpt, formula, job};
use crate::number::Date;
use crate::outcome::Verdict;
use crate::procedure::{Check, Input, InputKind, Need, OnFailure, Procedure, QuantityId, Relation, VERDICT};
use crate::value::{Texts, Type};

/// A date must have a year of four digits, as in a job.
const DAYS: std::ops::RangeInclusive<f64> = -354_285.0..=2_932_896.0;

#[derive(Debug)]
pub struct Rules {
    pub texts: Texts,
    pub named_count: usize,
    /// The named inputs in their order, then the others that have a default.
    slots: Vec<Slot>,
    /// For each named input, its weight in a shape.
    weights: Option<Vec<u64>>,
    /// Each input that can be needed, and the condition under which it is.
    needs: Vec<(QuantityId, Option<QuantityId>)>,
    /// What a failure means, whether the check applies, and its status.
    checks: Vec<(OnFailure, QuantityId, QuantityId)>,
    /// The numbers of the texts `pass` and `fail`.
    verdicts: [f64; 2],
}

#[derive(Debug)]
struct Slot {
    input: usize,
    quantity: QuantityId,
    default: f64,
    form: Form,
}

#[derive(Debug)]
enum Form {
    /// A value strictly between the ends of `clear` is too far from the bounds to need comparing with them.
    Number { whole: bool, bounds: Vec<(Relation, f64)>, clear: (f64, f64) },
    /// What each index stands for.
    OneOf(Vec<f64>),
}

impl Rules {
    pub fn new(procedure: &Procedure, named: &[&str], errors: &mut Errors) -> Self {
        let mut texts = procedure.texts.clone();
        let mut chosen: Vec<usize> = Vec::new();
        for name in named {
            match input_named(procedure, name) {
                Ok(input) if chosen.contains(&input) => errors.list.push(job::column_repeated(name).into()),
                Ok(input) => chosen.push(input),
                Err(error) => errors.list.push(error.into()),
            }
        }
        let unnamed = (0..procedure.inputs.len())
            .filter(|input| !chosen.contains(input) && procedure.inputs[*input].default.is_some());
        let slots: Vec<Slot> = chosen
            .iter()
            .copied()
            .chain(unnamed)
            .map(|input| Slot::new(procedure, input, &mut texts, errors))
            .collect();
        let need = |input: &Input| match input.need {
            Need::Always if input.default.is_none() => Some((input.quantity, None)),
            Need::When { condition, .. } => Some((input.quantity, Some(condition))),
            _ => None,
        };
        let mut kinds = 1_u64;
        let weight = |slot: &Slot| {
            let choices = if let Form::OneOf(meanings) = &slot.form { meanings.len() as u32 } else { 0 };
            let weight = kinds;
            kinds = kinds.checked_mul(u64::from(choices.max(1)) + 1)?;
            Some(weight)
        };
        Self {
            weights: slots[..chosen.len()].iter().map(weight).collect(),
            named_count: named.len(),
            slots,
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
        self.slots[..self.named_count].get(index).map(|slot| &procedure.inputs[slot.input])
    }

    /// Tells apart rows that differ in which inputs they give, or in a choice. `None` if there are too
    /// many kinds, or a value is not valid.
    #[inline]
    pub fn shape(&self, inputs: &[f64]) -> Option<u64> {
        let (mut shape, mut valid) = (0, true);
        for ((&value, slot), weight) in inputs.iter().zip(&self.slots).zip(self.weights.as_ref()?) {
            let index = match &slot.form {
                _ if value.is_nan() => continue,
                Form::Number { .. } => {
                    valid &= slot.form.accept(value).is_some();
                    0
                }
                Form::OneOf(meanings) => {
                    let index = value as u32;
                    (f64::from(index) == value && (index as usize) < meanings.len()).then_some(index)?
                }
            };
            shape += weight * (1 + u64::from(index));
        }
        valid.then_some(shape)
    }

    /// The inputs that differ between rows of this one's shape: each one's place in the row, and its quantity.
    pub fn numbers(&self, inputs: &[f64]) -> impl Iterator<Item = (usize, QuantityId)> {
        let named = self.slots.iter().zip(inputs).enumerate();
        let given =
            named.filter(|(_, (slot, value))| matches!(slot.form, Form::Number { .. }) && !value.is_nan());
        given.map(|(index, (slot, _))| (index, slot.quantity))
    }

    /// Stores each input or its default, and says whether all were valid. One that is not is left absent.
    #[inline]
    pub fn load(&self, given: impl Fn(usize) -> f64, mut store: impl FnMut(QuantityId, f64)) -> bool {
        let mut valid = true;
        for (index, slot) in self.slots.iter().enumerate() {
            let value = if index < self.named_count { given(index) } else { f64::NAN };
            let accepted = if value.is_nan() { Some(slot.default) } else { slot.form.accept(value) };
            valid &= accepted.is_some();
            store(slot.quantity, accepted.unwrap_or(f64::NAN));
        }
        valid
    }

    /// Concludes a row that ran without a fault.
    #[inline]
    pub fn judge(&self, value: impl Fn(QuantityId) -> f64, mut warned: bool) -> RowStatus {
        let verdict = match value(VERDICT) {
            text if text == self.verdicts[0] => Verdict::Pass,
            text if text == self.verdicts[1] => Verdict::Fail,
            _ => Verdict::None,
        };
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

impl Slot {
    fn new(procedure: &Procedure, index: usize, texts: &mut Texts, errors: &mut Errors) -> Self {
        let input = &procedure.inputs[index];
        let form = match &input.kind {
            InputKind::Number { whole, bounds } => Form::number(*whole, bounds.clone()),
            InputKind::Date => {
                Form::number(true, vec![(Relation::AtLeast, *DAYS.start()), (Relation::AtMost, *DAYS.end())])
            }
            InputKind::Boolean => Form::OneOf(vec![0.0, 1.0]),
            InputKind::Choice(choices) => {
                Form::OneOf(choices.iter().map(|choice| f64::from(texts.intern(&choice.name))).collect())
            }
            InputKind::Text { .. } | InputKind::Job(_) => Form::OneOf(Vec::new()),
        };
        let default = input.default.as_ref().and_then(|default| read_cell(input, default, texts, errors));
        Self { input: index, quantity: input.quantity, default: default.unwrap_or(f64::NAN), form }
    }
}

impl Form {
    fn number(whole: bool, bounds: Vec<(Relation, f64)>) -> Self {
        let mut clear = if whole { (0.0, 0.0) } else { (f64::NEG_INFINITY, f64::INFINITY) };
        for &(relation, limit) in &bounds {
            match relation {
                Relation::AtLeast | Relation::Above => clear.0 = clear.0.max(limit + limit.abs() * 1e-6),
                _ => clear.1 = clear.1.min(limit - limit.abs() * 1e-6),
            }
        }
        Self::Number { whole, bounds, clear }
    }

    #[inline]
    fn accept(&self, value: f64) -> Option<f64> {
        match self {
            Self::Number { clear, .. } if clear.0 < value && value < clear.1 => Some(value + 0.0),
            Self::Number { whole, bounds, .. } => {
                let in_range = bounds.iter().all(|&(relation, limit)| relation.holds(value, limit));
                (value.is_finite() && in_range && (!whole || is_whole(value))).then_some(value + 0.0)
            }
            Self::OneOf(meanings) => {
                meanings.get(value as usize).filter(|_| value as usize as f64 == value).copied()
            }
        }
    }
}

/// Kept out of line, or its call to `trunc` is made for every number.
#[inline(never)]
fn is_whole(value: f64) -> bool {
    value.fract() == 0.0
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
