//! The protocol's form as a procedure declares it. The engine checks it; `poverka-protocol` prints it.

use super::assemble::Declarations;
use super::reader::Reader;
use super::{InputKind, JOB, LevelId, QuantityId};
use crate::message::{excerpt, formula, procedure};
use crate::source::Place;
use crate::yaml::{Fields, Node};

const BLOCKS: &[&str] = &[
    "title",
    "heading",
    "text",
    "conclusion",
    "fields",
    "signatures",
    "values",
    "table",
    "checks",
    "include",
    "section",
];
const MAX_BLOCKS: usize = 2000;

#[derive(Debug, Default)]
pub struct Layout {
    /// The texts that a job may give under `header`.
    pub header: Vec<HeaderField>,
    /// Empty where the procedure declares no form.
    pub blocks: Vec<Block>,
}

#[derive(Debug)]
pub struct HeaderField {
    pub name: String,
    pub title: String,
}

#[derive(Debug)]
pub struct Block {
    /// It is printed when all of these hold.
    pub when: Vec<QuantityId>,
    pub kind: BlockKind,
}

#[derive(Debug)]
pub enum BlockKind {
    Title(Template),
    Heading(Template),
    Text(Template),
    Conclusion(Template),
    /// Indices into [`Layout::header`], a line each.
    Fields(Vec<usize>),
    Signatures(Vec<usize>),
    /// Quantities of the job, a line each.
    Values {
        caption: Template,
        values: Vec<QuantityId>,
    },
    Table {
        caption: Template,
        level: LevelId,
        columns: Vec<Column>,
    },
    Checks {
        caption: Template,
    },
    /// The protocols of the jobs that an input holds.
    Include {
        input: usize,
    },
}

#[derive(Debug)]
pub struct Column {
    pub title: Option<String>,
    pub when: Option<QuantityId>,
    pub content: Content,
}

#[derive(Debug)]
pub enum Content {
    Value(QuantityId),
    Text(Template),
    Group(Vec<Column>),
}

#[derive(Debug, Default)]
pub struct Template(pub Vec<Piece>);

#[derive(Debug)]
pub enum Piece {
    Text(String),
    Value(QuantityId),
    Header(usize),
}

