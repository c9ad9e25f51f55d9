//! YAML and JSON as a tree that remembers places. Scalars stay text until their reader gives them a
//! type, so `4.10` keeps its zero and `n` is not a boolean.

mod read;
mod syntax;

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use granit_parser::{Event, Marker, Parser, ScalarStyle, StructureStyle};
use serde::de::IgnoredAny;

pub use self::read::Fields;
use crate::diagnostic::Errors;
use crate::message::{Message, excerpt, file};
use crate::source::{Place, Source};

const MAX_DEPTH: usize = 48;
/// Counted with every alias expanded.
const MAX_NODES: usize = 2_000_000;
const MAX_KEYS: usize = 5_000;
/// In bytes.
const MAX_SCALAR: usize = 64 << 10;
/// A text counts as one more value for every so many bytes, so that aliases cannot multiply a long one.
const BYTES_A_NODE: usize = 32;

mod message {
    messages! {
        yaml_text_too_long(limit)
            "this text is longer than {limit} KB" "этот текст длиннее {limit} КБ"
            hint "a quote or a bracket may be left open" "возможно, не закрыта кавычка или скобка";
        yaml_text_cut(kept, rest)
            "inside brackets a comma ends a value, so `{rest}` is cut off from `{kept}`"
            "внутри скобок запятая заканчивает значение, поэтому «{rest}» отрезано от «{kept}»"
            hint "put the whole text in quotes; if this is a key, write a colon after it"
            "возьмите весь текст в кавычки; если это ключ, поставьте после него двоеточие";
        yaml_too_many_keys(limit)
            "this mapping has more than {limit} keys" "в этом разделе больше {limit} ключей";
    }
}

#[derive(Clone, Debug)]
pub struct Node {
    pub kind: Kind,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Null,
    Scalar(Arc<str>),
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

impl Node {
    /// The tree that the JSON's text would give, all of it at one place.
    pub fn of_json(json: &serde_json::Value, place: &Place) -> Self {
        use serde_json::Value as Json;
        let kind = match json {
            Json::Null => Kind::Null,
            Json::String(text) => Kind::Scalar(text.as_str().into()),
            Json::Bool(_) | Json::Number(_) => Kind::Scalar(json.to_string().into()),
            Json::Array(items) => Kind::List(items.iter().map(|item| Self::of_json(item, place)).collect()),
            Json::Object(members) => Kind::Map(
                members
                    .iter()
                    .map(|(key, value)| (Self::of_text(key, place), Self::of_json(value, place)))
                    .collect(),
            ),
        };
        Self { kind, place: place.clone() }
    }

    pub fn of_text(text: &str, place: &Place) -> Self {
        Self { kind: Kind::Scalar(text.into()), place: place.clone() }
    }

    pub fn scalar(&self) -> Option<&str> {
        match &self.kind {
            Kind::Scalar(text) => Some(text),
            _ => None,
        }
    }

    /// The text of a key; the parser lets only scalars be keys.
    pub fn key(&self) -> &str {
        self.scalar().unwrap_or("")
    }

    pub fn is_null(&self) -> bool {
        matches!(self.kind, Kind::Null)
    }

    /// The value of a key, unless it is empty.
    pub fn get(&self, key: &str) -> Option<&Node> {
        let Kind::Map(entries) = &self.kind else { return None };
        entries
            .iter()
            .find(|entry| entry.0.key() == key)
            .map(|entry| &entry.1)
            .filter(|value| !value.is_null())
    }

    /// Where a stretch of this scalar's text stands in the file, whatever the quoting and folding.
    pub fn place_of(&self, part: Range<usize>) -> Place {
        let written = self.place.text();
        if written == self.key() && !part.is_empty() {
            let offset = self.place.bytes.start;
            return Place::new(&self.place.source, offset + part.start..offset + part.end.min(written.len()));
        }
        let (mut cursor, mut start) = (0, None);
        for (at, character) in self.key().char_indices().take_while(|&(at, _)| at < part.end) {
            if character.is_whitespace() {
                continue;
            }
            let Some(skipped) = written[cursor..].find(character) else { return self.place.clone() };
            if at >= part.start {
                start.get_or_insert(cursor + skipped);
            }
            cursor += skipped + character.len_utf8();
        }
        let offset = self.place.bytes.start;
        Place::new(&self.place.source, offset + start.unwrap_or(cursor)..offset + cursor)
    }

