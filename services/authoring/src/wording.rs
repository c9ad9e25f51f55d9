//! Declarations in words, the same in a listing, a blank job, a schema and the catalogue.

use std::cmp::Ordering;

use poverka_engine::procedure::{
    Check, Description, Doubt, Erratum, Giver, Holder, Input, InputKind, LevelId, LevelKind, Meaning, Need,
    OnFailure, Procedure, QuantityId, Relation, Slip, Suspect, condition_in_russian,
};
use poverka_foundation::number::{Precision, shortest};
use poverka_foundation::{Language, Text, printable};

/// What may be written for an input.
pub fn kind(kind: &InputKind) -> Text {
    match kind {
        InputKind::Number { whole, bounds } => {
            let bounds =
                bounds.iter().map(|(relation, limit)| relation.sign().to_owned() + &shortest(*limit));
            let (en, ru) =
                if *whole { ("integer", "целое число") } else { ("number", "число") };
            let russian = bounds.clone().collect::<Vec<_>>().join(" и ").replace('.', ",");
            Text::new(
                bounds.fold(en.to_owned(), |text, bound| format!("{text}, {bound}")),
                format!("{ru} {russian}").trim_end(),
            )
        }
        InputKind::Boolean => Text::new("yes or no", "да или нет"),
        InputKind::Text { .. } => Text::new("text", "текст"),
        InputKind::Date => Text::new("date", "дата, ДД.ММ.ГГГГ"),
        InputKind::Choice(choices) => {
            let names: Vec<&str> = choices.iter().map(|choice| choice.name.as_str()).collect();
            Text::new(format!("`{}`", names.join("`, `")), names.join(", "))
        }
        InputKind::Job(inner) => {
            let id = &inner.identity.id;
            Text::new(format!("job or result of `{id}`"), format!("задание или результат по методике {id}"))
        }
    }
}

/// The value and its limits, or the condition.
pub fn requirement(check: &Check) -> String {
    let limits = check.limits.iter().map(|limit| format!(" {}{}", limit.relation.sign(), limit.formula()));
    limits.fold(check.formula(), |text, limit| text + &limit)
}

/// What a check does when it is not met.
pub fn effect(check: &Check) -> Text {
    match check.on_failure {
        OnFailure::Fail if check.stops => {
            Text::new("fails and stops", "результат отрицательный, расчёт дальше не идёт")
        }
        OnFailure::Fail => Text::new("fails", "результат отрицательный"),
        OnFailure::Warn => Text::new("warns", "замечание в протоколе"),
        OnFailure::Refuse => Text::new("refuses the job", "задание не принимается"),
    }
}

/// Those of the steps and those of the whole document, each once.
pub fn errata(procedure: &Procedure) -> Vec<&Erratum> {
    let mut errata = Vec::new();
    for erratum in procedure.steps.iter().flat_map(|step| &step.errata).chain(&procedure.errata) {
        errata.extend((!errata.contains(&erratum)).then_some(erratum));
    }
    errata
}

pub(crate) fn pick<'a>(language: Language, english: &'a str, russian: &'a str) -> &'a str {
    if language == Language::Russian { russian } else { english }
}

pub(crate) fn inputs_on(procedure: &Procedure, level: LevelId) -> impl Iterator<Item = &Input> {
    procedure.inputs.iter().filter(move |input| input.level == level)
}

/// The levels that a job gives as tables.
pub(crate) fn input_tables(procedure: &Procedure) -> impl Iterator<Item = (LevelId, &Need)> {
    procedure.levels.iter_enumerated().filter_map(|(id, level)| match &level.kind {
        LevelKind::Table { need, .. } => Some((id, need)),
        _ => None,
    })
}

pub(crate) fn is_required(input: &Input) -> bool {
    input.need == Need::Always && input.default_text().is_none()
}

/// Title, symbol and unit, as far as they are declared.
pub(crate) fn caption(described: &Description) -> String {
    let symbol = described.symbol.as_ref().map(|symbol| symbol.replace(['{', '}'], ""));
    let named: Vec<&str> = [&described.title, &symbol].into_iter().flatten().map(String::as_str).collect();
    joined([named.join(" ").as_str(), described.unit.as_deref().unwrap_or("")], ", ")
}

pub(crate) fn joined<'a>(parts: impl IntoIterator<Item = &'a str>, between: &str) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(between)
}

pub(crate) fn precision(precision: Precision) -> Text {
    match precision {
        Precision::Digits(count) => {
            Text::new(format!("significant digits: {count}"), format!("значащих цифр: {count}"))
        }
        Precision::Decimals(count) => {
            Text::new(format!("decimals: {count}"), format!("знаков после запятой: {count}"))
        }
    }
}

pub(crate) fn need(procedure: &Procedure, need: &Need, default: Option<&str>) -> Text {
    match (need, default) {
        (_, Some(default)) => Text::new(format!("by default {default}"), {
            let russian = [("true", "да"), ("false", "нет")].into_iter().find(|word| word.0 == default);
            format!("по умолчанию {}", russian.map_or(default, |word| word.1))
        }),
        (Need::Always, _) => Text::new("required", "обязательно"),
        (Need::Optional, _) => Text::new("optional", "необязательно"),
        (Need::When { text, .. }, _) => Text::new(
            format!("needed if {text}"),
            format!("нужно, если {}", condition_in_russian(procedure, text)),
        ),
    }
}

