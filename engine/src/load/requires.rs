//! Holds a procedure to what its fragments require of it.

use poverka_foundation::yaml::{Fields, Kind, Node};
use poverka_foundation::{Errors, excerpt, on_one_line};

use super::assemble::Declarations;

mod message {
    messages! {
        fragment_requires(name): Undeclared
            "this fragment requires {name}, and the procedure that uses it does not declare that"
            "фрагменту нужно имя {name}, а в методике, которая его подключает, оно не объявлено"
            hint "declare it in the procedure, or use a fragment that does"
            "объявите его в методике или подключите фрагмент, в котором оно есть";
    }
}

impl Declarations {
    /// `requires` is a list of names, or names with what each is.
    pub(super) fn note_required(&mut self, fields: &Fields<'_>, errors: &mut Errors) {
        match fields.get("requires") {
            Some(Node { kind: Kind::Map(entries), .. }) => self.required.extend_from_slice(entries),
            _ => {
                let names = fields.one_or_many("requires").iter().filter(|name| name.text(errors).is_some());
                self.required
                    .extend(names.map(|name| (name.clone(), Node { kind: Kind::Null, ..name.clone() })));
            }
        }
    }

    /// Every name of a value, level, table, function, check, header field or section.
    pub fn names(&self) -> impl Iterator<Item = &Node> {
        let columns = self.inputs.iter().filter_map(|input| input.1.get("columns"));
        let columns = columns.flat_map(|columns| columns.entries(&mut Errors::default()));
        let sections =
            [&self.inputs, &self.levels, &self.tables, &self.functions, &self.header, &self.sections];
        let entries =
            sections.into_iter().flatten().chain(columns).chain(self.steps.iter().flat_map(|block| &block.1));
        entries.map(|entry| &entry.0).chain(self.checks.iter().filter_map(|check| check.get("id")))
    }

    /// Gives the names that are missing. One that an extension has removed may have gone with all that used
    /// it, so it is left to those uses to complain.
    pub(super) fn report_unmet(&self, errors: &mut Errors) -> Vec<String> {
        let is_met = |name: &str| {
            self.names().any(|own| own.key() == name) || self.departures.iter().any(|own| own.name == name)
        };
        let unmet = (self.required.iter())
            .filter(|required| !is_met(required.0.key()) && !self.is_for_inherited_doubts(&required.0));
        let report = |(name, what): &(Node, Node)| {
            let what = what.scalar().map_or(String::new(), |what| format!(" ({})", on_one_line(what)));
            errors.add(&name.place, message::fragment_requires(&(excerpt(name.key()) + &what)));
            name.key().to_owned()
        };
        unmet.map(report).collect()
    }
}
