//! Gathers the declarations of a procedure and its fragments, and applies `override`.

use std::sync::Arc;

use super::{Identity, Role};
use crate::diagnostic::Errors;
use crate::engine::Engine;
use crate::message::{excerpt, procedure};
use crate::source::Source;
use crate::yaml::{self, Fields, Kind, Node};

const FORMAT: f64 = 1.0;
const MAX_NESTING: usize = 16;
const SHARED_KEYS: &[&str] = &[
    "format",
    "id",
    "version",
    "title",
    "use",
    "override",
    "rounding",
    "inputs",
    "levels",
    "tables",
    "functions",
    "steps",
    "checks",
    "errata",
    "header",
    "sections",
];
const PROCEDURE_KEYS: &[&str] = &["document", "judged_when", "protocol", "examples"];
pub const BLOCK_KEYS: [&str; 3] = ["each", "when", "after"];

pub type Entry = (Node, Node);

#[derive(Default)]
pub struct Declarations {
    /// Fragments first, and the procedure last.
    pub files: Vec<Identity>,
    pub rounding: Vec<Entry>,
    pub inputs: Vec<Entry>,
    pub levels: Vec<Entry>,
    pub tables: Vec<Entry>,
    pub functions: Vec<Entry>,
    /// Each block's own keys, and its steps.
    pub steps: Vec<(Node, Vec<Entry>)>,
    pub checks: Vec<Node>,
    pub errata: Vec<Node>,
    pub header: Vec<Entry>,
    pub sections: Vec<Entry>,
}

impl Declarations {
    /// Adds a file after its fragments. `None` means that some declarations could not be read at all.
    pub fn add(
        &mut self,
        source: &Arc<Source>,
        engine: &Engine,
        open: &mut Vec<String>,
        errors: &mut Errors,
    ) -> Option<Node> {
        let root = yaml::parse(source, errors)?;
        if let Some(node) = root.get("format")
            && node.number(errors)? != FORMAT
        {
            return errors.fail(&node.place, procedure::procedure_format(node.key(), &FORMAT));
        }
        let (role, own_keys) =
            if open.is_empty() { (Role::Procedure, PROCEDURE_KEYS) } else { (Role::Fragment, &[][..]) };
        let fields = root.fields(&[SHARED_KEYS, own_keys], errors);
        open.push(source.sha256.clone());
        let missing = fields
            .one_or_many("use")
            .iter()
            .filter(|name| self.add_fragment(name, engine, open, errors).is_none());
        let complete = missing.count() == 0;
        open.pop();
        self.files.push(identity(&fields, role, source, errors));
        complete.then_some(())?;
        self.apply_overrides(&fields, errors);
        self.append(&fields, errors);
        Some(root)
    }

    fn add_fragment(
        &mut self,
        name: &Node,
        engine: &Engine,
        open: &mut Vec<String>,
        errors: &mut Errors,
    ) -> Option<()> {
        let id = name.text(errors)?;
        let source =
            engine.find(id, Some(&name.place.source)).map_err(|error| errors.add(&name.place, error)).ok()?;
        if open.contains(&source.sha256) || open.len() > MAX_NESTING {
            return errors.fail(&name.place, procedure::procedure_circular(id));
        }
        if !self.files.iter().any(|file| file.sha256.as_ref() == Some(&source.sha256)) {
            self.add(&source, engine, open, errors)?;
        }
        Some(())
    }

    fn append(&mut self, fields: &Fields<'_>, errors: &mut Errors) {
        for (name, body) in fields.entries("inputs", errors) {
            let same_table =
                |entry: &&mut Entry| entry.0.key() == name.key() && entry.1.get("columns").is_some();
            match (self.inputs.iter_mut().find(same_table), body.get("columns")) {
                (Some((_, table)), Some(columns)) => {
                    let mut all =
                        table.get("columns").map_or(Vec::new(), |earlier| earlier.entries(errors).to_vec());
                    all.extend_from_slice(columns.entries(errors));
                    merge(table, body, errors);
                    if let Some(merged) = columns_of(table) {
                        *merged = all;
                    }
                }
                _ => self.inputs.push((name.clone(), body.clone())),
            }
        }
        for (key, entries) in [
            ("rounding", &mut self.rounding),
            ("levels", &mut self.levels),
            ("tables", &mut self.tables),
            ("functions", &mut self.functions),
            ("header", &mut self.header),
            ("sections", &mut self.sections),
        ] {
            entries.extend_from_slice(fields.entries(key, errors));
        }
        for block in fields.list("steps", errors) {
            let steps = block.entries(errors).iter().filter(|entry| !BLOCK_KEYS.contains(&entry.0.key()));
            self.steps.push((block.clone(), steps.cloned().collect()));
        }
        self.checks.extend_from_slice(fields.list("checks", errors));
        self.errata.extend_from_slice(fields.list("errata", errors));
    }

