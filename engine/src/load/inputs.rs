//! Reads `inputs` and `levels`.

use std::sync::Arc;

use poverka_foundation::yaml::{Fields, Kind, Node};

use super::reader::Reader;
use crate::message::procedure;
use crate::procedure::{
    Choice, Input, InputKind, JOB, Level, LevelId, LevelKind, Need, Origin, Procedure, QuantityId, Relation,
    UnitBy, VERDICT,
};
use crate::value::Type;

const INPUT_KEYS: &[&str] = &[
    "type",
    "one_of",
    "min",
    "above",
    "max",
    "below",
    "default",
    "optional",
    "when",
    "yields",
    "uppercase",
    "procedure",
    "any_of_kind",
    "unit_by",
];
const BOUNDS: [(&str, Relation); 4] = [
    ("min", Relation::AtLeast),
    ("above", Relation::Above),
    ("max", Relation::AtMost),
    ("below", Relation::Below),
];
const TYPES: [&str; 6] = ["number", "integer", "boolean", "text", "date", "job"];
const MAX_JOB_NESTING: usize = 4;

impl Reader<'_> {
    pub fn read_input(&mut self, name: &Node, body: &Node) {
        if body.get("columns").is_none() {
            return self.read_column(name, body, JOB);
        }
        self.errors.clause = None;
        let keys = ["title", "note", "label", "columns", "exclude", "optional", "when"];
        let fields = body.fields(&[&keys], &mut self.errors);
        let Some(name) = self.fresh_name(name) else { return };
        let (level, need) = (self.procedure.levels.next_key(), self.need(&fields, JOB));
        self.add_level(name, LevelKind::Table { need: need.clone(), exclude: None }, &fields);
        for (name, body) in fields.entries("columns", &mut self.errors) {
            self.read_column(name, body, level);
        }
        if let Some(node) = fields.get("exclude") {
            let exclude = self
                .required_column(node, level)
                .filter(|&id| self.procedure.quantities[id].kind == Type::Boolean);
            if exclude.is_none() {
                self.errors.add(&node.place, procedure::exclude_invalid(node.key()));
            }
            self.procedure.levels[level].kind = LevelKind::Table { need, exclude };
        }
    }

    fn add_level(&mut self, name: String, kind: LevelKind, fields: &Fields<'_>) {
        let title = fields.text("title", &mut self.errors);
        self.procedure.levels.push(Level { name, kind, title, label: None });
    }

    /// A column of the table that has a value on every row.
    fn required_column(&self, name: &Node, table: LevelId) -> Option<QuantityId> {
        let mut inputs = self.procedure.inputs.iter();
        let input = inputs.find(|input| input.name == name.key() && input.level == table)?;
        (input.need == Need::Always && !matches!(input.kind, InputKind::Job(_))).then_some(input.quantity)
    }

    fn read_column(&mut self, name_node: &Node, body: &Node, level: LevelId) {
        let fields = self.declaration(body, INPUT_KEYS);
        let Some(name) = self.fresh_name(name_node) else { return };
        let Some(kind) = self.input_kind(&fields) else { return self.broken.push(name) };
        let index = self.procedure.inputs.len();
        let quantity = self.add_named(name.clone(), level, Origin::Input(index), &name_node.place);
        self.procedure.quantities[quantity].kind = match &kind {
            InputKind::Number { .. } => Type::Number,
            InputKind::Boolean | InputKind::Job(_) => Type::Boolean,
            InputKind::Text { .. } | InputKind::Choice(_) => Type::Text,
            InputKind::Date => Type::Date,
        };
        if let InputKind::Choice(choices) = &kind {
            let numbers = choices.iter().map(|choice| self.procedure.texts.intern(&choice.name)).collect();
            self.procedure.quantities[quantity].choices = Some(numbers);
        }
        if let InputKind::Job(inner) = &kind {
            self.expose_part(inner, index, name_node, level);
        }
        // A constant from a certificate prints as it was given; only measurements are rounded by unit.
        let description = self.description(&fields, level != JOB);
        let (need, default) = (self.need(&fields, level), fields.get("default").cloned());
        let unit_by = fields.get("unit_by").and_then(|node| self.unit_by(node, level));
        let any_of_kind = fields.flag("any_of_kind", &mut self.errors);
        let input = Input { name, level, quantity, kind, need, description, unit_by, any_of_kind, default };
        if let Some(default) = &input.default {
            crate::procedure::read_cell(&input, default, &mut self.procedure.texts, &mut self.errors);
        }
        self.procedure.inputs.push(input);
    }

    /// `{meter: {mass: т, volume: м³}}`
    fn unit_by(&mut self, node: &Node, level: LevelId) -> Option<UnitBy> {
        let read = || {
            let Kind::Map(entries) = &node.kind else { return None };
            let [(name, units)] = &entries[..] else { return None };
            let mut inputs = self.procedure.inputs.iter();
            let input = inputs.position(|own| own.name == name.key() && [JOB, level].contains(&own.level))?;
            let InputKind::Choice(choices) = &self.procedure.inputs[input].kind else { return None };
            let units = choices.iter().map(|choice| Some(units.get(&choice.name)?.scalar()?.to_owned()));
            Some(UnitBy { input, units: units.collect::<Option<_>>()? })
        };
        read().or_else(|| self.errors.fail(&node.place, procedure::unit_by_invalid()))
    }

    fn need(&mut self, fields: &Fields<'_>, level: LevelId) -> Need {
        for (first, second) in [("optional", "when"), ("default", "when"), ("default", "optional")] {
            fields.not_both(first, second, &mut self.errors);
        }
        match (self.condition(fields.get("when"), level), fields.get("when")) {
            (Some(condition), _) => {
                Need::When { condition, text: self.procedure.quantities[condition].name.clone() }
            }
            (None, when) if when.is_some() || fields.flag("optional", &mut self.errors) => Need::Optional,
            _ => Need::Always,
        }
    }

    fn input_kind(&mut self, fields: &Fields<'_>) -> Option<InputKind> {
        let errors = &mut self.errors;
        fields.not_both("one_of", "type", errors);
        let kind = match (fields.get("one_of"), fields.get("type")) {
            (Some(_), _) => "one_of",
            (_, Some(node)) => node.word(&TYPES.map(|name| (name, name)), errors)?,
            _ => "number",
        };
        let numeric = matches!(kind, "number" | "integer");
        let own_keys = [
            ("uppercase", kind == "text"),
            ("procedure", kind == "job"),
            ("any_of_kind", kind == "job"),
            ("default", kind != "job"),
            ("unit_by", kind == "number"),
        ];
        for (key, fits) in own_keys.into_iter().chain(BOUNDS.map(|bound| (bound.0, numeric))) {
            if let Some(node) = fields.get(key).filter(|_| !fits) {
                errors.add(&node.place, poverka_foundation::message::file::keys_conflict(key, kind));
            }
        }
        Some(match kind {
            "one_of" => InputKind::Choice(self.choices(fields.get("one_of")?)),
            "boolean" => InputKind::Boolean,
            "text" => InputKind::Text { uppercase: fields.flag("uppercase", errors) },
            "date" => InputKind::Date,
            "job" => {
                let id = fields.require("procedure", errors)?;
                InputKind::Job(self.inner_procedure(id)?)
            }
            _ => InputKind::Number { whole: kind == "integer", bounds: self.bounds(fields) },
        })
    }

    fn bounds(&mut self, fields: &Fields<'_>) -> Vec<(Relation, f64)> {
        let read =
            |(key, relation): (&str, Relation)| Some((relation, fields.get(key)?.number(&mut self.errors)?));
        let bounds: Vec<(Relation, f64)> = BOUNDS.into_iter().filter_map(read).collect();
        fields.not_both("min", "above", &mut self.errors);
        fields.not_both("max", "below", &mut self.errors);
        if let [
            (lower @ (Relation::AtLeast | Relation::Above), low),
            (upper @ (Relation::AtMost | Relation::Below), high),
        ] = bounds[..]
            && !(lower.holds(high, low) && upper.holds(low, high))
        {
            self.errors.add(&fields.node.place, procedure::range_empty());
        }
        bounds
    }

    /// A list of names, or names with their titles.
    fn choices(&mut self, node: &Node) -> Vec<Choice> {
        let mut choice = |name: &Node, title: Option<&Node>| {
            let title = title.and_then(|title| title.text(&mut self.errors)).map(str::to_owned);
            Some(Choice { name: name.text(&mut self.errors)?.to_owned(), title })
        };
        match &node.kind {
            Kind::Map(entries) => {
                entries.iter().filter_map(|(name, title)| choice(name, Some(title))).collect()
            }
            _ => node.one_or_many().iter().filter_map(|name| choice(name, None)).collect(),
        }
    }

    fn inner_procedure(&mut self, id: &Node) -> Option<Arc<Procedure>> {
        if self.reading.is_spent() {
            return None;
        }
        let found = self.library.find(id.text(&mut self.errors)?, Some(&id.place.source), &self.reading.pins);
        let source = found.map_err(|error| self.errors.add(&id.place, error)).ok()?;
        let mut reading = self.reading.clone();
        reading.enclosing.push(self.procedure.source.sha256.clone());
        if reading.enclosing.contains(&source.sha256) || reading.enclosing.len() > MAX_JOB_NESTING {
            return self.errors.fail(&id.place, procedure::procedure_circular(id.key()));
        }
        super::load(&source, self.library, reading).map_err(|inner| self.errors.list.extend(inner.list)).ok()
    }

    /// Lets formulas name the inner job's values as `input.name`.
    fn expose_part(&mut self, inner: &Procedure, input: usize, name: &Node, level: LevelId) {
        for (id, value) in inner.quantities.iter_enumerated() {
            let public = matches!(value.origin, Origin::Input(_) | Origin::Step { .. }) || id == VERDICT;
            if value.level == JOB && public && inner.quantity(&value.name) == Some(id) {
                let dotted = format!("{}.{}", name.key(), value.name);
                let outer = self.add_named(dotted, level, Origin::Part { input }, &name.place);
                let intern = |&text: &u32| self.procedure.texts.intern(inner.texts.get(text));
                let choices = value.choices.as_ref().map(|choices| choices.iter().map(intern).collect());
                let quantity = &mut self.procedure.quantities[outer];
                (quantity.kind, quantity.choices) = (value.kind, choices);
            }
        }
    }

    pub fn read_level(&mut self, name_node: &Node, body: &Node) {
        self.errors.clause = None;
        let fields = body.fields(&[&["title", "label", "group", "by", "neighbours"]], &mut self.errors);
        fields.not_both("neighbours", "group", &mut self.errors);
        fields.not_both("neighbours", "by", &mut self.errors);
        let Some(name) = self.fresh_name(name_node) else { return };
        let base = fields.get("neighbours").or_else(|| fields.require("group", &mut self.errors));
        let Some(base) = base.and_then(|base| self.level_named(Some(base))) else {
            return self.broken.push(name);
        };
        let keys: Option<Vec<_>> =
            fields.one_or_many("by").iter().map(|key| self.required_column(key, base)).collect();
        let kind = match (&self.procedure.levels[base].kind, fields.get("neighbours"), keys) {
            (LevelKind::Group { .. }, Some(_), _) => LevelKind::Neighbours { group: base },
            (LevelKind::Table { .. }, None, Some(keys)) if !keys.is_empty() => {
                LevelKind::Group { table: base, keys }
            }
            _ => {
                self.errors.add(&name_node.place, procedure::level_invalid(&name));
                return self.broken.push(name);
            }
        };
        self.add_level(name, kind, &fields);
    }
}