    /// The number of nodes, and the depth.
    fn extent(&self) -> (usize, usize) {
        let add = |total: (usize, usize), child: &Node| {
            let (nodes, depth) = child.extent();
            (total.0 + nodes, total.1.max(depth + 1))
        };
        match &self.kind {
            Kind::List(items) => items.iter().fold((1, 1), add),
            Kind::Map(entries) => entries.iter().flat_map(|(key, value)| [key, value]).fold((1, 1), add),
            _ => (1 + self.key().len() / BYTES_A_NODE, 1),
        }
    }
}

/// Reads one document. A repeated key or a decimal comma is reported and the reading goes on.
pub fn parse(source: &Arc<Source>, errors: &mut Errors) -> Option<Node> {
    let (root, commas) = build(source, &source.text, errors);
    if commas.is_empty() {
        return root;
    }
    // What follows a number split at its comma is shifted, so the file is read again with points in
    // their places. In `[1,2,3]` the commas are not decimal, and errors after them would mislead.
    let chained =
        |pair: &[usize]| source.text[pair[0] + 1..pair[1]].bytes().all(|byte| byte.is_ascii_digit());
    if commas.windows(2).any(chained) || errors.is_full() {
        return None;
    }
    let mut mended = source.text.clone();
    commas.iter().for_each(|&at| mended.replace_range(at..=at, "."));
    build(source, &mended, &mut Errors::default()).0
}

/// The tree of `text`, which is that of `source` or as long, and where decimal commas split its numbers.
fn build(source: &Arc<Source>, text: &str, errors: &mut Errors) -> (Option<Node>, Vec<usize>) {
    let (open, anchors, commas) = Default::default();
    let mut builder =
        Builder { source, text, errors, open, anchors, nodes: 0, root: None, commas, is_json: None };
    let read = builder.read();
    let Builder { root, commas, .. } = builder;
    let root = match read {
        Ok(()) => root
            .filter(|root| !root.is_null())
            .or_else(|| errors.fail(&Place::new(source, 0..0), file::yaml_empty())),
        Err(error) => errors.fail(&error.0, error.1),
    };
    (root, commas)
}

/// A space that the eye cannot tell from an ordinary one, in an indent or after a key. The parser
/// stumbles on that line or soon after it, with words that do not name the cause.
fn odd_space(error: &Place) -> Option<Place> {
    let text = &error.source.text;
    let mut end = error.bytes.start + error.around().1.len();
    let lines = text[..end].split_inclusive('\n').rev().map(|line| {
        end -= line.len();
        (end, line)
    });
    let written = lines.filter(|(_, line)| !line.trim().is_empty() && !line.trim_start().starts_with('#'));
    let found = written.take(2).filter_map(|(start, line)| {
        let indent = &line[..line.len() - line.trim_start().len()];
        let after_key =
            || line.find(':').map(|colon| colon + 1).filter(|&at| line[at..].starts_with('\u{a0}'));
        Some(start + indent.find(['\t', '\u{a0}']).or_else(after_key)?)
    });
    found.min().map(|at| Place::new(&error.source, at..at))
}

struct Open {
    items: Vec<Node>,
    in_brackets: bool,
    is_mapping: bool,
    anchor: usize,
    start: usize,
}

struct Builder<'a> {
    source: &'a Arc<Source>,
    text: &'a str,
    errors: &'a mut Errors,
    open: Vec<Open>,
    anchors: HashMap<usize, Node>,
    nodes: usize,
    root: Option<Node>,
    commas: Vec<usize>,
    is_json: Option<bool>,
}

type Fatal = Box<(Place, Message)>;

