//! The stored form of a result. Keys are only ever added to it.

use serde_json::{Map, Value as Json, json};

use super::{CheckOutcome, Outcome, Status, Warning};
use crate::procedure::{Erratum, Identity, InputKind, JOB, LevelId, Origin, QuantityId, Relation, Role};

pub const FORMAT: u32 = 1;

/// An object without its absent members.
fn object<const N: usize>(members: [(&str, Option<Json>); N]) -> Json {
    Json::Object(members.into_iter().filter_map(|(key, value)| Some((key.to_owned(), value?))).collect())
}

fn identity(identity: &Identity, with_role: bool) -> Json {
    let role = match identity.role {
        Role::Engine => "engine",
        Role::Procedure => "procedure",
        Role::Base => "base",
        Role::Fragment => "fragment",
        Role::Plugin => "plugin",
    };
    let mut json = object([
        ("kind", with_role.then(|| role.into())),
        ("id", Some(identity.id.as_str().into())),
        ("version", Some(identity.version.as_str().into())),
        ("sha256", identity.sha256.as_deref().map(Json::from)),
    ]);
    identity.digests.iter().for_each(|digest| json[digest.key] = digest.value.as_str().into());
    json
}

impl Identity {
    /// As it stands under `software` in a result.
    pub fn to_json(&self) -> Json {
        identity(self, true)
    }
}

impl Erratum {
    pub(crate) fn to_json(&self) -> Json {
        let mut json =
            json!({ "clause": self.clause, "printed": self.printed, "used": self.used, "why": self.why });
        if self.as_printed {
            json["as_printed"] = true.into();
        }
        json
    }
}

impl Outcome {
    pub fn to_json(&self) -> Json {
        let procedure = &self.procedure;
        let table = |level: LevelId| {
            let shown = self.stored_quantities(level);
            (0..self.rows(level)).map(|row| self.row_json(&shown, level, row)).collect::<Json>()
        };
        let has_values =
            |rows: &Json| rows.as_array().is_some_and(|rows| rows.iter().any(|row| *row != json!({})));
        let tables =
            procedure.levels.iter_enumerated().skip(1).map(|(id, level)| (level.name.clone(), table(id)));
        let mut result = json!({
            "format": FORMAT,
            "procedure": identity(&procedure.identity, false),
            "verdict": self.verdict.name(),
            "values": self.row_json(&self.stored_quantities(JOB), JOB, 0),
            "tables": tables.filter(|table| has_values(&table.1)).collect::<Map<_, _>>(),
            "checks": self.checks.iter().map(|check| self.check_json(check)).collect::<Json>(),
            "warnings": self.warnings.iter().map(|warning| self.warning_json(warning)).collect::<Json>(),
            "errata": self.errata().into_iter().map(Erratum::to_json).collect::<Json>(),
            "software": self.software().iter().map(Identity::to_json).collect::<Json>(),
        });
        if !self.parts.is_empty() {
            let part = |part: &super::Part| {
                let input = &procedure.inputs[part.input];
                object([
                    ("input", Some(input.name.as_str().into())),
                    ("table", self.table_name(input.level)),
                    ("row", (input.level != JOB).then(|| (part.row + 1).into())),
                    ("result", Some(part.outcome.to_json())),
                ])
            };
            result["parts"] = self.parts.iter().map(part).collect();
        }
        if !self.printed.is_empty() {
            result["printed"] = self.printed_json();
        }
        result["job"] = self.job.clone();
        result
    }

    /// What a level's rows hold: its steps, and for a table or group the columns that identify the row.
    fn stored_quantities(&self, level: LevelId) -> Vec<QuantityId> {
        let procedure = &self.procedure;
        let stored = |&id: &QuantityId| match (&procedure.quantities[id], procedure.quantities[id].origin) {
            (quantity, Origin::Step { .. }) => quantity.level == level,
            (quantity, Origin::Input(input)) => {
                let plain = !matches!(procedure.inputs[input].kind, InputKind::Job(_));
                plain
                    && quantity.level != JOB
                    && procedure.reaches(level, id)
                    && procedure.quantity(&quantity.name) == Some(id)
            }
            _ => false,
        };
        procedure.quantities.keys().filter(stored).collect()
    }

    fn row_json(&self, quantities: &[QuantityId], level: LevelId, row: usize) -> Json {
        let member = |&quantity: &QuantityId| {
            let value = self.value(quantity, self.row_seen(quantity, level, row)?)?;
            Some((self.procedure.quantities[quantity].name.clone(), value.to_json()))
        };
        Json::Object(quantities.iter().filter_map(member).collect())
    }

    fn table_name(&self, level: LevelId) -> Option<Json> {
        (level != JOB).then(|| self.procedure.levels[level].name.as_str().into())
    }

    fn check_json(&self, outcome: &CheckOutcome) -> Json {
        let check = &self.procedure.checks[outcome.check];
        let on_worst_row = |quantity: QuantityId| Some(self.value(quantity, outcome.worst_row?)?.to_json());
        let limit = |relation: Relation| {
            on_worst_row(check.limits.iter().find(|limit| limit.relation == relation)?.quantity)
        };
        let unmet: Vec<usize> =
            outcome.rows.iter().filter(|row| row.1 >= Status::Warn).map(|row| row.0 + 1).collect();
        object([
            ("id", Some(check.id.as_str().into())),
            ("status", Some(outcome.status.name().into())),
            ("title", check.description.title.as_deref().map(Json::from)),
            ("clause", check.description.clause.as_deref().map(Json::from)),
            ("table", self.table_name(check.level)),
            ("row", outcome.worst_row.filter(|_| check.level != JOB).map(|row| (row + 1).into())),
            ("value", on_worst_row(check.value).filter(|_| !check.limits.is_empty())),
            ("at_least", limit(Relation::AtLeast)),
            ("above", limit(Relation::Above)),
            ("at_most", limit(Relation::AtMost)),
            ("below", limit(Relation::Below)),
            ("within", limit(Relation::Within)),
            ("failed_rows", (check.level != JOB && !unmet.is_empty()).then(|| unmet.into())),
        ])
    }

    fn warning_json(&self, warning: &Warning) -> Json {
        let (message, doubt) = (&warning.diagnostic.message, warning.doubt.as_ref());
        let field = doubt.and(warning.diagnostic.field.as_ref()).map(|field| {
            object([
                ("input", Some(field.input.as_str().into())),
                ("row", field.row.map(|row| (row + 1).into())),
                ("column", field.column.as_deref().map(Json::from)),
            ])
        });
        object([
            ("code", Some(message.code.as_ref().into())),
            ("text", Some(json!({ "en": message.text.en, "ru": message.text.ru }))),
            ("check", warning.check.map(|check| self.procedure.checks[check].id.as_str().into())),
            ("clause", warning.diagnostic.clause.as_deref().map(Json::from)),
            ("table", self.table_name(warning.level)),
            ("rows", (warning.level != JOB).then(|| warning.rows.iter().map(|row| row + 1).collect())),
            ("doubt", doubt.map(|doubt| doubt.id.as_str().into())),
            ("field", field),
            ("today", doubt.and_then(|doubt| doubt.today).map(|day| day.iso().into())),
        ])
    }
}
