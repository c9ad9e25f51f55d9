//! Turns gathered declarations into a [`Procedure`], giving every name its quantity.

use std::collections::HashMap;
use std::sync::Arc;

use poverka_foundation::number::Precision;
use poverka_foundation::yaml::{Fields, Node};
use poverka_foundation::{Diagnostic, Errors, Place, Source, excerpt};

use super::assemble::{Declarations, MAX_DECLARATIONS, Reading};
use crate::formula::{Formula, is_name};
use crate::library::Library;
use crate::message::procedure;
use crate::procedure::layout::Layout;
use crate::procedure::{
    Condition, Description, JOB, Level, LevelId, LevelKind, Origin, Procedure, Quantity, QuantityId, Role,
};
use crate::value::Type;

pub const DESCRIPTION_KEYS: &[&str] = &["title", "symbol", "unit", "digits", "decimals", "clause", "note"];
const RESERVED_NAMES: [&str; 5] = ["true", "false", "job", "header", "verdict"];

pub struct Reader<'a> {
    pub library: &'a Library,
    pub procedure: Procedure,
    pub errors: Errors,
    pub reading: &'a Reading,
    /// The printed precision of each unit.
    rounding: HashMap<String, Precision>,
    /// Names whose declaration was reported: using one is not a second mistake.
    pub broken: Vec<String>,
    /// The blocks, columns and values of the form so far.
    pub form_parts: usize,
}

pub fn load(source: &Arc<Source>, library: &Library, reading: Reading) -> Result<Arc<Procedure>, Errors> {
    // A file can come here without passing through `find`.
    library.admit(source)?;
    read(source, library, reading).map(Arc::new)
}

fn read(source: &Arc<Source>, library: &Library, reading: Reading) -> Result<Procedure, Errors> {
    let mut errors = Errors::default();
    let mut declared = Declarations::new(reading);
    let (Some(root), Some(identity)) =
        (declared.add(source, Role::Procedure, library, &mut errors), declared.files.pop())
    else {
        return errors.or(None);
    };
    declared.settle_yielding_inputs();
    if !declared.reading.admit(declared.size()) {
        errors.add(&Place::new(source, 0..0), procedure::procedure_too_large(&MAX_DECLARATIONS));
        return errors.or(None);
    }
    let [document, title] = [&declared.document, &declared.title]
        .map(|node| Some(node.as_ref()?.text(&mut errors)?.trim().to_owned()));
    let Some(document) = document else {
        errors
            .list
            .push(Diagnostic::at(&Place::new(source, 0..0), procedure::procedure_is_fragment(&identity.id)));
        return errors.or(None);
    };
    let broken = declared.report_unmet(&mut errors);
    let procedure = Procedure {
        source: source.clone(),
        title: title.unwrap_or_else(|| identity.id.clone()),
        identity,
        document,
        dependencies: std::mem::take(&mut declared.files),
        departures: std::mem::take(&mut declared.departures),
        purpose: Default::default(),
        files: declared.sources.clone(),
        pins: declared.reading.pins.clone(),
        is_built_in: library.shelf.original(source).is_some(),
        as_printed: declared.reading.as_printed,
        levels: vec![Level { name: "job".to_owned(), kind: LevelKind::Job, title: None, label: None }].into(),
        quantities: Default::default(),
        inputs: Vec::new(),
        tables: Vec::new(),
        functions: Vec::new(),
        steps: Vec::new(),
        checks: Vec::new(),
        doubts: Default::default(),
        errata: Vec::new(),
        layout: Layout::default(),
        unit_warnings: Vec::new(),
        examples: root.get("examples").map_or(Vec::new(), |node| node.one_or_many().to_vec()),
        judged_when: declared.judged_when.as_ref().and_then(|node| Formula::parse(node, &mut errors)),
        conditions: Vec::new(),
        names: HashMap::new(),
        texts: Default::default(),
        program: Default::default(),
    };
    let mut reader = Reader { errors, broken, ..Reader::continuing(procedure, library, &declared.reading) };
    reader.read_all(&declared, &root);
    let Reader { mut procedure, mut errors, broken, .. } = reader;
    crate::compile::compile(&mut procedure, library, &broken, &mut errors);
    declared.point_to_mentions(&mut errors);
    if errors.list.is_empty() {
        procedure.unit_warnings = crate::units::warnings(&procedure, library);
        procedure.purpose = super::purpose::read(&procedure, &declared, &mut errors);
        declared
            .changed_rows
            .iter()
            .for_each(|(table, key)| procedure.refuse_unasked_row(table, key, &mut errors));
        procedure.doubts = super::doubts::read(&procedure, &declared, library, &mut errors);
    }
    errors.or(Some(procedure))
}

impl<'a> Reader<'a> {
    /// Adds to what the procedure already declares.
    pub fn continuing(procedure: Procedure, library: &'a Library, reading: &'a Reading) -> Self {
        let (errors, rounding, broken) = (Errors::default(), HashMap::new(), Vec::new());
        Self { library, procedure, errors, reading, rounding, broken, form_parts: 0 }
    }

