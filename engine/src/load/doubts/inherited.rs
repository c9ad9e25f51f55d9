//! Keeps the doubts of a base from standing in the way of a procedure that extends it.

use std::sync::Arc;

use poverka_foundation::yaml::{Kind, Node};

use super::id_of;
use crate::formula::continues_name;
use crate::load::assemble::{Declarations, Entry};
use crate::load::overrides::columns_of;

#[derive(Default)]
pub struct Inherited {
    /// The ids of the doubts that came with a base, and that no extension has changed since.
    ids: Vec<String>,
    /// Those of them that read a name which now means something else.
    outdated: Vec<String>,
}

impl Inherited {
    pub fn has(&self, doubt: &Node) -> bool {
        self.ids.iter().any(|id| id == id_of(doubt))
    }

    pub fn is_outdated(&self, doubt: &Node) -> bool {
        self.outdated.iter().any(|id| id == id_of(doubt))
    }
}

fn reads(node: &Node, name: &str) -> bool {
    match &node.kind {
        Kind::Null => false,
        Kind::Scalar(text) => text.split(|letter| !continues_name(letter)).any(|word| word == name),
        Kind::List(items) => items.iter().any(|item| reads(item, name)),
        Kind::Map(entries) => entries.iter().any(|(key, value)| {
            !["id", "title", "unit", "say", "source", "unless"].contains(&key.key()) && reads(value, name)
        }),
    }
}

impl Declarations {
    pub(in crate::load) fn inherit_doubts(&mut self) {
        self.inherited_doubts.ids = self.doubts.iter().map(|doubt| id_of(doubt).to_owned()).collect();
    }

    /// Whether a fragment that requires the name came with a base, and has doubts that may go without it.
    pub(in crate::load) fn is_for_inherited_doubts(&self, required: &Node) -> bool {
        let mut inherited = self.doubts.iter().filter(|doubt| self.inherited_doubts.has(doubt));
        inherited.any(|doubt| Arc::ptr_eq(&doubt.place.source, &required.place.source))
    }

    /// An extension answers for a doubt that it changes. A name that it removes, or gives another unit or type,
    /// is no longer the one that the bounds of the others were written for, even if it is declared again.
    pub(in crate::load) fn note_override(&mut self, section: &str, name: &str, before: &Node, change: &Node) {
        let inherited = &mut self.inherited_doubts;
        let differs =
            |key| change.get(key).is_some_and(|new| before.get(key).map(Node::key) != Some(new.key()));
        if section == "doubts" {
            inherited.ids.retain(|id| id != name);
            inherited.outdated.retain(|id| id != name);
        } else if !["checks", "protocol"].contains(&section)
            && (change.scalar().is_some() || differs("unit") || differs("type"))
        {
            let readers = self.doubts.iter().filter(|doubt| inherited.has(doubt) && reads(doubt, name));
            let ids: Vec<String> = readers.map(|doubt| id_of(doubt).to_owned()).collect();
            inherited.outdated.extend(ids);
        }
    }

    /// An input that `yields` was added for doubts after extensions were written. It gives way to any value or
    /// level of its name, and stands last, so that columns read by position keep their places.
    pub(in crate::load) fn settle_yielding_inputs(&mut self) {
        let yields = |entry: &Entry| entry.1.get("yields").is_some_and(|flag| flag.key() == "true");
        let steps = self.steps.iter().flat_map(|block| &block.1);
        let mut taken: Vec<String> = steps.chain(&self.levels).map(|own| own.0.key().to_owned()).collect();
        let mut each_list = |visit: &mut dyn FnMut(&mut Vec<Entry>)| {
            visit(&mut self.inputs);
            self.inputs.iter_mut().filter_map(|input| columns_of(&mut input.1)).for_each(visit);
        };
        each_list(&mut |list| {
            taken.extend(list.iter().filter(|own| !yields(own)).map(|own| own.0.key().to_owned()))
        });
        each_list(&mut |list| {
            list.retain(|own| !(yields(own) && taken.iter().any(|name| name == own.0.key())));
            list.sort_by_key(yields);
        });
    }
}
