//! A built-in procedure can be read alone, and a site's extension of an earlier version goes on working.

use std::collections::BTreeSet;
use std::sync::Arc;

use poverka_authoring::diff;
use poverka_engine::procedure::{Procedure, Role};
use poverka_engine::{Engine, Outcome};
use poverka_foundation::yaml::{self, Kind, Node};
use poverka_foundation::{Errors, Source};
use poverka_procedures::BUILT_IN;
use serde_json::{Value as Json, json};

use crate::support::repository;

const FIRST: &str = "1.0.0";

fn has_key(node: &Node, key: &str) -> bool {
    match &node.kind {
        Kind::Map(entries) => entries.iter().any(|entry| entry.0.key() == key || has_key(&entry.1, key)),
        Kind::List(items) => items.iter().any(|item| has_key(item, key)),
        _ => false,
    }
}

fn tree(source: &Arc<Source>) -> Node {
    yaml::parse(source, &mut Errors::default()).unwrap()
}

#[test]
fn a_procedure_is_one_file_and_its_fragments_own_nothing_of_a_document() {
    let engine = poverka_procedures::engine().unwrap();
    for id in engine.procedure_ids() {
        let procedure = engine.procedure(id).unwrap();
        let root = tree(&procedure.source);
        assert!(
            root.get("extends").or(root.get("override")).is_none() && !procedure.purpose.is_guessed,
            "{id}"
        );
        let named: Vec<&str> =
            root.get("use").map_or(&[][..], Node::one_or_many).iter().map(Node::key).collect();
        let used = procedure.dependencies.iter().filter(|own| own.role != Role::Plugin);
        assert_eq!(Vec::from_iter(used.map(|own| own.pinned())), named, "{id}");
        for name in named {
            let root = engine.fragment(name).unwrap().unwrap().root;
            assert!(
                ["use", "override", "tables", "errata"].iter().all(|key| root.get(key).is_none()),
                "{name}"
            );
            assert!(!has_key(&root, "clause"), "{name}");
            let checks = root.get("checks").map_or(&[][..], Node::one_or_many);
            assert!(
                checks.iter().all(|check| check.get("on_failure").is_some_and(|own| own.key() != "fail")),
                "{name}"
            );
        }
        let warnings = engine.check(id).warnings;
        assert!(warnings.is_empty(), "{id}: {warnings:#?}");
    }
}

#[test]
fn inner_procedures_are_pinned() {
    for file in BUILT_IN.iter().filter(|file| file.version != FIRST) {
        for named in file.text.split("procedure: ").skip(1) {
            assert!(named.split([',', '}', '\n']).next().unwrap().contains('@'), "{}", file.id);
        }
    }
}

fn figures(outcome: &Outcome) -> Json {
    let result = outcome.to_json();
    let statuses =
        outcome.checks.iter().map(|own| (outcome.procedure.checks[own.check].id.clone(), own.status.name()));
    json!([result["verdict"], result["values"], result["tables"], statuses.collect::<Json>()])
}

/// An extension that touches every declaration of the first version by its name, and names its fragments again.
fn extension(engine: &Engine, first: &Procedure, base: &str) -> Arc<Procedure> {
    let noted =
        |names: Vec<&String>| Json::from_iter(names.into_iter().map(|name| (name, json!({"note": "своё"}))));
    let fragments = first.dependencies.iter().filter(|own| own.role == Role::Fragment);
    let text = json!({
        "id": "own", "version": "1.0.0", "extends": base,
        "use": Vec::from_iter(fragments.map(|own| &own.id)),
        "override": {
            "inputs": noted(first.inputs.iter().map(|own| &own.name).collect()),
            "steps": noted(first.steps.iter().map(|own| &first.quantities[own.quantity].name).collect()),
            "functions": noted(first.functions.iter().map(|own| &own.name).collect()),
            "tables": noted(first.tables.iter().map(|own| &own.name).collect()),
            "checks": noted(first.checks.iter().map(|own| &own.id).collect()),
        },
    });
    engine
        .compile(&Source::new("own.json", &text.to_string()))
        .unwrap_or_else(|errors| panic!("{base}: {errors}"))
}

#[test]
fn every_example_has_the_figures_of_the_first_version_and_so_has_an_extension() {
    let engine = poverka_procedures::engine().unwrap();
    for id in engine.procedure_ids() {
        let first = engine.procedure(&format!("{id}@{FIRST}")).unwrap();
        let own = extension(&engine, &first, id);
        let latest =
            engine.procedure(repository(&format!("procedures/{id}.yaml")).to_str().unwrap()).unwrap();
        for (name, outcome) in
            engine.run_examples(&latest).into_iter().filter_map(|run| Some((run.name, run.outcome?)))
        {
            let job = Source::new("job.json", &outcome.to_json()["job"].to_string());
            for other in [&first, &own] {
                let other = engine.run_with(other, &job).unwrap_or_else(|errors| panic!("{name}: {errors}"));
                assert_eq!(
                    figures(&other),
                    figures(&outcome),
                    "{name} by {}",
                    other.procedure.identity.pinned()
                );
            }
        }
    }
}

#[test]
fn the_forms_keep_the_blocks_that_extensions_name() {
    let engine = poverka_procedures::engine().unwrap();
    for id in engine.procedure_ids() {
        let changes =
            diff::compare(&engine, (&format!("{id}@{FIRST}"), false), Some(id), &[]).unwrap().to_json();
        let changes = changes["changes"].as_array().unwrap().iter();
        let lost: BTreeSet<String> = changes
            .filter(|own| own["section"] == "form" || own["change"] == "removed")
            .map(Json::to_string)
            .collect();
        assert!(lost.is_empty(), "{id}: {lost:#?}");
    }
}
