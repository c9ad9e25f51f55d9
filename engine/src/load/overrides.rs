//! Applies `override`: what a file changes in the declarations that it builds on.

use poverka_foundation::yaml::{Fields, Kind, Node};
use poverka_foundation::{Errors, Message, Text, excerpt, on_one_line};

use super::assemble::{Declarations, Entry};
use super::checks::LIMITS;
use super::form::BLOCKS;
use crate::formula::is_name;
use crate::message::procedure;
use crate::procedure::{Change, Departure};

const SECTIONS: &[&str] =
    &["inputs", "levels", "tables", "functions", "steps", "checks", "doubts", "protocol"];
const REMOVE: &str = "remove";
/// Giving the first key takes away an inherited second, which could not stand beside it.
const DISPLACES: [(&str, &str); 10] = [
    ("formula", "erratum"),
    ("formula", "empirical"),
    ("default", "optional"),
    ("default", "when"),
    ("digits", "decimals"),
    ("decimals", "digits"),
    ("min", "above"),
    ("max", "below"),
    ("above", "min"),
    ("below", "max"),
];

impl Declarations {
    /// `extends` says that the changes depart from a whole procedure, and are to be shown as such.
    pub(super) fn apply_overrides(&mut self, fields: &Fields<'_>, extends: bool, errors: &mut Errors) {
        let Some(overrides) = fields.get("override") else { return };
        let overrides = overrides.fields(&[SECTIONS], errors);
        for &section in SECTIONS {
            for (name, change) in overrides.entries(section, errors) {
                let Some(before) = self.apply(section, name, change, errors).filter(|_| extends) else {
                    continue;
                };
                self.note_override(section, name.key(), &before, change);
                let removed = change.scalar() == Some(REMOVE);
                let what = if removed { Change::Removed } else { Change::of(change) };
                self.departures.push(Departure::new(section, name.key(), &before, what));
                if removed && section == "steps" {
                    self.removed_steps.push((name.clone(), before.clone()));
                }
                let rows = change.get("rows").map_or(&[][..], |rows| rows.entries(&mut Errors::default()));
                for (key, _) in rows.iter().filter(|row| !row.1.is_null()) {
                    self.changed_rows.push((name.clone(), key.clone()));
                }
                for (key, _) in LIMITS.iter().filter(|_| section == "checks") {
                    if let (Some(old), Some(new)) = (before.get(key), change.get(key))
                        && is_name(old.key())
                        && old.key() != new.key()
                    {
                        self.former_limits.push((old.key().to_owned(), new.clone()));
                    }
                }
            }
        }
    }

    /// A step that is declared anew keeps the look of the one removed, for the form prints it in the same place.
    pub(super) fn with_former_look(&self, (name, body): &Entry) -> Entry {
        let former = self.removed_steps.iter().rfind(|former| former.0.key() == name.key());
        let (Some((_, former)), Kind::Map(_)) = (former, &body.kind) else {
            return (name.clone(), body.clone());
        };
        let mut look = former.entries(&mut Errors::default()).to_vec();
        look.retain(|entry| ["title", "symbol", "unit", "digits", "decimals"].contains(&entry.0.key()));
        let mut described = Node { kind: Kind::Map(look), place: body.place.clone() };
        merge(&mut described, body, &mut Errors::default());
        (name.clone(), described)
    }

    /// Gives the declaration as it was.
    fn apply(&mut self, section: &str, name: &Node, change: &Node, errors: &mut Errors) -> Option<Node> {
        let removed = change.scalar() == Some(REMOVE);
        if !removed && !matches!(change.kind, Kind::Map(_)) {
            return errors.fail(&name.place, procedure::override_shapeless(&excerpt(name.key())));
        }
        // A column of an input table is named as any other input is.
        let is_column = section == "inputs" && self.inputs.iter().all(|input| input.0.key() != name.key());
        let mut known: Vec<String> = self.declared(section).into_iter().map(|own| own.0).collect();
        let (mut targets, others): (Vec<_>, Vec<_>) =
            self.declared(if is_column { "columns" } else { section }).into_iter().partition(|(own, _)| {
                if section == "protocol" { begins(own, name.key()) } else { own == name.key() }
            });
        let Some(before) = targets.first().map(|target| target.1.clone()) else {
            let unknown = procedure::override_unknown(&excerpt(name.key()), section);
            known.extend(others.into_iter().map(|other| other.0));
            if section == "protocol" {
                return errors.fail(&name.place, with_blocks_alike(unknown, name.key(), &known));
            }
            return errors
                .fail(&name.place, unknown.suggesting(name.key(), known.iter().map(String::as_str)));
        };
        if targets.len() > 1 && section == "protocol" {
            let texts = quoted(targets.iter().map(|target| &target.0));
            return errors
                .fail(&name.place, procedure::override_blocks(&excerpt(name.key()), &targets.len(), &texts));
        }
        if targets.len() > 1 && section == "steps" && change.get("formula").is_some() {
            return errors.fail(&name.place, procedure::override_formulas(name.key(), &targets.len()));
        }
        for (_, target) in &mut targets {
            if removed {
                target.kind = Kind::Scalar(REMOVED.into());
            } else {
                merge(target, change, errors);
            }
        }
        if removed {
            self.sweep();
        }
        Some(before)
    }

