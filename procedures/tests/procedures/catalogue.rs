//! Generates `docs/procedures.md` from the procedures, and holds the committed page to it.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::{env, fs};

use poverka_authoring::wording;
use poverka_engine::procedure::{Description, Erratum, JOB, LevelId, LevelKind, Need, Procedure, Role};

use crate::support::repository;

const INTRODUCTION: &str = "# Procedures

This page is generated from the YAML under [`procedures/`](../procedures). After changing a procedure, rewrite it with
`POVERKA_UPDATE_DOCS=1 cargo test -p poverka-procedures catalogue`.

For each procedure it lists the inputs, maps the document's clauses and numbered formulas to steps and checks, lists
its [doubts](doubts.md), and gives the errata: places where the document is misprinted and another reading is used. Notes record the choices made
where the document is silent. Titles and notes are in Russian, as in the procedures.
";

fn cell(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").replace('|', "\\|")
}

fn code(text: &str) -> String {
    if text.is_empty() { String::new() } else { format!("`{}`", cell(text)) }
}

fn table(page: &mut String, headings: &[&str], rows: Vec<Vec<String>>) {
    if !rows.is_empty() {
        writeln!(page, "\n| {} |\n|{}", headings.join(" | "), "---|".repeat(headings.len())).unwrap();
        rows.iter().for_each(|row| writeln!(page, "| {} |", row.join(" | ")).unwrap());
    }
}

fn plain(text: &Option<String>) -> String {
    cell(text.as_deref().unwrap_or("")).replace('*', "\\*")
}

fn meaning(described: &Description) -> String {
    let named: Vec<String> =
        [&described.title, &described.unit].into_iter().filter(|part| part.is_some()).map(plain).collect();
    [named.join(", "), plain(&described.note)]
        .into_iter()
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(". ")
}

fn on_level(procedure: &Procedure, level: LevelId, name: &str) -> String {
    code(&if level == JOB { name.to_owned() } else { format!("{}: {name}", procedure.levels[level].name) })
}

fn needed(need: &Need) -> String {
    match need {
        Need::Always => "always".to_owned(),
        Need::Optional => "optional".to_owned(),
        Need::When { text, .. } => code(text),
    }
}

fn inputs(procedure: &Procedure) -> Vec<Vec<String>> {
    let tables = procedure.levels.iter().filter_map(|level| match &level.kind {
        LevelKind::Table { need, .. } => {
            Some(vec![code(&level.name), plain(&level.title), "table".to_owned(), needed(need)])
        }
        _ => None,
    });
    let mut inputs: Vec<_> = procedure.inputs.iter().collect();
    inputs.sort_by_key(|input| input.level);
    let values = inputs.into_iter().map(|input| {
        let kind = cell(&wording::kind(&input.kind).en);
        let need = input
            .default_text()
            .map_or_else(|| needed(&input.need), |default| format!("default {}", code(default)));
        vec![on_level(procedure, input.level, &input.name), meaning(&input.description), kind, need]
    });
    tables.chain(values).collect()
}

fn steps(procedure: &Procedure) -> Vec<Vec<String>> {
    let steps = procedure.steps.iter().map(|step| {
        let quantity = &procedure.quantities[step.quantity];
        let name = on_level(procedure, quantity.level, &quantity.name);
        vec![
            plain(&step.description.clause),
            name,
            code(&step.formula()),
            code(&step.conditions().join("; ")),
            meaning(&step.description),
        ]
    });
    let functions = procedure.functions.iter().map(|function| {
        let name = code(&format!("{}({})", function.name, function.parameters.join(", ")));
        vec![
            plain(&function.description.clause),
            name,
            code(&function.formula()),
            String::new(),
            meaning(&function.description),
        ]
    });
    let tables = procedure.tables.iter().map(|table| {
        vec![
            plain(&table.description.clause),
            code(&table.name),
            "lookup table".to_owned(),
            String::new(),
            meaning(&table.description),
        ]
    });
    steps.chain(functions).chain(tables).collect()
}

fn checks(procedure: &Procedure) -> Vec<Vec<String>> {
    let rows = procedure.checks.iter().map(|check| {
        vec![
            plain(&check.description.clause),
            on_level(procedure, check.level, &check.id),
            code(&wording::requirement(check)),
            wording::effect(check).en,
            meaning(&check.description),
        ]
    });
    rows.collect()
}