impl Reader<'_> {
    pub(super) fn read_layout(&mut self, declared: &Declarations, protocol: Option<&Node>) {
        for (name, title) in &declared.header {
            let (Some(name), Some(title)) = (self.valid_name(name), title.text(&mut self.errors)) else {
                continue;
            };
            let header = &mut self.procedure.layout.header;
            header.retain(|field| field.name != name);
            header.push(HeaderField { name, title: title.to_owned() });
        }
        for (name, body) in declared.inputs.iter().chain(&declared.levels) {
            if let (Some(level), Some(label)) = (self.procedure.level(name.key()), body.get("label")) {
                self.procedure.levels[level].label = self.template(label, level);
            }
        }
        if let Some(blocks) = protocol {
            self.read_blocks(blocks, declared, &[], &[]);
        }
    }

    fn read_blocks(&mut self, blocks: &Node, declared: &Declarations, when: &[QuantityId], open: &[&str]) {
        for node in blocks.list(&mut self.errors) {
            let kinds: Vec<&str> = BLOCKS.iter().copied().filter(|kind| node.get(kind).is_some()).collect();
            let extra: &[&str] = match kinds[..] {
                ["table"] => &["when", "each", "columns"],
                ["values"] => &["when", "names"],
                _ => &["when"],
            };
            let fields = node.fields(&[BLOCKS, extra], &mut self.errors);
            let ([kind], Some(body)) = (&kinds[..], kinds.first().and_then(|kind| node.get(kind))) else {
                self.errors.add(&node.place, procedure::block_kind(&BLOCKS.join(", ")));
                continue;
            };
            let when: Vec<QuantityId> =
                when.iter().copied().chain(self.condition(fields.get("when"), JOB)).collect();
            if *kind != "section" {
                let block = self.block(kind, body, &fields).map(|kind| Block { when, kind });
                self.procedure.layout.blocks.extend(block);
            } else if open.contains(&body.key())
                || open.len() > 8
                || self.procedure.layout.blocks.len() > MAX_BLOCKS
            {
                return self.errors.add(&body.place, procedure::procedure_circular(body.key()));
            } else if let Some((_, section)) =
                declared.sections.iter().rfind(|section| section.0.key() == body.key())
            {
                self.read_blocks(section, declared, &when, &[open, &[body.key()]].concat());
            } else {
                self.errors.add(&body.place, procedure::layout_unknown(body.key(), "sections"));
            }
        }
    }

    fn block(&mut self, kind: &str, body: &Node, fields: &Fields<'_>) -> Option<BlockKind> {
        let header_fields = |reader: &mut Self| {
            body.one_or_many()
                .iter()
                .filter_map(|name| reader.header_field(name.key(), &name.place))
                .collect()
        };
        Some(match kind {
            "title" => BlockKind::Title(self.template(body, JOB)?),
            "heading" => BlockKind::Heading(self.template(body, JOB)?),
            "text" => BlockKind::Text(self.template(body, JOB)?),
            "conclusion" => BlockKind::Conclusion(self.template(body, JOB)?),
            "fields" => BlockKind::Fields(header_fields(self)),
            "signatures" => BlockKind::Signatures(header_fields(self)),
            "checks" => BlockKind::Checks { caption: self.template(body, JOB)? },
            "values" => {
                let names = fields.require("names", &mut self.errors)?.one_or_many().iter();
                let values =
                    names.filter_map(|name| self.shown(name.key(), &name.place, Some(JOB))).collect();
                BlockKind::Values { caption: self.template(body, JOB)?, values }
            }
            "table" => {
                let level = self.level_named(fields.get("each"))?;
                let columns = fields.require("columns", &mut self.errors)?;
                BlockKind::Table {
                    columns: self.columns(columns, level),
                    caption: self.template(body, JOB)?,
                    level,
                }
            }
            _ => {
                let mut inputs = self.procedure.inputs.iter();
                let input = inputs
                    .position(|input| input.name == body.key() && matches!(input.kind, InputKind::Job(_)));
                let unknown = || {
                    self.errors.fail(&body.place, procedure::layout_unknown(body.key(), "inputs, type: job"))
                };
                BlockKind::Include { input: input.or_else(unknown)? }
            }
        })
    }

    fn columns(&mut self, list: &Node, level: LevelId) -> Vec<Column> {
        list.list(&mut self.errors).iter().filter_map(|column| self.column(column, level)).collect()
    }

    fn column(&mut self, node: &Node, level: LevelId) -> Option<Column> {
        if let Some(name) = node.scalar() {
            return Some(Column {
                title: None,
                when: None,
                content: Content::Value(self.shown(name, &node.place, None)?),
            });
        }
        let fields = node.fields(&[&["title", "when", "value", "text", "columns"]], &mut self.errors);
        for (first, second) in [("value", "text"), ("value", "columns"), ("text", "columns")] {
            fields.not_both(first, second, &mut self.errors);
        }
        let content = match (fields.get("columns"), fields.get("text")) {
            (Some(columns), _) => Content::Group(self.columns(columns, level)),
            (_, Some(text)) => Content::Text(self.template(text, level)?),
            _ => {
                let name = fields.require("value", &mut self.errors)?;
                Content::Value(self.shown(name.key(), &name.place, None)?)
            }
        };
        Some(Column {
            title: fields.text("title", &mut self.errors),
            when: self.condition(fields.get("when"), JOB),
            content,
        })
    }

    /// A quantity to print. A table's column may be of any level; a text sees what a formula would.
    fn shown(&mut self, name: &str, place: &Place, from: Option<LevelId>) -> Option<QuantityId> {
        let procedure = &self.procedure;
        let Some(quantity) = procedure.quantity(name) else {
            let message = formula::name_unknown(&excerpt(name))
                .suggesting(name, procedure.names.keys().map(String::as_str));
            let reported = self.broken.iter().any(|broken| Some(broken.as_str()) == name.split('.').next());
            return if reported { None } else { self.errors.fail(place, message) };
        };
        match from.filter(|&level| !procedure.reaches(level, quantity)) {
            None => Some(quantity),
            Some(level) => {
                let own = &procedure.levels[procedure.quantities[quantity].level].name;
                self.errors.fail(place, formula::level_unreachable(name, own, &procedure.levels[level].name))
            }
        }
    }

    fn header_field(&mut self, name: &str, place: &Place) -> Option<usize> {
        let known = || self.procedure.layout.header.iter().map(|field| field.name.as_str());
        let unknown = || procedure::layout_unknown(&excerpt(name), "header").suggesting(name, known());
        known().position(|field| field == name).or_else(|| self.errors.fail(place, unknown()))
    }

    /// `{name}` is a quantity, `{header.name}` a field of the header, and a doubled brace is itself.
    fn template(&mut self, node: &Node, level: LevelId) -> Option<Template> {
        let text = node.text(&mut self.errors)?.trim_end();
        let (mut pieces, mut at) = (Vec::new(), 0);
        while let Some(brace) = text[at..].find(['{', '}']).map(|found| at + found) {
            let rest = &text[brace..];
            if rest.starts_with("{{") || rest.starts_with("}}") {
                pieces.push(Piece::Text(text[at..=brace].to_owned()));
                at = brace + 2;
                continue;
            }
            let Some(length) = rest.find('}').filter(|&length| length > 0) else {
                return self.errors.fail(&node.place_of(brace..brace + 1), procedure::template_unclosed());
            };
            pieces.push(Piece::Text(text[at..brace].to_owned()));
            let (name, place) = (rest[1..length].trim(), node.place_of(brace + 1..brace + length));
            pieces.extend(match name.strip_prefix("header.") {
                Some(field) => self.header_field(field, &place).map(Piece::Header),
                None => self.shown(name, &place, Some(level)).map(Piece::Value),
            });
            at = brace + length + 1;
        }
        pieces.push(Piece::Text(text[at..].to_owned()));
        Some(Template(pieces))
    }
}
