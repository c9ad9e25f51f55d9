//! Reads `doubts`, as further checks of a copy of the compiled procedure.

mod inherited;
mod names;

use std::sync::Arc;

use poverka_foundation::yaml::{Fields, Node};
use poverka_foundation::{Diagnostic, Errors, excerpt};

pub(super) use self::inherited::Inherited;
use self::names::Names;
use super::assemble::Declarations;
use super::checks::LIMITS;
use super::reader::Reader;
use crate::library::Library;
use crate::message::{formula, procedure};
use crate::procedure::{
    Description, Doubt, Doubts, Feed, LevelId, LevelKind, OnFailure, Origin, Procedure, QuantityId, Slip,
    Step, Suspect,
};
use crate::value::Type;

const KEYS: &[&str] = &[
    "id", "title", "about", "each", "excluded", "when", "unless", "with", "value", "holds", "unit", "digits",
    "decimals", "likely", "source",
];

mod message {
    messages! {
        doubt_level(name)
            "a doubt points at an input or a row of a table, and `{name}` is not a table"
            "сомнение указывает на величину или строку таблицы, а «{name}» — не таблица"
            hint "put it on the table; its rows see the values of their group"
            "объявите его для таблицы: её строкам видны величины их группы";
        doubt_unknown(name)
            "there is no doubt `{name}` above this one" "выше этого сомнения нет сомнения «{name}»";
    }
}

pub(super) fn id_of(doubt: &Node) -> &str {
    doubt.get("id").map_or("", Node::key)
}

/// Stands for the clause of all that a doubt adds, so that an error tells whose it is. No name can be spelt so.
fn tag(id: &str) -> String {
    format!("?{id}")
}

/// An extension may have taken away what an inherited doubt reads; that doubt then goes with it.
pub fn read(
    procedure: &Procedure,
    declared: &Declarations,
    library: &Library,
    errors: &mut Errors,
) -> Doubts {
    let inherited = &declared.inherited_doubts;
    let mut bodies: Vec<&Node> = declared.doubts.iter().filter(|own| !inherited.is_outdated(own)).collect();
    while !bodies.is_empty() {
        let mut reader = Reader::continuing(procedure.clone(), library, &declared.reading);
        let mut doubts = Doubts::default();
        for body in &bodies {
            reader.errors.clause = Some(tag(id_of(body)));
            let doubt = reader.doubt(body, declared, &mut doubts);
            doubts.list.extend(doubt);
        }
        let Reader { procedure: mut copy, errors: mut found, broken, .. } = reader;
        crate::compile::compile(&mut copy, library, &broken, &mut found);
        doubts.list.iter().for_each(|doubt| require_conditions(doubt, &copy, &mut found));
        if found.list.is_empty() {
            return Doubts { copy: Some(Arc::new(copy)), ..doubts };
        }
        let is_of = |error: &Diagnostic, body: &Node| error.clause == Some(tag(id_of(body)));
        // An error of no one doubt is that they make the procedure too large.
        let of_none = found.list.iter().any(|error| !bodies.iter().any(|body| is_of(error, body)));
        let (before, is_faulty) = (bodies.len(), |body| found.list.iter().any(|error| is_of(error, body)));
        bodies.retain(|&body| !(inherited.has(body) && (of_none || is_faulty(body))));
        if bodies.len() == before {
            errors.list.extend(found.list.into_iter().map(|error| Diagnostic { clause: None, ..error }));
            break;
        }
    }
    Doubts::default()
}

fn require_conditions(doubt: &Doubt, copy: &Procedure, errors: &mut Errors) {
    let is_reported = errors.list.iter().any(|error| error.clause == Some(tag(&doubt.id)));
    errors.clause = Some(tag(&doubt.id));
    for when in doubt.likely.iter().filter_map(|slip| Some(&copy.quantities[slip.holds?])) {
        if when.kind != Type::Boolean && !is_reported {
            errors.add(&when.place, formula::type_mismatch(&Type::Boolean.name(), &when.kind.name()));
        }
    }
}

