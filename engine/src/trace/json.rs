//! The stored form of an explanation. Keys are only ever added to it.

use serde_json::{Value as Json, json};

use super::{Explanation, Kind, TableUse};

/// Leaves out what is absent, empty or not so.
fn sparse(mut json: Json) -> Json {
    if let Json::Object(members) = &mut json {
        // Collected anew, so that the room of what is left out is freed.
        let kept = std::mem::take(members)
            .into_iter()
            .filter(|(key, value)| key == "value" && !value.is_null() || !is_void(value));
        *members = Vec::from_iter(kept).into_iter().collect();
    }
    json
}

fn is_void(value: &Json) -> bool {
    matches!(value, Json::Null | Json::Bool(false)) || value.as_array().is_some_and(Vec::is_empty)
}

fn table(used: &TableUse) -> Json {
    sparse(json!({
        "name": used.name, "clause": used.clause, "key": used.key,
        "rows": used.rows.iter().map(|(key, value)| json!({ "key": key, "value": value })).collect::<Json>(),
        "outside": used.outside, "note": used.note,
    }))
}

impl Explanation<'_> {
    /// Rows are counted from 1, as in a result.
    pub fn to_json(&self) -> Json {
        let description = &self.description;
        let kind = match self.kind {
            Kind::Input => "input",
            Kind::Step => "step",
            Kind::Check => "check",
            Kind::Part => "part",
        };
        let absent = (self.absent.as_ref())
            .map(|why| json!({ "code": why.code, "text": { "en": why.text.en, "ru": why.text.ru } }));
        let conditions =
            self.conditions.iter().map(|own| json!({ "substituted": own.substituted, "holds": own.holds }));
        let mut json = json!({
            "name": self.name, "kind": kind,
            "table": self.level, "row": self.level.map(|_| self.row + 1), "label": self.row_label,
            "excluded": self.excluded,
            "title": description.title, "symbol": description.symbol, "unit": description.unit,
            "value": self.value.map(|value| value.to_json()), "absent": absent,
            "clause": description.clause, "formula": self.formula, "substituted": self.substituted,
            "when": self.when, "conditions": conditions.collect::<Json>(), "note": description.note,
            "errata": self.errata.iter().map(|erratum| erratum.to_json()).collect::<Json>(),
            "lookups": self.tables.iter().map(table).collect::<Json>(), "kernels": self.kernels,
            "operands": [], "repeated": self.repeated,
        });
        // `json!` would copy the whole tree once for each generation.
        json["operands"] = self.operands.iter().map(Self::to_json).collect();
        sparse(json)
    }
}
