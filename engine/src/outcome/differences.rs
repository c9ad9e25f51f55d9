//! Sets an outcome beside the figures that a file expects of it.

use std::collections::BTreeSet;

use poverka_foundation::yaml::{Kind, Node};
use serde_json::Value as Json;

use super::{CheckOutcome, Outcome};

pub(crate) struct Difference<'a> {
    pub name: String,
    pub expected: &'a Node,
    pub found: Json,
}

/// Where an outcome parts from the verdict, values, tables, statuses of checks and doubts that `expected` lists.
pub(crate) fn differences<'a>(expected: &'a Node, outcome: &Outcome, agreement: f64) -> Vec<Difference<'a>> {
    let mut result = outcome.to_json();
    let status =
        |check: &CheckOutcome| (outcome.procedure.checks[check.check].id.clone(), check.status.name().into());
    result["checks"] = Json::Object(outcome.checks.iter().map(status).collect());
    let mut found = Vec::new();
    if let Some(listed) = expected.get("doubts") {
        let raised = outcome.warnings.iter().filter_map(|warning| Some(warning.doubt.as_ref()?.id.as_str()));
        let raised: BTreeSet<&str> = raised.collect();
        if raised != listed.one_or_many().iter().map(Node::key).collect() {
            found.push(Difference {
                name: "doubts".to_owned(),
                expected: listed,
                found: Json::from_iter(raised),
            });
        }
    }
    for key in ["verdict", "values", "tables", "checks"] {
        // A stored result lists its checks in full, and those follow from its values.
        let stored = key == "checks" && expected.get("job").is_some();
        if let Some(node) = expected.get(key).filter(|_| !stored) {
            compare(key.to_owned(), node, &result[key], agreement, &mut found);
        }
    }
    found
}

fn compare<'a>(
    name: String,
    expected: &'a Node,
    found: &Json,
    agreement: f64,
    differences: &mut Vec<Difference<'a>>,
) {
    let same = match (&expected.kind, found) {
        (Kind::Map(entries), _) => {
            return entries.iter().for_each(|(key, value)| {
                compare(format!("{name}.{}", key.key()), value, &found[key.key()], agreement, differences);
            });
        }
        (Kind::List(rows), Json::Array(own)) if rows.len() == own.len() => {
            return rows.iter().zip(own).enumerate().for_each(|(index, (row, own))| {
                compare(format!("{name}[{}]", index + 1), row, own, agreement, differences);
            });
        }
        // A level on which nothing was computed is left out of the result.
        (Kind::List(rows), Json::Null) => {
            return rows.iter().enumerate().for_each(|(index, row)| {
                compare(format!("{name}[{}]", index + 1), row, found, agreement, differences)
            });
        }
        (Kind::Null, found) => found.is_null(),
        (Kind::Scalar(text), Json::Number(own)) => {
            let pair = poverka_foundation::number::parse(text).zip(own.as_f64());
            pair.is_some_and(|(number, own)| (number - own).abs() <= agreement * number.abs().max(1.0))
        }
        (Kind::Scalar(text), Json::String(own)) => **text == **own,
        (Kind::Scalar(text), Json::Bool(own)) => **text == own.to_string(),
        _ => false,
    };
    if !same {
        let found = found.as_array().map_or_else(|| found.clone(), |rows| rows.len().into());
        differences.push(Difference { name, expected, found });
    }
}
