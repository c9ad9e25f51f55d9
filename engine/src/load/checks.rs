//! Reads `checks`.

use poverka_foundation::yaml::{Fields, Node};

use super::reader::Reader;
use crate::formula::SyntaxKind;
use crate::message::procedure;
use crate::procedure::{Check, JOB, Limit, OnFailure, Origin, Relation};

const KEYS: &[&str] = &[
    "id",
    "each",
    "when",
    "needs",
    "value",
    "holds",
    "at_least",
    "above",
    "at_most",
    "below",
    "within",
    "stops",
    "on_failure",
    "advice",
    "empirical",
];
pub(super) const LIMITS: [(&str, Relation); 5] = [
    ("at_least", Relation::AtLeast),
    ("above", Relation::Above),
    ("at_most", Relation::AtMost),
    ("below", Relation::Below),
    ("within", Relation::Within),
];
const ON_FAILURE: [(&str, OnFailure); 3] =
    [("fail", OnFailure::Fail), ("warn", OnFailure::Warn), ("refuse", OnFailure::Refuse)];

impl Reader<'_> {
    pub fn read_check(&mut self, body: &Node) {
        let fields = self.declaration(body, KEYS);
        let Some(id) = fields.require("id", &mut self.errors) else { return };
        match self.check(id, &fields) {
            Some(check) => self.procedure.checks.push(check),
            None => self.broken.push(id.key().to_owned()),
        }
    }

    fn check(&mut self, id_node: &Node, fields: &Fields<'_>) -> Option<Check> {
        let id = self.valid_name(id_node)?;
        if self.procedure.checks.iter().any(|check| check.id == id) {
            return self.errors.fail(&id_node.place, procedure::name_taken(&id, "checks"));
        }
        self.check_named(id, id_node, fields)
    }

    pub(super) fn check_named(&mut self, id: String, id_node: &Node, fields: &Fields<'_>) -> Option<Check> {
        let level = self.level_named(fields.get("each"))?;
        let internal = |reader: &mut Self, level| {
            reader.add_quantity(id.clone(), level, Origin::Internal, &id_node.place)
        };
        // A limit left blank must not pass for no limit.
        for (key, value) in fields.node.entries(&mut self.errors) {
            if value.is_null() && LIMITS.iter().any(|limit| limit.0 == key.key()) {
                return self.errors.fail(&key.place, procedure::limit_blank(key.key()));
            }
        }
        let mut limits = Vec::new();
        for (key, relation) in LIMITS.into_iter().filter(|limit| fields.get(limit.0).is_some()) {
            fields.not_both("holds", key, &mut self.errors);
            limits.push(Limit {
                relation,
                formula: self.formula(fields.get(key))?,
                quantity: internal(self, level),
            });
        }
        fields.not_both("holds", "value", &mut self.errors);
        let Some(test) = fields.get(if limits.is_empty() { "holds" } else { "value" }) else {
            return self.errors.fail(&id_node.place, procedure::check_without_limit(&id));
        };
        let test = self.formula(Some(test))?;
        let on_failure = match fields.get("on_failure") {
            Some(node) => node.word(&ON_FAILURE, &mut self.errors)?,
            None => OnFailure::Fail,
        };
        let stops = fields.flag("stops", &mut self.errors);
        if let Some(node) = fields.get("stops").filter(|_| stops && on_failure != OnFailure::Fail) {
            self.errors
                .add(&node.place, poverka_foundation::message::file::keys_conflict("stops", "on_failure"));
        }
        Some(Check {
            description: self.description(fields, true),
            advice: fields.text("advice", &mut self.errors),
            subject: match &test.syntax.kind {
                SyntaxKind::Name(name) => self.procedure.quantity(name),
                _ => None,
            },
            when: self.formula(fields.get("when")),
            needs: fields.one_or_many("needs").to_vec(),
            applies: internal(self, level),
            value: internal(self, level),
            status: internal(self, level),
            failed_anywhere: internal(self, JOB),
            id,
            level,
            on_failure,
            stops,
            limits,
            test,
        })
    }
}
