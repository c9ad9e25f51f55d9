//! Puts a clash of units into words.

use poverka_foundation::number::{Precision, Rounded};
use poverka_foundation::{Message, Text, excerpt};

use super::estimate::Clash;
use super::measure::{Factor, Measure, Misfit, Nature};
use super::numbers::is_same;

/// Names for a unit that a formula arrives at.
const USUAL: &str = "1 % ‰ млн⁻¹ мг г кг т дм³ м³ мм м мм² м² с мин ч сут Па кПа бар МПа кг/с кг/мин кг/ч т/с \
    т/мин т/ч т/сут дм³/с м³/с м³/мин м³/ч м³/сут кг/м³ г/см³ имп/кг имп/т имп/дм³ имп/м³";

messages! {
    formula_dimension(what, found, against, wanted, factor)
        "{what} is {found}, but {against} {wanted}: a factor {factor} is missing"
        "{what} — {found}, а {against} — {wanted}: недостаёт множителя {factor}"
        hint "compare the formula and its operands' units with the document; if a number in it has a unit, make it a step with that unit, or give a reason under `empirical`"
        "сверьте формулу и единицы её величин с документом; если у числа в формуле есть единица, вынесите его в шаг с этой единицей или укажите причину в «empirical»";
    formula_scale(what, found, against, wanted, factor)
        "{what} is {found}, but {against} {wanted}: a factor of {factor} is missing"
        "{what} — {found}, а {against} — {wanted}: недостаёт множителя {factor}"
        hint "check the formula's numbers and powers, and its operands' units; if all are right, give a reason under `empirical`"
        "проверьте числа и степени в формуле и единицы её величин; если всё верно, укажите причину в «empirical»";
    formula_temperature_zero(what, found, against, wanted)
        "{what} is {found}, but {against} {wanted}: their zeros are 273.15 apart"
        "{what} — {found}, а {against} — {wanted}: нули этих шкал отличаются на 273,15"
        hint "add or subtract 273.15; if this is a difference of temperatures, say so in its title"
        "прибавьте или вычтите 273,15; если это разность температур, скажите об этом в названии";
}

/// The two things whose units are set side by side.
#[derive(Clone, Copy)]
pub enum Sides<'a> {
    Declared,
    Terms,
    Compared,
    Branches,
    Quotient,
    Limit,
    /// A function, and its parameter.
    Argument(&'a str, &'a str),
}

impl Sides<'_> {
    fn words(self) -> (Text, Text) {
        let [what, against] = match self {
            Self::Declared => {
                [("the formula's result", "результат формулы"), ("it is declared", "объявленная величина")]
            }
            Self::Terms => [("one term", "одно слагаемое"), ("the other is", "другое")],
            Self::Compared => {
                [("one compared value", "одна из сравниваемых величин"), ("the other is", "другая")]
            }
            Self::Branches => [("one branch of `if`", "одна ветвь «if»"), ("the other is", "другая")],
            Self::Quotient => [("the divisor", "делитель"), ("the dividend is", "делимое")],
            Self::Limit => [("the limit", "норма"), ("the checked value is", "проверяемая величина")],
            Self::Argument(function, parameter) => {
                let what =
                    Text::new(format!("the argument of `{function}`"), format!("аргумент «{function}»"));
                let against = Text::new(format!("its `{parameter}` is"), format!("параметр «{parameter}»"));
                return (what, against);
            }
        };
        (Text::new(what.0, what.1), Text::new(against.0, against.1))
    }
}

impl Clash {
    pub fn message(&self, sides: Sides<'_>) -> Message {
        let (what, against) = sides.words();
        match self {
            Self::Zeros { found, wanted } => {
                let [found, wanted] =
                    [found, wanted].map(|&zero| in_unit(if zero == 0.0 { "К" } else { "°C" }));
                formula_temperature_zero(&what, &found, &against, &wanted)
            }
            Self::Units { found, wanted, misfit: Misfit::Dimension } => {
                let factor = in_unit(&spelled(&wanted.over(found).factors));
                let [found, wanted] = [found, wanted].map(|own| named(own, own.converting));
                formula_dimension(&what, &found, &against, &wanted, &factor)
            }
            Self::Units { found, wanted, misfit: Misfit::Scale(scale) } => {
                let found = named(found, scale.meant() * wanted.converting);
                let wanted = named(wanted, wanted.converting);
                formula_scale(&what, &found, &against, &wanted, &number(scale.due / scale.meant()))
            }
        }
    }
}

fn number(value: f64) -> Text {
    let inverse = libm::round(1.0 / value);
    if inverse > 1.0 && is_same(inverse * value, 1.0) && !super::numbers::is_power_of_ten(value) {
        return Text::new(format!("1/{inverse}"), format!("1/{inverse}"));
    }
    Text::number(Rounded::new(value, Precision::Digits(6)).value())
}

fn in_unit(name: &str) -> Text {
    match name {
        "1" => Text::new("a pure number", "безразмерная величина"),
        _ => Text::new(format!("in {name}"), format!("в {name}")),
    }
}

/// The unit that a measure comes to once it is multiplied by `conversion`.
fn named(measure: &Measure, conversion: f64) -> Text {
    let own = spelled(&measure.factors);
    let is_it = |name: &&str| {
        let ratio = measure.over(&Measure::of_unit(name));
        !ratio.has_dimension() && !ratio.has(Nature::Label) && is_same(ratio.size, conversion)
    };
    let is_plain = is_same(conversion, 1.0);
    match USUAL.split(' ').find(is_it) {
        _ if is_plain && measure.factors.len() < 3 => in_unit(&own),
        Some(usual) => in_unit(usual),
        None if is_plain => in_unit(&own),
        None => {
            let (Text { en, ru }, own) =
                (number(1.0 / conversion), if own == "1" { String::new() } else { format!(" {own}") });
            Text::new(format!("in units of {en}{own}"), format!("в единицах {ru}{own}"))
        }
    }
}

fn spelled(factors: &[Factor]) -> String {
    let side = |sign: f64| -> Vec<String> {
        let shown = factors.iter().filter(|own| matches!(own.nature, Nature::Known | Nature::Label));
        shown
            .filter(|own| own.power * sign > 0.0)
            .map(|own| raised(&excerpt(&own.name), own.power.abs()))
            .collect()
    };
    let (over, under) = (side(1.0), side(-1.0));
    let over = if over.is_empty() { "1".to_owned() } else { over.join("·") };
    match &under[..] {
        [] => over,
        [one] => format!("{over}/{one}"),
        _ => format!("{over}/({})", under.join("·")),
    }
}

fn raised(name: &str, power: f64) -> String {
    let base = if name.ends_with(['²', '³', '¹']) { format!("({name})") } else { name.to_owned() };
    match Rounded::new(power, Precision::Decimals(2)).value() {
        1.0 => name.to_owned(),
        0.5 => format!("√{base}"),
        2.0 => format!("{base}²"),
        3.0 => format!("{base}³"),
        other => format!("{base}^{other}"),
    }
}
