//! What a procedure declares once its base, fragments and overrides are applied, under the language's own keys.

use poverka_engine::procedure::{
    Check, Description, Doubt, Input, InputKind, JOB, Level, LevelId, LevelKind, LookupTable, Matching, Need,
    OnFailure, Procedure, QuantityId, Relation, Step,
};
use poverka_foundation::number::{Precision, shortest};

use super::form;
use crate::wording::{self, joined};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Section {
    Procedure,
    Inputs,
    Formulas,
    Checks,
    Doubts,
    Tables,
    Rounding,
    Errata,
    Form,
}

#[derive(Clone, Debug)]
pub struct Item {
    pub section: Section,
    pub name: String,
    pub title: Option<String>,
    pub clause: Option<String>,
    pub facts: Vec<(String, String)>,
}

impl Item {
    pub fn new(section: Section, name: &str) -> Self {
        Self { section, name: name.to_owned(), title: None, clause: None, facts: Vec::new() }
    }

    /// An empty value is a key that is not written.
    pub fn with(mut self, key: &str, value: impl AsRef<str>) -> Self {
        let value = value.as_ref();
        self.facts.extend((!value.is_empty()).then(|| (key.to_owned(), value.to_owned())));
        self
    }

    fn with_optional(self, key: &str, value: Option<impl AsRef<str>>) -> Self {
        self.with(key, value.as_ref().map_or("", AsRef::as_ref))
    }

    fn with_flag(self, key: &str, set: bool) -> Self {
        self.with_optional(key, set.then_some("true"))
    }

    fn with_level(self, procedure: &Procedure, level: LevelId) -> Self {
        self.with_optional("each", (level != JOB).then(|| &procedure.levels[level].name))
    }

    fn with_need(self, need: &Need) -> Self {
        match need {
            Need::When { text, .. } => self.with("when", text),
            _ => self.with_flag("optional", *need == Need::Optional),
        }
    }

    /// The item with its wording, and its rounding as an item of its own.
    fn described(self, described: &Description) -> Vec<Self> {
        let Description { title, symbol, precision, clause, note, empirical, .. } = described;
        let unit = &described.written_unit().map(str::to_owned);
        let named = Self { title: title.clone(), clause: clause.clone(), ..self };
        let rounding = precision.map(|precision| {
            let (key, count) = match precision {
                Precision::Digits(count) => ("digits", count),
                Precision::Decimals(count) => ("decimals", count),
            };
            Self { section: Section::Rounding, facts: Vec::new(), ..named.clone() }
                .with(key, count.to_string())
        });
        let texts = [
            ("title", title),
            ("symbol", symbol),
            ("unit", unit),
            ("clause", clause),
            ("note", note),
            ("empirical", empirical),
        ];
        let item = texts.into_iter().fold(named, |item, (key, text)| item.with_optional(key, text.as_ref()));
        [item].into_iter().chain(rounding).collect()
    }

    pub fn fact(&self, key: &str) -> Option<&str> {
        self.facts.iter().find(|fact| fact.0 == key).map(|fact| fact.1.as_str())
    }
}

/// The id and the version are left out: they name a procedure, and change nothing in it.
pub fn items(procedure: &Procedure) -> Vec<Item> {
    let whole = Item::new(Section::Procedure, "")
        .with("document", &procedure.document)
        .with("title", &procedure.title)
        .with_optional("judged_when", procedure.judged_when());
    let purpose = Some(&procedure.purpose).filter(|purpose| !purpose.is_guessed);
    let whole = whole
        .with_optional("kind", purpose.map(|own| own.kind.name()))
        .with_optional("meter", purpose.and_then(|own| own.meter).map(|meter| meter.name()));
    let gives = wording::gives(procedure).into_iter();
    let mut items =
        vec![gives.fold(whole, |item, (meaning, holders)| item.with(&format!("gives.{meaning}"), holders))];
    items.extend(procedure.levels.iter().skip(1).map(|own| level(procedure, own)));
    items.extend(procedure.inputs.iter().flat_map(|own| input(procedure, own)));
    items.extend(procedure.steps.iter().flat_map(|own| step(procedure, own)));
    items.extend(procedure.functions.iter().flat_map(|own| {
        Item::new(Section::Formulas, &format!("{}()", own.name))
            .with("of", own.parameters.join(", "))
            .with("formula", own.formula())
            .described(&own.description)
    }));
    items.extend(procedure.checks.iter().flat_map(|own| check(procedure, own)));
    items.extend(procedure.doubts.list.iter().flat_map(|own| doubt(procedure, own)));
    items.extend(procedure.tables.iter().flat_map(|own| table(procedure, own)));
    items.extend(wording::errata(procedure).into_iter().map(|own| {
        let item = Item::new(Section::Errata, &own.clause);
        item.with("printed", &own.printed).with("used", &own.used).with("why", &own.why)
    }));
    let header = procedure.layout.header.iter();
    items.push(header.fold(Item::new(Section::Form, "header"), |item, own| item.with(&own.name, &own.title)));
    items
}

