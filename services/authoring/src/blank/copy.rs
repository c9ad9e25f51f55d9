//! The text of a procedure or a fragment under a new id, with its comments and layout kept and its versions pinned.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use poverka_engine::procedure::{Identity, Role};
use poverka_engine::{Engine, is_path};
use poverka_foundation::yaml::{self, Kind, Node};
use poverka_foundation::{Errors, Source};

use super::{Files, comment, scalar};
use crate::file_of;

pub fn text(
    engine: &Engine,
    (source, origin): (&Arc<Source>, &Identity),
    id: &str,
    files: &Files,
) -> Result<String, Errors> {
    let mut errors = Errors::default();
    let root = yaml::parse(source, &mut errors);
    let root = errors.or(root)?;
    let mut edits: Vec<(Range<usize>, String)> = Vec::new();
    for (key, value) in [("id", id), ("version", "1.0.0")] {
        edits.extend(root.get(key).map(|node| (node.place.bytes.clone(), written_as(node, value))));
    }
    for name in procedures_named(&root) {
        edits.extend(
            engine
                .pin(name.key(), source)
                .map(|pinned| (name.place.bytes.clone(), written_as(name, &pinned))),
        );
    }
    let examples = root.get("examples").map_or(&[][..], Node::one_or_many);
    match file_of(source) {
        Some(file) => {
            let folder = file.parent().unwrap_or(Path::new(""));
            let mut paths: Vec<&Node> = examples.iter().collect();
            for example in examples {
                paths.extend(example.get("station"));
                paths.extend(
                    example
                        .get("inputs")
                        .into_iter()
                        .flat_map(scalars)
                        .filter(|own| folder.join(own.key()).is_file()),
                );
            }
            paths.extend(procedures_named(&root).into_iter().filter(|name| is_path(name.key())));
            for node in paths.into_iter().filter(|node| node.scalar().is_some()) {
                let moved = files.relative(&folder.join(node.key().replace('\\', "/")));
                edits.push((node.place.bytes.clone(), written_as(node, &moved)));
            }
        }
        // The examples of a built-in procedure are not inside the program.
        None => edits.extend(
            (root.get("examples").filter(|node| node.scalar().is_some()))
                .map(|node| (node.place.bytes.clone(), "[]".to_owned())),
        ),
    }
    edits.sort_by_key(|edit| std::cmp::Reverse(edit.0.start));
    // An alias has the place of its anchor.
    edits.dedup_by_key(|edit| edit.0.start);
    let mut text = source.text.clone();
    edits.into_iter().for_each(|(bytes, new)| text.replace_range(bytes, &new));
    let own_lines = text.split_inclusive('\n').filter(|line| !line.starts_with("# yaml-language-server:"));
    let origin = format!(
        "Копия {} {}.",
        if origin.role == Role::Fragment { "фрагмента" } else { "методики" },
        origin.pinned()
    );
    Ok(comment("", &origin) + &own_lines.collect::<String>())
}

/// In JSON a text needs its double quotes.
fn written_as(node: &Node, value: &str) -> String {
    let quoted = node.place.source.text[node.place.bytes.clone()].starts_with('"');
    if quoted { serde_json::Value::from(value).to_string() } else { scalar(value) }
}

fn scalars(node: &Node) -> Vec<&Node> {
    match &node.kind {
        Kind::Map(entries) => entries.iter().flat_map(|entry| scalars(&entry.1)).collect(),
        Kind::List(items) => items.iter().flat_map(scalars).collect(),
        Kind::Scalar(_) => vec![node],
        Kind::Null => Vec::new(),
    }
}

/// Its base, its fragments, and the procedures of its inner jobs.
fn procedures_named(root: &Node) -> Vec<&Node> {
    fn inner(node: &Node) -> Vec<&Node> {
        let Kind::Map(entries) = &node.kind else { return Vec::new() };
        node.get("procedure").into_iter().chain(entries.iter().flat_map(|entry| inner(&entry.1))).collect()
    }
    let named = ["extends", "use"].into_iter().filter_map(|key| root.get(key)).flat_map(Node::one_or_many);
    named.chain(["inputs", "override"].into_iter().filter_map(|key| root.get(key)).flat_map(inner)).collect()
}