    fn read_all(&mut self, declared: &Declarations, root: &Node) {
        self.add_named("verdict".to_owned(), JOB, Origin::Internal, &root.place);
        for (unit, body) in &declared.rounding {
            let fields = body.fields(&[&["digits", "decimals"]], &mut self.errors);
            if let Some(precision) = self.precision(&fields) {
                self.rounding.insert(unit.key().to_owned(), precision);
            }
        }
        declared.inputs.iter().for_each(|(name, body)| self.read_input(name, body));
        declared.levels.iter().for_each(|(name, body)| self.read_level(name, body));
        declared.tables.iter().for_each(|(name, body)| self.read_table(name, body));
        declared.functions.iter().for_each(|(name, body)| self.read_function(name, body));
        declared.steps.iter().for_each(|(block, steps)| self.read_steps(block, steps));
        declared.checks.iter().for_each(|check| self.read_check(check));
        self.errors.clause = None;
        self.procedure.errata =
            declared.errata.iter().filter_map(|node| Some(self.read_erratum(node, None, None)?.0)).collect();
        self.read_layout(declared);
        for (name, instead) in &declared.former_limits {
            if self.procedure.quantity(name).is_some_and(|limit| self.procedure.layout.prints(limit)) {
                self.errors.add(&instead.place, procedure::override_limit_printed(name));
            }
        }
    }

    pub fn add_quantity(
        &mut self,
        name: String,
        level: LevelId,
        origin: Origin,
        place: &Place,
    ) -> QuantityId {
        let quantity = Quantity {
            name,
            level,
            origin,
            kind: Type::Number,
            choices: None,
            place: place.clone(),
            is_read: false,
        };
        self.procedure.quantities.push_and_get_key(quantity)
    }

    /// Adds a quantity that formulas can name.
    pub fn add_named(&mut self, name: String, level: LevelId, origin: Origin, place: &Place) -> QuantityId {
        let quantity = self.add_quantity(name.clone(), level, origin, place);
        self.procedure.names.insert(name, quantity);
        quantity
    }

    pub fn valid_name(&mut self, node: &Node) -> Option<String> {
        let name = node.text(&mut self.errors)?;
        if !is_name(name) || RESERVED_NAMES.contains(&name) {
            return self.errors.fail(&node.place, procedure::name_invalid(&excerpt(name)));
        }
        Some(name.to_owned())
    }

    /// A valid name that no quantity or level has yet.
    pub fn fresh_name(&mut self, node: &Node) -> Option<String> {
        let name = self.valid_name(node)?;
        let owner = match self.procedure.quantity(&name) {
            Some(quantity) => self.procedure.quantities[quantity].place.to_string(),
            None if self.procedure.level(&name).is_some() => "inputs, levels".to_owned(),
            None => return Some(name),
        };
        self.errors.fail(&node.place, procedure::name_taken(&name, &owner))
    }

    /// Checks the keys of a declaration, and makes its clause that of the errors that follow.
    pub fn declaration<'n>(&mut self, body: &'n Node, keys: &[&str]) -> Fields<'n> {
        self.errors.clause = body.get("clause").and_then(Node::scalar).map(str::to_owned);
        body.fields(&[keys, DESCRIPTION_KEYS], &mut self.errors)
    }

    /// `by_unit` lets `rounding` supply the precision where the declaration has none.
    pub fn description(&mut self, fields: &Fields<'_>, by_unit: bool) -> Description {
        let [title, symbol, unit, clause, note] =
            ["title", "symbol", "unit", "clause", "note"].map(|key| fields.text(key, &mut self.errors));
        let of_unit = unit.as_ref().filter(|_| by_unit).and_then(|unit| self.rounding.get(unit)).copied();
        let (precision, empirical) = (self.precision(fields).or(of_unit), self.empirical(fields));
        let is_pure_number = unit.as_deref() == Some("1");
        let unit = unit.filter(|_| !is_pure_number);
        Description { precision, title, symbol, unit, clause, note, is_pure_number, empirical }
    }

    fn empirical(&mut self, fields: &Fields<'_>) -> Option<String> {
        let (node, reason) = (fields.get("empirical")?, fields.text("empirical", &mut self.errors)?);
        if reason.trim().is_empty() || poverka_tables::cell::boolean(&reason).is_ok() {
            return self.errors.fail(&node.place, procedure::empirical_without_reason());
        }
        Some(reason)
    }

    fn precision(&mut self, fields: &Fields<'_>) -> Option<Precision> {
        fields.not_both("digits", "decimals", &mut self.errors);
        let (node, least, make): (_, u8, fn(u8) -> Precision) = match fields.get("digits") {
            Some(node) => (node, 1, Precision::Digits),
            None => (fields.get("decimals")?, 0, Precision::Decimals),
        };
        match node.text(&mut self.errors)?.parse() {
            Ok(count) if (least..=15).contains(&count) => Some(make(count)),
            _ => self.errors.fail(&node.place, procedure::digits_invalid(&least, &15)),
        }
    }

    pub fn formula(&mut self, node: Option<&Node>) -> Option<Formula> {
        Formula::parse(node?, &mut self.errors)
    }

    /// Gives a `when` a quantity of its own, which the program computes with the rest.
    pub fn condition(&mut self, node: Option<&Node>, level: LevelId) -> Option<QuantityId> {
        let formula = self.formula(node)?;
        let quantity = self.add_quantity(formula.text(), level, Origin::Internal, &formula.node.place);
        self.procedure.conditions.push(Condition { quantity, formula });
        Some(quantity)
    }

    /// The level that `each` names, or the job's where there is none.
    pub fn level_named(&mut self, node: Option<&Node>) -> Option<LevelId> {
        let Some(node) = node else { return Some(JOB) };
        let name = node.text(&mut self.errors)?;
        let level = self.procedure.level(name);
        if level.is_none() && !self.broken.iter().any(|broken| broken == name) {
            let known = self.procedure.levels.iter().map(|level| level.name.as_str());
            self.errors.add(&node.place, procedure::level_unknown(&excerpt(name)).suggesting(name, known));
        }
        level
    }
}