fn doubts(procedure: &Procedure) -> Vec<Vec<String>> {
    let rows = procedure.doubts.list.iter().map(|doubt| {
        let check = &doubt.check;
        let private = doubt.with.iter().map(|(name, formula)| format!("{name} = {formula}"));
        vec![
            on_level(procedure, check.level, &doubt.id),
            code(&Vec::from_iter([wording::requirement(check)].into_iter().chain(private)).join("; ")),
            code(&check.condition().unwrap_or_default()),
            meaning(&check.description),
            cell(&doubt.source),
        ]
    });
    rows.collect()
}

fn errata(procedure: &Procedure) -> Vec<Vec<String>> {
    let row = |own: &Erratum| vec![cell(&own.clause), code(&own.printed), code(&own.used), cell(&own.why)];
    wording::errata(procedure).into_iter().map(row).collect()
}

fn procedures() -> Vec<std::sync::Arc<Procedure>> {
    let engine = poverka_procedures::engine().unwrap();
    engine.procedure_ids().map(|id| engine.procedure(id).unwrap()).collect()
}

#[test]
fn the_committed_page_is_current() {
    let (procedures, mut page) = (procedures(), INTRODUCTION.to_owned());
    let contents = procedures.iter().map(|procedure| {
        let id = &procedure.identity.id;
        vec![
            format!("[{id}](#{})", id.replace(['/', '.'], "")),
            cell(&procedure.document),
            cell(&procedure.title),
        ]
    });
    table(&mut page, &["Procedure", "Document", "Subject"], contents.collect());
    for procedure in &procedures {
        let fragments = procedure.dependencies.iter().filter(|part| part.role == Role::Fragment);
        let fragments: Vec<String> = fragments.map(|fragment| code(&fragment.id)).collect();
        let (id, version) = (&procedure.identity.id, &procedure.identity.version);
        writeln!(
            page,
            "\n## {id}\n\n{}. {}. Version {version}; uses {}.",
            procedure.document,
            procedure.title,
            fragments.join(", ")
        )
        .unwrap();
        table(&mut page, &["Input", "Meaning", "Kind", "Needed"], inputs(procedure));
        table(&mut page, &["Clause", "Step", "Formula", "When", "Meaning"], steps(procedure));
        table(&mut page, &["Clause", "Check", "Requirement", "Otherwise", "Meaning"], checks(procedure));
        table(&mut page, &["Doubt", "Usual", "When", "Meaning", "Source"], doubts(procedure));
        table(&mut page, &["Erratum", "Printed", "Used", "Why"], errata(procedure));
    }
    let path = repository("docs/procedures.md");
    if env::var_os("POVERKA_UPDATE_DOCS").is_some() {
        fs::write(&path, &page).unwrap();
    }
    assert!(
        fs::read_to_string(path).unwrap() == page,
        "docs/procedures.md is stale; run this test with POVERKA_UPDATE_DOCS=1"
    );
}

/// The counts are the last formula numbers of each document and appendix, and of the manual's steps.
#[test]
fn every_numbered_formula_has_a_step_or_a_check() {
    let procedures = procedures();
    let numbered: [(&str, &[(&str, usize)]); 7] = [
        ("mp-1744/", &[("(", 27), ("(В.", 9), ("(Г.", 2)]),
        ("mp-1704875/", &[("(", 38), ("(Б.", 7), ("(В.", 4), ("(Г.", 2), ("(Е.", 3)]),
        ("mp-2602/", &[("(", 42), ("(Б.", 2), ("(Б.1-", 2), ("(Б.2-", 2)]),
        ("mp-2112/", &[("(", 14)]),
        ("petrolsoft/net-mass", &[("шаг ", 3)]),
        ("petrolsoft/mass-meter", &[("шаг ", 11)]),
        ("petrolsoft/volume-meter", &[("шаг ", 27)]),
    ];
    for (document, series) in numbered {
        let own = procedures.iter().filter(|procedure| procedure.identity.id.starts_with(document));
        let described = own.flat_map(|own| {
            own.steps
                .iter()
                .map(|step| &step.description)
                .chain(own.checks.iter().map(|check| &check.description))
        });
        let clauses: BTreeSet<&str> = described.filter_map(|described| described.clause.as_deref()).collect();
        for &(prefix, last) in series {
            let cited = |number: &usize| {
                clauses.iter().any(|clause| {
                    *clause == format!("{prefix}{number}") || clause.contains(&format!("{prefix}{number})"))
                })
            };
            let missing: Vec<usize> = (1..=last).filter(|number| !cited(number)).collect();
            assert!(missing.is_empty(), "{document} {prefix}{missing:?}");
        }
    }
}