fn level(procedure: &Procedure, level: &Level) -> Item {
    let name = |quantity: &QuantityId| procedure.quantities[*quantity].name.as_str();
    let item = Item { title: level.title.clone(), ..Item::new(Section::Inputs, &level.name) }
        .with_optional("title", level.title.as_ref())
        .with_optional("label", level.label.as_ref().map(|label| form::template(procedure, label)));
    match &level.kind {
        LevelKind::Job => item,
        LevelKind::Table { need, exclude } => {
            item.with("type", "table").with_need(need).with_optional("exclude", exclude.as_ref().map(name))
        }
        LevelKind::Group { table, keys } => {
            item.with("group", &procedure.levels[*table].name).with("by", joined(keys.iter().map(name), ", "))
        }
        LevelKind::Neighbours { group } => item.with("neighbours", &procedure.levels[*group].name),
    }
}

fn input(procedure: &Procedure, input: &Input) -> Vec<Item> {
    let item = Item::new(Section::Inputs, &input.name).with_level(procedure, input.level);
    let item = match &input.kind {
        InputKind::Number { whole, bounds } => {
            let item = item.with("type", if *whole { "integer" } else { "number" });
            bounds.iter().fold(item, |item, (relation, limit)| {
                let key = match relation {
                    Relation::AtLeast => "min",
                    Relation::AtMost => "max",
                    other => wording::limit_key(*other),
                };
                item.with(key, shortest(*limit))
            })
        }
        InputKind::Boolean => item.with("type", "boolean"),
        InputKind::Text { uppercase } => item.with("type", "text").with_flag("uppercase", *uppercase),
        InputKind::Date => item.with("type", "date"),
        InputKind::Choice(choices) => choices.iter().fold(item, |item, choice| {
            item.with(&format!("one_of.{}", choice.name), choice.title.as_ref().unwrap_or(&choice.name))
        }),
        InputKind::Job(inner) => item
            .with("type", "job")
            .with("procedure", &inner.identity.id)
            .with_flag("any_of_kind", input.any_of_kind),
    };
    let unit_by = input
        .unit_by
        .as_ref()
        .map(|by| format!("{}: {}", procedure.inputs[by.input].name, by.units.join(", ")));
    let item = item.with_optional("unit_by", unit_by.as_deref());
    item.with_need(&input.need).with_optional("default", input.default_text()).described(&input.description)
}

fn step(procedure: &Procedure, step: &Step) -> Vec<Item> {
    let quantity = &procedure.quantities[step.quantity];
    Item::new(Section::Formulas, &quantity.name)
        .with("formula", step.formula())
        .with_level(procedure, quantity.level)
        .with("when", step.conditions().join("; "))
        .with("after", step.after().join(", "))
        .described(&step.description)
}

fn check(procedure: &Procedure, check: &Check) -> Vec<Item> {
    let item = Item::new(Section::Checks, &check.id)
        .with(if check.limits.is_empty() { "holds" } else { "value" }, check.formula());
    let on_failure = match check.on_failure {
        OnFailure::Fail => "fail",
        OnFailure::Warn => "warn",
        OnFailure::Refuse => "refuse",
    };
    (check.limits.iter())
        .fold(item, |item, limit| item.with(wording::limit_key(limit.relation), limit.formula()))
        .with_level(procedure, check.level)
        .with_optional("when", check.condition())
        .with("needs", check.needs().join(", "))
        .with("on_failure", on_failure)
        .with_flag("stops", check.stops)
        .with_optional("advice", check.advice.as_ref())
        .described(&check.description)
}

fn doubt(procedure: &Procedure, doubt: &Doubt) -> Vec<Item> {
    let check = &doubt.check;
    let limits = check.limits.iter().map(|limit| (wording::limit_key(limit.relation), limit.formula()));
    let facts = wording::doubt_facts(procedure, doubt).map(|([key, ..], text)| (key, text));
    let item = Item::new(Section::Doubts, &doubt.id)
        .with(if check.limits.is_empty() { "holds" } else { "value" }, check.formula())
        .with_level(procedure, check.level);
    limits.chain(facts).fold(item, |item, (key, text)| item.with(key, text)).described(&check.description)
}

fn table(procedure: &Procedure, table: &LookupTable) -> Vec<Item> {
    let listing = table.listing(procedure);
    let (matching, keys) = match table.matching {
        Matching::Exact => ("exact", 1),
        Matching::Interpolate => ("interpolate", 1),
        Matching::Range => ("range", 2),
    };
    let item = Item::new(Section::Tables, &table.name)
        .with("match", matching)
        .with("key", listing.heading[..keys].join("…"))
        .with("columns", table.columns.join(", "));
    let item = listing.rows.iter().fold(item, |item, row| {
        let cells = row[keys..].iter().map(|cell| if cell.is_empty() { "~" } else { cell });
        item.with(&format!("rows[{}]", row[..keys].join("…")), joined(cells, ", "))
    });
    listing.ends.iter().fold(item, |item, (end, rule)| item.with(end, rule)).described(&table.description)
}
