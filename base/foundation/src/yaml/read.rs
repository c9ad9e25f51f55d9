//! Typed reading of nodes. Each mistake is recorded and the reading goes on.

use super::{Kind, Node};
use crate::diagnostic::Errors;
use crate::message::{excerpt, file};
use crate::number;

impl Node {
    pub fn text(&self, errors: &mut Errors) -> Option<&str> {
        self.scalar().or_else(|| errors.fail(&self.place, file::expected_scalar()))
    }

    pub fn number(&self, errors: &mut Errors) -> Option<f64> {
        let text = self.text(errors)?;
        number::parse(text).or_else(|| errors.fail(&self.place, file::expected_number(&excerpt(text))))
    }

    /// The meaning of one of a fixed set of words.
    pub fn word<T: Copy>(&self, words: &[(&str, T)], errors: &mut Errors) -> Option<T> {
        let text = self.text(errors)?;
        words.iter().find(|word| word.0 == text).map(|word| word.1).or_else(|| {
            let known: Vec<&str> = words.iter().map(|word| word.0).collect();
            errors.fail(
                &self.place,
                file::expected_choice(&excerpt(text), &known.join(", ")).suggesting(text, known),
            )
        })
    }

    pub fn list(&self, errors: &mut Errors) -> &[Node] {
        match &self.kind {
            Kind::List(items) => items,
            Kind::Null => &[],
            _ => errors.fail(&self.place, file::expected_list()).unwrap_or_default(),
        }
    }

    /// A list, or a single item written without brackets.
    pub fn one_or_many(&self) -> &[Node] {
        match &self.kind {
            Kind::List(items) => items,
            Kind::Null => &[],
            _ => std::slice::from_ref(self),
        }
    }

    pub fn entries(&self, errors: &mut Errors) -> &[(Node, Node)] {
        match &self.kind {
            Kind::Map(entries) => entries,
            Kind::Null => &[],
            _ => errors.fail(&self.place, file::expected_mapping()).unwrap_or_default(),
        }
    }

    /// A mapping that may hold the `known` keys and no other.
    pub fn fields(&self, known: &[&[&str]], errors: &mut Errors) -> Fields<'_> {
        let mut sound = matches!(self.kind, Kind::Map(_) | Kind::Null);
        for (key, _) in self.entries(errors) {
            if !known.iter().any(|keys| keys.contains(&key.key())) && !errors.is_full() {
                let known = known.concat();
                let message = file::key_unknown(&excerpt(key.key()), &known.join(", "));
                errors.add(&key.place, message.suggesting(key.key(), known));
                sound = false;
            }
        }
        Fields { node: self, sound }
    }
}

#[derive(Clone, Copy)]
pub struct Fields<'a> {
    pub node: &'a Node,
    /// False once the mapping has been reported: a key missing from it is then likely the same mistake.
    sound: bool,
}

impl<'a> Fields<'a> {
    pub fn get(&self, key: &str) -> Option<&'a Node> {
        self.node.get(key)
    }

    pub fn require(&self, key: &str, errors: &mut Errors) -> Option<&'a Node> {
        let value = self.get(key);
        if value.is_none() && self.sound {
            errors.add(&self.node.place, file::key_missing(key));
        }
        value
    }

    pub fn text(&self, key: &str, errors: &mut Errors) -> Option<String> {
        Some(self.get(key)?.text(errors)?.trim().to_owned())
    }

    pub fn required_text(&self, key: &str, errors: &mut Errors) -> Option<String> {
        self.require(key, errors)?;
        self.text(key, errors)
    }

    pub fn flag(&self, key: &str, errors: &mut Errors) -> bool {
        self.get(key).and_then(|node| node.word(&[("true", true), ("false", false)], errors)).unwrap_or(false)
    }

    pub fn list(&self, key: &str, errors: &mut Errors) -> &'a [Node] {
        self.get(key).map_or(&[], |node| node.list(errors))
    }

    pub fn one_or_many(&self, key: &str) -> &'a [Node] {
        self.get(key).map_or(&[], Node::one_or_many)
    }

    pub fn entries(&self, key: &str, errors: &mut Errors) -> &'a [(Node, Node)] {
        self.get(key).map_or(&[], |node| node.entries(errors))
    }

    /// Reports two keys that exclude each other.
    pub fn not_both(&self, first: &str, second: &str, errors: &mut Errors) {
        if let (Some(_), Some(node)) = (self.get(first), self.get(second)) {
            errors.add(&node.place, file::keys_conflict(second, first));
        }
    }
}
