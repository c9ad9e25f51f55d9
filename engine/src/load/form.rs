//! Reads `header`, `protocol` and `sections`.

use poverka_foundation::yaml::{Fields, Node};
use poverka_foundation::{Place, excerpt};

use super::assemble::Declarations;
use super::reader::Reader;
use crate::message::{formula, procedure};
use crate::procedure::layout::{
    Block, BlockKind, Chart, Column, Content, HeaderField, Piece, Series, Template,
};
use crate::procedure::{InputKind, JOB, LevelId, QuantityId};
use crate::value::Type;

pub(super) const BLOCKS: &[&str] = &[
    "title",
    "heading",
    "text",
    "conclusion",
    "fields",
    "signatures",
    "values",
    "table",
    "chart",
    "checks",
    "include",
    "section",
];
const MAX_PARTS: usize = 5000;
const MAX_SECTION_DEPTH: usize = 8;

mod message {
    messages! {
        chart_not_number(name)
            "`{name}` is not a number, so a chart cannot show it" "«{name}» — не число, на графике его показать нельзя";
    }
}

impl Reader<'_> {
    pub(super) fn read_layout(&mut self, declared: &Declarations) {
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
        if let Some(blocks) = &declared.protocol {
            self.read_blocks(blocks, declared, &[], &[]);
        }
    }

    fn read_blocks(&mut self, blocks: &Node, declared: &Declarations, when: &[QuantityId], open: &[&str]) {
        for node in blocks.list(&mut self.errors) {
            if self.count_form_part(&node.place).is_none() {
                return;
            }
            let kinds: Vec<&str> = BLOCKS.iter().copied().filter(|kind| node.get(kind).is_some()).collect();
            let extra: &[&str] = match kinds[..] {
                ["table"] => &["when", "each", "columns"],
                ["values"] => &["when", "names"],
                ["chart"] => &["when", "dots", "lines", "bars"],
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
            } else if open.contains(&body.key()) || open.len() > MAX_SECTION_DEPTH {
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

    /// `None` past the limit, which is reported once.
    fn count_form_part(&mut self, place: &Place) -> Option<()> {
        self.form_parts += 1;
        if self.form_parts == MAX_PARTS + 1 {
            self.errors.add(place, procedure::form_too_large(&MAX_PARTS));
        }
        (self.form_parts <= MAX_PARTS).then_some(())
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
            "chart" => BlockKind::Chart { chart: self.chart(fields)?, caption: self.template(body, JOB)? },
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

    fn chart(&mut self, fields: &Fields<'_>) -> Option<Chart> {
        if let Some(bars) = fields.get("bars") {
            fields.not_both("bars", "dots", &mut self.errors);
            fields.not_both("bars", "lines", &mut self.errors);
            return Some(Chart::Bars(
                bars.one_or_many().iter().filter_map(|name| self.drawn(name, None)).collect(),
            ));
        }
        if fields.get("lines").is_none() {
            fields.require("dots", &mut self.errors)?;
        }
        let mut series = Vec::new();
        for (key, joined) in [("dots", false), ("lines", true)] {
            let nodes = fields.get(key).map_or(&[][..], Node::one_or_many);
            series.extend(nodes.iter().filter_map(|node| self.series(node, joined)));
        }
        Some(Chart::Plot(series))
    }

    fn series(&mut self, node: &Node, joined: bool) -> Option<Series> {
        let fields = node.fields(&[&["x", "y", "title"]], &mut self.errors);
        let [x, y] = ["x", "y"].map(|key| fields.require(key, &mut self.errors));
        let (x, y, y_node) = (self.drawn(x?, None)?, self.drawn(y?, None)?, y?);
        let [x_level, y_level] = [x, y].map(|quantity| self.procedure.quantities[quantity].level);
        let level = if self.procedure.reaches(y_level, x) { y_level } else { x_level };
        let y = self.drawn(y_node, Some(level))?;
        Some(Series { title: fields.text("title", &mut self.errors), level, x, y, joined })
    }

    fn drawn(&mut self, name: &Node, from: Option<LevelId>) -> Option<QuantityId> {
        let quantity = self.shown(name.key(), &name.place, from)?;
        let numeric = self.procedure.quantities[quantity].kind == Type::Number;
        if numeric {
            Some(quantity)
        } else {
            self.errors.fail(&name.place, message::chart_not_number(name.key()))
        }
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
        self.count_form_part(place)?;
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
        self.count_form_part(place)?;
        let known = || self.procedure.layout.header.iter().map(|field| field.name.as_str());
        let unknown = || procedure::layout_unknown(&excerpt(name), "header").suggesting(name, known());
        known().position(|field| field == name).or_else(|| self.errors.fail(place, unknown()))
    }

    /// `{name}` is a quantity, `{header.name}` a field of the header, and a doubled brace is itself.
    fn template(&mut self, node: &Node, level: LevelId) -> Option<Template> {
        let text = node.text(&mut self.errors)?.trim_end();
        let (mut pieces, mut at) = (Vec::new(), 0);
        while let Some(brace) = text[at..].find(['{', '}']).map(|found| at + found) {
            (self.form_parts <= MAX_PARTS).then_some(())?;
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