    fn apply_overrides(&mut self, fields: &Fields<'_>, errors: &mut Errors) {
        const SECTIONS: &[&str] = &["inputs", "tables", "functions", "steps", "checks"];
        let Some(overrides) = fields.get("override") else { return };
        let overrides = overrides.fields(&[SECTIONS], errors);
        for section in SECTIONS {
            for (name, change) in overrides.entries(section, errors) {
                let targets = self.bodies(section, name.key());
                if targets.is_empty() {
                    errors.add(&name.place, procedure::override_unknown(name.key(), section));
                }
                targets.into_iter().for_each(|target| merge(target, change, errors));
            }
        }
    }

    /// Every declaration of a name: a step may have several.
    fn bodies(&mut self, section: &str, name: &str) -> Vec<&mut Node> {
        let entries: Vec<&mut Entry> = match section {
            "checks" => {
                return self
                    .checks
                    .iter_mut()
                    .filter(|check| check.get("id").is_some_and(|id| id.key() == name))
                    .collect();
            }
            "inputs" if self.inputs.iter().any(|entry| entry.0.key() == name) => {
                self.inputs.iter_mut().collect()
            }
            "inputs" => {
                self.inputs.iter_mut().filter_map(|entry| columns_of(&mut entry.1)).flatten().collect()
            }
            "tables" => self.tables.iter_mut().collect(),
            "functions" => self.functions.iter_mut().collect(),
            _ => self.steps.iter_mut().flat_map(|block| &mut block.1).collect(),
        };
        entries.into_iter().filter(|entry| entry.0.key() == name).map(|entry| &mut entry.1).collect()
    }
}

fn columns_of(table: &mut Node) -> Option<&mut Vec<Entry>> {
    let Kind::Map(entries) = &mut table.kind else { return None };
    match &mut entries.iter_mut().find(|entry| entry.0.key() == "columns")?.1.kind {
        Kind::Map(columns) => Some(columns),
        _ => None,
    }
}

/// Each key of `change` replaces the key of that name, and an empty one removes it. A table's `rows`
/// change one by one in the same way.
fn merge(target: &mut Node, change: &Node, errors: &mut Errors) {
    let mut entries = target.entries(errors).to_vec();
    for (key, value) in change.entries(errors) {
        let earlier =
            entries.iter().position(|entry| entry.0.key() == key.key()).map(|index| entries.remove(index).1);
        match (key.key(), earlier, &value.kind) {
            (_, _, Kind::Null) => {}
            ("rows", Some(mut rows @ Node { kind: Kind::Map(_), .. }), Kind::Map(_)) => {
                merge(&mut rows, value, errors);
                if let Kind::Map(rows) = &mut rows.kind {
                    let key = |row: &Entry| crate::number::parse(row.0.key()).unwrap_or(0.0);
                    rows.sort_by(|first, second| key(first).total_cmp(&key(second)));
                }
                entries.push((key.clone(), rows));
            }
            _ => entries.push((key.clone(), value.clone())),
        }
    }
    target.kind = Kind::Map(entries);
}

fn identity(fields: &Fields<'_>, role: Role, source: &Source, errors: &mut Errors) -> Identity {
    let id = fields.required_text("id", errors).unwrap_or_default();
    let version = fields.required_text("version", errors);
    if let (Some(version), Some(node)) = (&version, fields.get("version"))
        && !(version.split('.').count() == 3 && version.split('.').all(|part| part.parse::<u32>().is_ok()))
    {
        errors.add(&node.place, procedure::version_invalid(&excerpt(version)));
    }
    Identity::new(role, &id, &version.unwrap_or_default(), Some(source.sha256.clone()))
}