/// When an input is needed and what it takes, then its choices and its note, a line each.
pub(crate) fn guidance(procedure: &Procedure, input: &Input, language: Language) -> Vec<String> {
    let need = need(procedure, &input.need, input.default_text());
    let mut lines = match &input.kind {
        InputKind::Choice(choices) => {
            let choices = choices.iter().map(|choice| {
                format!("  {}", joined([choice.name.as_str(), choice.title.as_deref().unwrap_or("")], " — "))
            });
            let lead = format!("{}; {}", need.get(language), pick(language, "one of:", "одно из:"));
            [lead].into_iter().chain(choices).collect()
        }
        other => vec![format!("{}; {}", need.get(language), kind(other).get(language))],
    };
    lines.extend(input.description.note.clone());
    lines
}

/// The order of the paper: numbered clauses, then appendices and tables, then what has no clause.
pub(crate) fn by_clause(first: Option<&str>, second: Option<&str>) -> Ordering {
    let key = |clause: &str| -> Vec<(String, u64)> {
        let letters: Vec<char> = clause.chars().collect();
        let runs = letters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
        runs.map(String::from_iter)
            .map(|run| run.parse().map_or((run, 0), |own| (String::new(), own)))
            .collect()
    };
    (first.is_none(), first.map(key)).cmp(&(second.is_none(), second.map(key)))
}

/// Lines of at most 110 characters that each start with `indent`, with nothing that a terminal would obey.
pub(crate) fn wrapped(indent: &str, text: &str) -> String {
    let hanging = format!("{indent}  ");
    let options = textwrap::Options::new(110)
        .initial_indent(indent)
        .subsequent_indent(&hanging)
        .break_words(false)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(&printable(text), options).iter().map(|line| line.trim_end().to_owned() + "\n").collect()
}

/// The key under which a check writes a limit.
pub(crate) fn limit_key(relation: Relation) -> &'static str {
    match relation {
        Relation::AtLeast => "at_least",
        Relation::Above => "above",
        Relation::AtMost => "at_most",
        Relation::Below => "below",
        Relation::Within => "within",
    }
}

/// Title and unit, for where the name stands beside them.
pub(crate) fn title_and_unit(described: &Description) -> String {
    joined([&described.title, &described.unit].into_iter().flatten().map(String::as_str), ", ")
}

/// What the procedure declares under `gives`: each meaning, and the values that hold it.
pub fn gives(procedure: &Procedure) -> Vec<(&'static str, String)> {
    let name = |quantity: QuantityId| &procedure.quantities[quantity].name;
    let spelt = |giver: &Giver| match (&giver.holder, &giver.when) {
        (Holder::Header(field), _) => format!("header.{field}"),
        (&Holder::Value(own), None) => name(own).clone(),
        (&Holder::Value(own), Some((input, choice))) => {
            format!("{} ({} = {choice})", name(own), name(*input))
        }
    };
    let declared = procedure.purpose.gives.iter().filter(|_| !procedure.purpose.is_guessed);
    let of_meaning = |(word, meaning): (&'static str, Meaning)| {
        let holders: Vec<String> = declared.clone().filter(|own| own.meaning == meaning).map(spelt).collect();
        (!holders.is_empty()).then(|| (word, holders.join(", ")))
    };
    Meaning::WORDS.into_iter().filter_map(of_meaning).collect()
}

/// What a doubt has beside its check: each key with its English and Russian label, and its value on one line.
pub fn doubt_facts(procedure: &Procedure, doubt: &Doubt) -> [([&'static str; 3], String); 7] {
    let about = |about: &[Suspect]| Vec::from_iter(about.iter().map(|own| own.name(procedure))).join(", ");
    let slip = |slip: &Slip| {
        let say = poverka_foundation::on_one_line(&slip.say);
        joined([slip.when.as_deref().unwrap_or(""), &about(&slip.about), &say], " → ")
    };
    let private = doubt.with.iter().map(|(name, formula)| format!("{name} = {formula}"));
    [
        (["about", "points at", "указывает на"], about(&doubt.about)),
        (
            ["excluded", "on excluded rows", "по исключённым строкам"],
            if doubt.of_excluded { "true" } else { "" }.into(),
        ),
        (["when", "if", "при условии"], doubt.check.condition().unwrap_or_default()),
        (["unless", "not told beside", "не сообщается вместе с"], doubt.unless.join(", ")),
        (["with", "where", "где"], Vec::from_iter(private).join("; ")),
        (
            ["likely", "likely slip", "вероятная описка"],
            Vec::from_iter(doubt.likely.iter().map(slip)).join("; "),
        ),
        (["source", "source", "основание"], poverka_foundation::on_one_line(&doubt.source)),
    ]
}
