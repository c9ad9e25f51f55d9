//! JSON Schemas (draft 7), by which an editor completes and checks files. The engine has the last word.

mod job;
mod procedure;

use serde_json::{Value as Json, json};

pub use self::job::{of_jobs, of_stations};
pub use self::procedure::of_procedures;

/// A number that YAML leaves a text: with a decimal comma, or spaces between thousands.
const WRITTEN_NUMBER: &str =
    "^\\s*[-+−]?([0-9][0-9 \u{a0}\u{202f}\u{2009}]*([.,][0-9]*)?|[.,][0-9]+)([eE][-+−]?[0-9]+)?\\s*$";

/// Whatever YAML makes of an unquoted text, the engine reads it as written.
fn text() -> Json {
    json!({"type": ["string", "number", "boolean", "null"]})
}

fn described(description: &str, schema: Json) -> Json {
    let mut whole = json!({"description": description});
    // Draft 7 ignores whatever stands beside a reference.
    let schema = if schema.get("$ref").is_some() { json!({"allOf": [schema]}) } else { schema };
    merge(&mut whole, schema);
    whole
}

fn merge(target: &mut Json, more: Json) {
    if let (Json::Object(target), Json::Object(more)) = (target, more) {
        target.extend(more);
    }
}

/// A mapping with these keys and no other; left blank, it is an empty one.
fn closed(properties: Json) -> Json {
    json!({"type": ["object", "null"], "properties": properties, "additionalProperties": false})
}

fn document(title: &str, mut body: Json) -> Json {
    body["type"] = "object".into();
    let mut schema = json!({"$schema": "http://json-schema.org/draft-07/schema#", "title": title});
    merge(&mut schema, body);
    schema
}