impl Reader<'_> {
    fn doubt(&mut self, body: &Node, declared: &Declarations, doubts: &mut Doubts) -> Option<Doubt> {
        let fields = body.fields(&[KEYS, &LIMITS.map(|limit| limit.0)], &mut self.errors);
        let id_node = fields.require("id", &mut self.errors)?;
        let id = self.valid_name(id_node)?;
        if doubts.list.iter().any(|doubt| doubt.id == id) {
            return self.errors.fail(&id_node.place, procedure::name_taken(&id, "doubts"));
        }
        let [_, source] = ["title", "source"].map(|key| fields.required_text(key, &mut self.errors));
        let about = fields.require("about", &mut self.errors).map(|about| self.suspects(about));
        let mut check = self.check_named(id.clone(), id_node, &fields)?;
        let level = &self.procedure.levels[check.level];
        if !matches!(level.kind, LevelKind::Job | LevelKind::Table { .. }) {
            return self.errors.fail(&fields.get("each")?.place, message::doubt_level(&level.name));
        }
        let mut names = Names::new(&id, check.level, &mut doubts.feeds);
        let with = self.private_values(&fields, &mut names);
        let likely = fields.one_or_many("likely").iter().filter_map(|slip| self.slip(slip, &mut names));
        let likely = likely.collect();
        let limits = check.limits.iter_mut().map(|limit| &mut limit.formula);
        for formula in limits.chain([&mut check.test]).chain(&mut check.when) {
            names.bind(self, formula);
        }
        let mut copied = check.clone();
        (copied.id, copied.description.clause) = (tag(&id), Some(tag(&id)));
        copied.on_failure = OnFailure::Warn;
        self.procedure.checks.push(copied);

        let earlier = || declared.doubts.iter().map(id_of).take_while(|&other| other != id);
        let unless = fields.one_or_many("unless");
        // The one that it names may have been removed since.
        let is_known = |name: &Node| {
            earlier().any(|other| other == name.key())
                || !Arc::ptr_eq(&name.place.source, &self.procedure.source)
        };
        for name in unless.iter().filter(|name| !is_known(name)) {
            self.errors
                .add(&name.place, message::doubt_unknown(name.key()).suggesting(name.key(), earlier()));
        }
        // Rows of numbers have no header, so a doubt of one is idle there.
        let reads_header = names.fed.iter().any(|feed| matches!(feed, Feed::Header { .. }));
        Some(Doubt {
            about: about?,
            source: source?,
            unless: unless.iter().map(|name| name.key().to_owned()).collect(),
            of_excluded: fields.flag("excluded", &mut self.errors),
            reads_today: names.fed.contains(&Feed::Today),
            needs_whole_job: !names.fed.is_empty() && !reads_header,
            id: id.clone(),
            check,
            with,
            likely,
        })
    }

    /// `name: formula` on the doubt's level, or `name: {each, formula}`. Each sees those above it.
    fn private_values(&mut self, fields: &Fields<'_>, names: &mut Names<'_>) -> Vec<(String, String)> {
        let mut written = Vec::new();
        for (name, body) in fields.entries("with", &mut self.errors) {
            let (level, formula) = if body.scalar().is_some() {
                (Some(names.level), Some(body))
            } else {
                let fields = body.fields(&[&["each", "formula"]], &mut self.errors);
                (self.level_named(fields.get("each")), fields.require("formula", &mut self.errors))
            };
            let (Some(name), Some(level), Some(formula)) = (self.valid_name(name), level, formula) else {
                continue;
            };
            self.private_step(&name, formula, level, names);
            names.private.push(name.clone());
            written.push((name, poverka_foundation::on_one_line(formula.key())));
        }
        written
    }

    fn private_step(
        &mut self,
        name: &str,
        written: &Node,
        level: LevelId,
        names: &mut Names<'_>,
    ) -> Option<QuantityId> {
        let name = names.spelt(name);
        let Some(mut formula) = self.formula(Some(written)) else {
            self.broken.push(name);
            return None;
        };
        names.bind(self, &mut formula);
        let quantity = self.add_named(name, level, Origin::Step { fills: None }, &written.place);
        let description = Description { clause: self.errors.clause.clone(), ..Description::default() };
        let (errata, when, after) = (Vec::new(), Vec::new(), Vec::new());
        self.procedure.steps.push(Step { quantity, description, errata, formula, when, after });
        Some(quantity)
    }

    /// A text, or `{when, about, say}`.
    fn slip(&mut self, node: &Node, names: &mut Names<'_>) -> Option<Slip> {
        if let Some(say) = node.scalar() {
            return Some(Slip { say: say.trim().to_owned(), when: None, about: Vec::new(), holds: None });
        }
        let fields = node.fields(&[&["when", "about", "say"]], &mut self.errors);
        let when = fields.get("when");
        Some(Slip {
            holds: when.and_then(|when| self.private_step("?", when, names.level, names)),
            when: when.map(|when| poverka_foundation::on_one_line(when.key())),
            about: fields.get("about").map_or(Vec::new(), |about| self.suspects(about)),
            say: fields.required_text("say", &mut self.errors)?,
        })
    }

    fn suspects(&mut self, written: &Node) -> Vec<Suspect> {
        let own = &self.procedure;
        let tables =
            own.levels.iter_enumerated().filter(|level| matches!(level.1.kind, LevelKind::Table { .. }));
        let known: Vec<(String, Suspect)> = ((0..own.inputs.len()).map(Suspect::Input))
            .chain(tables.map(|table| Suspect::Table(table.0)))
            .chain((0..own.layout.header.len()).map(Suspect::Header))
            .map(|suspect| (suspect.name(own), suspect))
            .collect();
        if written.one_or_many().is_empty() {
            self.errors.add(&written.place, poverka_foundation::message::file::key_missing("about"));
        }
        let find = |name: &Node| {
            known.iter().find(|known| known.0 == name.key()).map(|known| known.1).or_else(|| {
                let unknown = procedure::layout_unknown(&excerpt(name.key()), "inputs, header");
                self.errors.fail(&name.place, unknown.suggesting(name.key(), known.iter().map(|own| &*own.0)))
            })
        };
        written.one_or_many().iter().filter_map(find).collect()
    }
}
