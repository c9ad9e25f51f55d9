//! Finds where a procedure departs from the one that it extends.

use poverka_foundation::yaml::{Fields, Kind, Node};
use poverka_foundation::{Errors, on_one_line};

use super::assemble::BLOCK_KEYS;
use crate::procedure::{Change, Departure};

impl Change {
    pub(super) fn of(change: &Node) -> Self {
        let key = |(key, value): &(Node, Node)| {
            // A clause such as 9.4 only looks like a fraction.
            let said = || if key.key() == "clause" { value.key().to_owned() } else { one_line(value) };
            (key.key().to_owned(), (!value.is_null()).then(said))
        };
        Self::Keys(change.entries(&mut Errors::default()).iter().map(key).collect())
    }
}

fn one_line(node: &Node) -> String {
    match &node.kind {
        Kind::Null => "—".to_owned(),
        Kind::Scalar(text) if poverka_foundation::number::parse(text).is_some() => text.replace('.', ","),
        Kind::Scalar(text) => on_one_line(text),
        Kind::List(items) => format!("({})", items.iter().map(one_line).collect::<Vec<_>>().join("; ")),
        Kind::Map(entries) => {
            let pairs = entries.iter().map(|(key, value)| format!("{} → {}", one_line(key), one_line(value)));
            pairs.collect::<Vec<_>>().join("; ")
        }
    }
}

impl Departure {
    pub(super) fn new(section: &str, name: &str, body: &Node, change: Change) -> Self {
        let title = body.get("title").filter(|_| section != "protocol").map(one_line);
        Self { section: section.to_owned(), name: name.to_owned(), title, change }
    }

    /// What a file declares beside its overrides. Its mistakes are reported where it is read in earnest.
    pub(super) fn additions(fields: &Fields<'_>) -> Vec<Self> {
        let (mut found, unheard) = (Vec::new(), &mut Errors::default());
        let mut add = |section: &str, name: &str, body: &Node| {
            found.push(Self::new(section, name, body, Change::Added(body.get("formula").map(one_line))))
        };
        fields.one_or_many("use").iter().for_each(|name| add("use", name.key(), name));
        for section in ["inputs", "levels", "tables", "functions", "rounding", "sections"] {
            for (name, body) in fields.entries(section, unheard) {
                match body.get("columns").filter(|_| section == "inputs") {
                    Some(columns) => columns
                        .entries(unheard)
                        .iter()
                        .for_each(|(name, body)| add(section, name.key(), body)),
                    None => add(section, name.key(), body),
                }
            }
        }
        for block in fields.list("steps", unheard) {
            let steps = block.entries(unheard).iter().filter(|entry| !BLOCK_KEYS.contains(&entry.0.key()));
            steps.for_each(|(name, body)| add("steps", name.key(), body));
        }
        for section in ["checks", "doubts"] {
            for check in fields.list(section, unheard) {
                add(section, check.get("id").map_or("", Node::key), check);
            }
        }
        for section in ["judged_when", "protocol"] {
            fields.get(section).into_iter().for_each(|body| add(section, "", body));
        }
        found
    }
}