    /// Every declaration of a section, by name; a step may have several. A block of the form goes by its text.
    fn declared(&mut self, section: &str) -> Vec<(String, &mut Node)> {
        fn named((name, body): &mut Entry) -> (String, &mut Node) {
            (name.key().to_owned(), body)
        }
        let text_of = |node: &Node, keys: &[&str]| {
            let value = keys.iter().find_map(|key| node.get(key)).map_or(&[][..], Node::one_or_many);
            value.first().map_or("", Node::key).to_owned()
        };
        match section {
            "inputs" => self.inputs.iter_mut().map(named).collect(),
            "columns" => self
                .inputs
                .iter_mut()
                .filter_map(|entry| columns_of(&mut entry.1))
                .flatten()
                .map(named)
                .collect(),
            "levels" => self.levels.iter_mut().map(named).collect(),
            "tables" => self.tables.iter_mut().map(named).collect(),
            "functions" => self.functions.iter_mut().map(named).collect(),
            "steps" => self.steps.iter_mut().flat_map(|block| &mut block.1).map(named).collect(),
            "checks" => self.checks.iter_mut().map(|check| (text_of(check, &["id"]), check)).collect(),
            "doubts" => self.doubts.iter_mut().map(|doubt| (text_of(doubt, &["id"]), doubt)).collect(),
            _ => self.forms().flatten().map(|block| (text_of(block, BLOCKS), block)).collect(),
        }
    }

    /// The blocks of the form and of each section.
    fn forms(&mut self) -> impl Iterator<Item = &mut Vec<Node>> {
        let lists = self.protocol.iter_mut().chain(self.sections.iter_mut().map(|section| &mut section.1));
        lists.filter_map(|list| match &mut list.kind {
            Kind::List(blocks) => Some(blocks),
            _ => None,
        })
    }

    fn sweep(&mut self) {
        let kept = |node: &Node| node.scalar() != Some(REMOVED);
        let columns = self.inputs.iter_mut().filter_map(|entry| columns_of(&mut entry.1));
        let steps = self.steps.iter_mut().map(|block| &mut block.1);
        columns.chain(steps).for_each(|entries| entries.retain(|entry| kept(&entry.1)));
        for entries in [&mut self.inputs, &mut self.levels, &mut self.tables, &mut self.functions] {
            entries.retain(|entry| kept(&entry.1));
        }
        self.checks.retain(kept);
        self.doubts.retain(kept);
        self.forms().for_each(|blocks| blocks.retain(kept));
    }
}

/// Marks a declaration until it is swept away. No file can hold this text.
const REMOVED: &str = "\0";

fn quoted<'a>(texts: impl Iterator<Item = &'a String>) -> String {
    texts.take(6).map(|text| format!("«{}»", excerpt(&on_one_line(text)))).collect::<Vec<_>>().join("; ")
}

/// Names the blocks that begin so in another case, or with other punctuation.
fn with_blocks_alike(unknown: Message, start: &str, blocks: &[String]) -> Message {
    let plain = |text: &str| text.to_lowercase().replace(|letter: char| !letter.is_alphanumeric(), " ");
    let mut alike: Vec<&String> =
        blocks.iter().filter(|block| begins(&plain(block), &plain(start))).collect();
    alike.sort_unstable();
    alike.dedup();
    let texts = quoted(alike.into_iter());
    let hint = Text::new(
        format!("quote the first words exactly, from one of: {texts}"),
        format!("приведите первые слова точно, как в одном из блоков: {texts}"),
    );
    if texts.is_empty() { unknown } else { Message { hint: Some(hint), ..unknown } }
}

/// By whole words, so that «Таблица 1» is not the start of «Таблица 10».
fn begins(text: &str, start: &str) -> bool {
    let mut words = text.split_whitespace();
    !start.trim().is_empty() && start.split_whitespace().all(|word| words.next() == Some(word))
}

pub(super) fn columns_of(table: &mut Node) -> Option<&mut Vec<Entry>> {
    let Kind::Map(entries) = &mut table.kind else { return None };
    match &mut entries.iter_mut().find(|entry| entry.0.key() == "columns")?.1.kind {
        Kind::Map(columns) => Some(columns),
        _ => None,
    }
}

/// Each key of `change` replaces the key of that name, and `~` removes it. A table's `rows`
/// change one by one in the same way.
pub(super) fn merge(target: &mut Node, change: &Node, errors: &mut Errors) {
    let mut entries = target.entries(errors).to_vec();
    let displaced = |key: &str| DISPLACES.iter().any(|pair| pair.1 == key && change.get(pair.0).is_some());
    entries.retain(|entry| !displaced(entry.0.key()));
    for (key, value) in change.entries(errors) {
        let index = entries.iter().position(|entry| same_key(entry.0.key(), key.key()));
        let earlier = index.map(|index| entries.remove(index).1);
        let merged = match (key.key(), earlier, &value.kind) {
            // A value that was forgotten must not take a limit away.
            (name, _, Kind::Null) if !is_written(value) => {
                errors.add(&key.place, procedure::override_blank(&excerpt(name)));
                continue;
            }
            (_, _, Kind::Null) => continue,
            ("rows", Some(mut rows @ Node { kind: Kind::Map(_), .. }), Kind::Map(_)) => {
                merge(&mut rows, value, errors);
                if let Kind::Map(rows) = &mut rows.kind {
                    let key = |row: &Entry| poverka_foundation::number::parse(row.0.key()).unwrap_or(0.0);
                    rows.sort_by(|first, second| key(first).total_cmp(&key(second)));
                }
                rows
            }
            _ => value.clone(),
        };
        entries.insert(index.unwrap_or(entries.len()), (key.clone(), merged));
    }
    target.kind = Kind::Map(entries);
}

/// `1.0` and `1` are one row of a table.
fn same_key(first: &str, second: &str) -> bool {
    first == second
        || poverka_foundation::number::parse(first)
            .is_some_and(|number| poverka_foundation::number::parse(second) == Some(number))
}

fn is_written(null: &Node) -> bool {
    matches!(null.place.text(), "~" | "null" | "Null" | "NULL")
}
