//! What we ship is plain YAML: `serde_yaml` reads it to the same tree as our own loader.

use std::fs;

use poverka_foundation::yaml::{self, Kind, Node};
use poverka_foundation::{Errors, Source};
use poverka_tests::tools::repository;
use serde_yaml::Value;

use crate::files;

/// Our scalars stay text, so each is compared under the type that `serde_yaml` gives it.
fn is_same(ours: &Node, theirs: &Value) -> bool {
    match (&ours.kind, theirs) {
        (Kind::Null, Value::Null) => true,
        (Kind::Scalar(text), Value::String(string)) => **text == **string,
        (Kind::Scalar(text), Value::Bool(flag)) => **text == flag.to_string(),
        (Kind::Scalar(text), Value::Number(number)) => {
            poverka_foundation::number::parse(text) == number.as_f64()
        }
        (Kind::List(items), Value::Sequence(others)) => {
            items.len() == others.len() && items.iter().zip(others).all(|(item, other)| is_same(item, other))
        }
        (Kind::Map(entries), Value::Mapping(others)) => {
            let is_same_entry = |((key, value), other): (&(Node, Node), (&Value, &Value))| {
                is_same(key, other.0) && is_same(value, other.1)
            };
            entries.len() == others.len() && entries.iter().zip(others).all(is_same_entry)
        }
        _ => false,
    }
}

fn agree(ours: &str, theirs: &str) -> bool {
    let ours = yaml::parse(&Source::new("test", ours), &mut Errors::default()).unwrap();
    serde_yaml::from_str(theirs).is_ok_and(|theirs| is_same(&ours, &theirs))
}

#[test]
fn serde_yaml_reads_every_shipped_file_to_the_same_tree() {
    let folders = ["procedures", "examples", "ffi/src", "station/deploy", "station/devices/maps"];
    let mut paths: Vec<_> =
        folders.iter().flat_map(|folder| files(&repository().join(folder), "yaml")).collect();
    assert!(paths.len() > 300, "{} files", paths.len());
    paths.retain(|path| {
        let text = fs::read_to_string(path).unwrap();
        !agree(&text, &text)
    });
    assert!(paths.is_empty(), "{paths:#?}");
}

#[test]
fn a_different_tree_is_noticed() {
    assert!(agree("{a: [1.50, true, ~, x]}", "{a: [1.5, true, null, 'x']}"));
    for other in [
        "{a: [1.51], b: x}",
        "{a: [1.5], b: y}",
        "{b: x, a: [1.5]}",
        "{a: [1.5, 2], b: x}",
        "{a: [1.5]}",
        "{a: 1.5, b: x}",
    ] {
        assert!(!agree("{a: [1.5], b: x}", other), "{other}");
    }
}