impl Builder<'_> {
    fn read(&mut self) -> Result<(), Fatal> {
        let source = self.source;
        let offset = |marker: &Marker| marker.byte_offset().unwrap_or(0);
        for event in Parser::new_from_str(self.text) {
            let (event, span) = event.map_err(|error| {
                let at = offset(error.marker());
                let place = Place::new(source, at..at);
                odd_space(&place).map_or_else(
                    || (place, file::yaml_syntax(&syntax::complaint(&error))),
                    |space| (space, file::yaml_space()),
                )
            })?;
            let place = Place::new(source, offset(&span.start)..offset(&span.end));
            let is_mapping = matches!(event, Event::MappingStart { .. });
            match event {
                Event::Scalar { tag: Some(_), .. }
                | Event::SequenceStart { tag: Some(_), .. }
                | Event::MappingStart { tag: Some(_), .. } => {
                    let at = span.tag_start().map_or(place.bytes.start, |start| offset(&start));
                    return Err((Place::new(source, at..at + 1), file::yaml_tag()).into());
                }
                Event::Scalar { value, style, anchor_id, .. } => {
                    if value.len() > MAX_SCALAR {
                        return Err((place, message::yaml_text_too_long(&(MAX_SCALAR >> 10))).into());
                    }
                    let plain = matches!(style, ScalarStyle::Plain { .. });
                    if plain {
                        self.refuse_split_number(&value, &place);
                    }
                    let null = plain && matches!(&*value, "" | "~" | "null" | "Null" | "NULL");
                    let kind = if null { Kind::Null } else { Kind::Scalar(value.as_ref().into()) };
                    self.finish(Node { kind, place }, anchor_id)?;
                }
                Event::SequenceStart { style, anchor_id, .. }
                | Event::MappingStart { style, anchor_id, .. } => {
                    self.spend((0, 1), &place)?;
                    let in_brackets = style == StructureStyle::Flow;
                    self.open.push(Open {
                        items: Vec::new(),
                        in_brackets,
                        is_mapping,
                        anchor: anchor_id,
                        start: place.bytes.start,
                    });
                }
                Event::SequenceEnd { .. } => self.close(place, |_, items| Kind::List(items))?,
                Event::MappingEnd { .. } => self.close(place, Self::pair_up)?,
                Event::Alias { anchor_id, .. } => {
                    let extent = self.anchors.get(&anchor_id).map_or((MAX_NODES + 1, 0), Node::extent);
                    self.spend(extent, &place)?;
                    self.finish(self.anchors[&anchor_id].clone(), 0)?;
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn spend(&mut self, (nodes, depth): (usize, usize), place: &Place) -> Result<(), Fatal> {
        self.nodes += nodes;
        if self.nodes > MAX_NODES || self.open.len() + depth > MAX_DEPTH {
            return Err((place.clone(), file::yaml_too_complex()).into());
        }
        Ok(())
    }

    fn close(&mut self, end: Place, kind: fn(&mut Self, Vec<Node>) -> Kind) -> Result<(), Fatal> {
        let Some(open) = self.open.pop() else { return Ok(()) };
        let place = Place::new(self.source, open.start..end.bytes.end);
        let kind = kind(self, open.items);
        self.finish(Node { kind, place }, open.anchor)
    }

    fn finish(&mut self, node: Node, anchor: usize) -> Result<(), Fatal> {
        self.spend((if anchor == 0 { 1 } else { node.extent().0 }, 0), &node.place)?;
        if anchor != 0 {
            self.anchors.insert(anchor, node.clone());
        }
        match (self.open.last_mut(), &self.root) {
            (Some(open), _) if open.is_mapping && open.items.len() >= 2 * MAX_KEYS => {
                return Err((node.place, message::yaml_too_many_keys(&MAX_KEYS)).into());
            }
            (Some(open), _) => open.items.push(node),
            (None, None) => self.root = Some(node),
            (None, Some(_)) if node.is_null() => {}
            (None, Some(_)) => return Err((node.place, file::yaml_many_documents()).into()),
        }
        Ok(())
    }

    fn pair_up(&mut self, items: Vec<Node>) -> Kind {
        let mut entries: Vec<(Node, Node)> = Vec::with_capacity(items.len() / 2);
        let mut seen: HashMap<Arc<str>, usize> = HashMap::new();
        let mut items = items.into_iter();
        while let (Some(key), Some(value)) = (items.next(), items.next()) {
            let Kind::Scalar(name) = &key.kind else {
                self.errors.add(&key.place, file::expected_scalar());
                continue;
            };
            if let Some((_, kept)) = entries.last().filter(|last| self.is_cut_off(&key, &value, &last.1)) {
                // A decimal comma has its own message.
                if self.commas.is_empty() {
                    self.errors.add(&key.place, message::yaml_text_cut(&excerpt(kept.key()), &excerpt(name)));
                }
                continue;
            }
            let first = *seen.entry(name.clone()).or_insert(entries.len());
            match entries.get(first) {
                None => entries.push((key, value)),
                Some(_) if !self.commas.is_empty() || self.errors.is_full() => {}
                Some((first, _)) => {
                    self.errors.add(&key.place, file::key_repeated(&excerpt(name), &first.place.line()))
                }
            }
        }
        Kind::Map(entries)
    }

    /// In `{place: ПСП, цех 3}` the words after the comma are a key with no colon and no value.
    fn is_cut_off(&self, key: &Node, value: &Node, before: &Node) -> bool {
        value.is_null()
            && before.scalar().is_some()
            && self.text[..key.place.bytes.start].trim_end().ends_with(',')
            && !self.text[key.place.bytes.end..].trim_start().starts_with(':')
    }

    /// `{limit: 0,15}` and `[0,15]` are valid YAML with the wrong meaning.
    fn refuse_split_number(&mut self, value: &str, place: &Place) {
        let in_brackets = self.open.last().is_some_and(|open| open.in_brackets);
        let Some(after_comma) = self.text[place.bytes.end..].strip_prefix(',') else { return };
        let digits = after_comma.bytes().take_while(u8::is_ascii_digit).count();
        if in_brackets
            && digits > 0
            && !self.errors.is_full()
            && value.ends_with(|last: char| last.is_ascii_digit())
        {
            // In JSON a comma only ever separates, and programs write no space after it.
            if *self.is_json.get_or_insert_with(|| serde_json::from_str::<IgnoredAny>(self.text).is_ok()) {
                return;
            }
            let whole = Place::new(self.source, place.bytes.start..place.bytes.end + 1 + digits);
            self.errors.add(&whole, file::yaml_decimal_comma(&excerpt(whole.text())));
            self.commas.push(place.bytes.end);
        }
    }
}
