//! What two procedures declare differently.

use poverka_engine::procedure::{InputKind, Procedure};
use poverka_foundation::number;
use similar::{Algorithm, DiffTag};

use super::facts::{Item, Section, items};
use super::{form, paired};

/// Keys whose spacing and spelling of numbers mean nothing.
const FORMULA_KEYS: [&str; 11] = [
    "formula",
    "when",
    "judged_when",
    "value",
    "holds",
    "at_least",
    "above",
    "at_most",
    "below",
    "within",
    "otherwise",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Added,
    Removed,
    Changed,
}

#[derive(Debug)]
pub struct Change {
    /// The inputs that lead to the procedure of an inner job; empty for the procedure itself.
    pub part: Vec<String>,
    pub item: Item,
    pub kind: Kind,
    pub keys: Vec<Key>,
}

#[derive(Debug)]
pub struct Key {
    pub key: String,
    pub old: Option<String>,
    pub new: Option<String>,
}

pub fn changes(old: &Procedure, new: &Procedure) -> Vec<Change> {
    let (before, after) = (items(old), items(new));
    // A step may have several formulas, and a clause several errata, in any order.
    let likenesses: [fn(&Item, &Item) -> bool; 3] = [
        |a, b| namesakes(a, b) && a.facts == b.facts,
        |a, b| namesakes(a, b) && a.fact("when") == b.fact("when"),
        namesakes,
    ];
    let pairs = paired(&before, &after, &likenesses);
    let mut changes: Vec<Change> = pairs.into_iter().filter_map(|(old, new)| change(old, new)).collect();
    // The rounding of what came or went is no news.
    let whole: Vec<(String, Kind)> = (changes.iter())
        .filter(|own| own.kind != Kind::Changed && own.item.section != Section::Rounding)
        .map(|own| (own.item.name.clone(), own.kind))
        .collect();
    changes.retain(|own| {
        own.item.section != Section::Rounding || !whole.contains(&(own.item.name.clone(), own.kind))
    });
    changes.extend(form_change(old, new));
    changes.sort_by_key(|change| change.item.section);
    for input in &new.inputs {
        let earlier = old.inputs.iter().find(|own| own.name == input.name).map(|own| &own.kind);
        if let (Some(InputKind::Job(old)), InputKind::Job(new)) = (earlier, &input.kind) {
            changes.extend(self::changes(old, new).into_iter().map(|mut inner| {
                inner.part.insert(0, input.name.clone());
                inner
            }));
        }
    }
    changes
}

fn namesakes(first: &Item, second: &Item) -> bool {
    (first.section, &first.name) == (second.section, &second.name)
}

fn change(old: Option<&Item>, new: Option<&Item>) -> Option<Change> {
    let [before, after] = [old, new].map(|item| item.map_or(&[][..], |item| &item.facts));
    let keys = paired(before, after, &[|a, b| a.0 == b.0]).into_iter().filter_map(|(old, new)| {
        let same = old.zip(new).is_some_and(|(old, new)| {
            old.1 == new.1 || (FORMULA_KEYS.contains(&old.0.as_str()) && tokens(&old.1) == tokens(&new.1))
        });
        let key = new.or(old).filter(|_| !same)?.0.clone();
        Some(Key { key, old: old.map(|fact| fact.1.clone()), new: new.map(|fact| fact.1.clone()) })
    });
    let kind = match (old, new) {
        (None, _) => Kind::Added,
        (_, None) => Kind::Removed,
        _ => Kind::Changed,
    };
    let keys: Vec<Key> = keys.collect();
    let item = new.or(old).filter(|_| !keys.is_empty())?.clone();
    Some(Change { part: Vec::new(), item, kind, keys })
}

/// A formula without its spaces, and with `0.20` as `0.2`. Texts in quotes stay as they are.
fn tokens(formula: &str) -> Vec<String> {
    let in_word = |letter: &char| letter.is_alphanumeric() || matches!(letter, '_' | '.');
    let mut tokens = Vec::new();
    for (index, stretch) in formula.split('"').enumerate() {
        if index % 2 == 1 {
            tokens.push(format!("\"{stretch}\""));
            continue;
        }
        let letters: Vec<char> = stretch.chars().collect();
        let words = letters.chunk_by(|a, b| in_word(a) && in_word(b)).map(String::from_iter);
        let plain = |word: String| number::parse(&word).map_or(word, |number| number.to_string());
        tokens.extend(words.filter(|word| word != " ").map(plain));
    }
    tokens
}

fn form_change(old: &Procedure, new: &Procedure) -> Option<Change> {
    let (before, after) = (form::lines(old), form::lines(new));
    let mut keys = Vec::new();
    for operation in similar::capture_diff_slices(Algorithm::Patience, &before, &after) {
        let (tag, gone, come) = operation.as_tag_tuple();
        if tag != DiffTag::Equal {
            let pairs = paired(&before[gone], &after[come], &[|a, b| a.0 == b.0]);
            keys.extend(pairs.into_iter().filter_map(|(old, new)| {
                let key = new.or(old)?.0.to_owned();
                Some(Key { key, old: old.map(|line| line.1.clone()), new: new.map(|line| line.1.clone()) })
            }));
        }
    }
    let item = Item::new(Section::Form, "protocol");
    (!keys.is_empty()).then_some(Change { part: Vec::new(), item, kind: Kind::Changed, keys })
}
