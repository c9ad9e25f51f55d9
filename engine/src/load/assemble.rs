//! Gathers the declarations of a procedure, the one that it extends, and their fragments.

use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;

use poverka_foundation::yaml::{self, Fields, Kind, Node};
use poverka_foundation::{ErrorKind, Errors, Source, excerpt};

use super::doubts::Inherited;
use super::overrides::{columns_of, merge};
use crate::library::Library;
use crate::message::procedure;
use crate::procedure::{Departure, Identity, Role};
use crate::shelf::Pins;

const FORMAT: f64 = 1.0;
const MAX_NESTING: usize = 16;
const MAX_FILES: usize = 200;
/// Of a procedure with its fragments and inner procedures.
pub const MAX_DECLARATIONS: usize = 3_000;
const SHARED_KEYS: &[&str] = &[
    "format",
    "id",
    "version",
    "title",
    "use",
    "override",
    "rounding",
    "inputs",
    "levels",
    "tables",
    "functions",
    "steps",
    "checks",
    "doubts",
    "errata",
    "header",
    "sections",
];
const PROCEDURE_KEYS: &[&str] =
    &["extends", "document", "kind", "meter", "gives", "judged_when", "protocol", "examples"];
const FRAGMENT_KEYS: &[&str] = &["requires"];
/// The section that holds the whole form of the procedure that is extended.
const BASE_FORM: &str = "base";
pub const BLOCK_KEYS: [&str; 3] = ["each", "when", "after"];

pub type Entry = (Node, Node);

/// How a procedure is to be read; the procedures of its inner jobs are read the same way.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    pub as_printed: bool,
    pub pins: Pins,
    /// The procedures that are being read and wait for this one, by checksum.
    pub enclosing: Vec<String>,
    /// The declarations met so far, shared with the inner procedures.
    declared: Rc<Cell<usize>>,
}

impl Reading {
    pub fn new(as_printed: bool) -> Self {
        Self { as_printed, ..Self::default() }
    }

    pub fn pinned(as_printed: bool, pins: Pins) -> Self {
        Self { as_printed, pins, ..Self::default() }
    }

    /// Counts one more procedure, and gives whether the whole is still within the limit.
    pub(super) fn admit(&self, declarations: usize) -> bool {
        self.declared.set(self.declared.get() + declarations);
        !self.is_spent()
    }

    pub(super) fn is_spent(&self) -> bool {
        self.declared.get() > MAX_DECLARATIONS
    }
}

pub struct Mention {
    pub name: Node,
    pub role: Role,
    pub source: Arc<Source>,
}

#[derive(Default)]
pub struct Declarations {
    pub reading: Reading,
    /// The files that are being added and wait for this one, by checksum.
    open: Vec<String>,
    /// How many times a fragment or a base has been asked for.
    named: usize,
    /// Fragments and bases first, and the procedure last.
    pub files: Vec<Identity>,
    /// Those of `files`.
    pub sources: Vec<Arc<Source>>,
    /// Where each base and fragment is named.
    pub mentions: Vec<Mention>,
    /// The names that fragments need of others, each with what it is.
    pub required: Vec<Entry>,
    pub kind: Option<Node>,
    pub meter: Option<Node>,
    /// The later entry of a key replaces the earlier.
    pub gives: Vec<Entry>,
    pub document: Option<Node>,
    pub title: Option<Node>,
    pub judged_when: Option<Node>,
    pub protocol: Option<Node>,
    /// What the procedures that extend another have changed in it.
    pub departures: Vec<Departure>,
    /// The names that were limits until an extension replaced them, and what replaced each.
    pub former_limits: Vec<(String, Node)>,
    /// The steps that an extension has removed, as they were.
    pub removed_steps: Vec<Entry>,
    /// The table and the key of each row that an extension has set.
    pub changed_rows: Vec<Entry>,
    pub rounding: Vec<Entry>,
    pub inputs: Vec<Entry>,
    pub levels: Vec<Entry>,
    pub tables: Vec<Entry>,
    pub functions: Vec<Entry>,
    /// Each block's own keys, and its steps.
    pub steps: Vec<(Node, Vec<Entry>)>,
    pub checks: Vec<Node>,
    pub doubts: Vec<Node>,
    pub(super) inherited_doubts: Inherited,
    pub errata: Vec<Node>,
    pub header: Vec<Entry>,
    pub sections: Vec<Entry>,
}

impl Declarations {
    pub fn new(reading: Reading) -> Self {
        Self { reading, ..Self::default() }
    }

    pub fn size(&self) -> usize {
        let columns = self.inputs.iter().filter_map(|input| input.1.get("columns"));
        let columns: usize = columns.map(|columns| columns.entries(&mut Errors::default()).len()).sum();
        let steps: usize = self.steps.iter().map(|block| block.1.len()).sum();
        let named = [&self.inputs, &self.levels, &self.tables, &self.functions, &self.header, &self.sections];
        1 + columns
            + steps
            + self.checks.len()
            + self.doubts.len()
            + named.map(Vec::len).iter().sum::<usize>()
    }

    /// Adds a file after those that it names. `None` means that some declarations could not be read at all.
    pub fn add(
        &mut self,
        source: &Arc<Source>,
        role: Role,
        library: &Library,
        errors: &mut Errors,
    ) -> Option<Node> {
        let root = yaml::parse(source, errors)?;
        if let Some(node) = root.get("format")
            && node.number(errors)? != FORMAT
        {
            return errors.fail(&node.place, procedure::procedure_format(node.key(), &FORMAT));
        }
        let whole = role != Role::Fragment;
        let fields = root.fields(&[SHARED_KEYS, if whole { PROCEDURE_KEYS } else { FRAGMENT_KEYS }], errors);
        let released_with = library.shelf.original(source).map_or(&[][..], |file| file.uses);
        let pins = released_with.iter().map(|&(id, version)| (id.to_owned(), version.to_owned()));
        self.reading.pins.splice(0..0, pins);

        self.open.push(source.sha256.clone());
        let base = fields.get("extends").filter(|_| whole);
        let mut complete =
            base.is_none_or(|name| self.add_named(name, Role::Base, library, errors).is_some());
        if base.is_some() {
            self.inherit_doubts();
        }
        for name in fields.one_or_many("use") {
            complete &= self.add_named(name, Role::Fragment, library, errors).is_some();
        }
        self.open.pop();
        let own = identity(&fields, role, source, errors);
        if let Some(id) =
            fields.get("id").filter(|_| base.is_some() && self.files.iter().any(|file| file.id == own.id))
        {
            errors.add(&id.place, procedure::extension_id(&own.id));
        }
        self.files.push(own);
        self.sources.push(source.clone());
        complete.then_some(())?;
        self.apply_overrides(&fields, base.is_some(), errors);
        if base.is_some() {
            self.departures.extend(Departure::additions(&fields));
        }
        self.append(&fields, errors);
        if whole {
            self.adopt(&fields, errors);
        } else {
            self.note_required(&fields, errors);
        }
        Some(root)
    }

    fn add_named(&mut self, name: &Node, role: Role, library: &Library, errors: &mut Errors) -> Option<()> {
        let id = name.text(errors)?;
        self.named += 1;
        if self.named > MAX_FILES {
            let first = self.named == MAX_FILES + 1;
            return first
                .then(|| errors.fail(&name.place, procedure::procedure_too_many_files(&MAX_FILES)))?;
        }
        let found = library.find(id, Some(&name.place.source), &self.reading.pins);
        let source = found.map_err(|error| errors.add(&name.place, error)).ok()?;
        if self.open.contains(&source.sha256) || self.open.len() > MAX_NESTING {
            return errors.fail(&name.place, procedure::procedure_circular(id));
        }
        if role == Role::Fragment && crate::shelf::is_whole(&source.text) {
            return errors.fail(&name.place, procedure::procedure_not_fragment(id));
        }
        self.mentions.push(Mention { name: name.clone(), role, source: source.clone() });
        let absorbed =
            library.shelf.original(&source).filter(|_| role == Role::Fragment).is_some_and(|fragment| {
                let mut bases = self.sources.iter().filter_map(|file| library.shelf.original(file));
                bases.any(|base| library.shelf.has_absorbed(base.id, fragment))
            });
        if !absorbed && !self.sources.iter().any(|file| file.reads_as(&source.text)) {
            self.add(&source, role, library, errors)?;
        }
        if role == Role::Base && self.document.is_none() {
            return errors.fail(&name.place, procedure::procedure_is_fragment(id));
        }
        Some(())
    }

    /// Lets an error in a fragment show the file that brings the fragment in, too.
    pub fn point_to_mentions(&self, errors: &mut Errors) {
        for error in errors.list.iter_mut().filter(|error| error.message.kind == ErrorKind::Undeclared) {
            let mut fragments = self.mentions.iter().filter(|own| own.role == Role::Fragment);
            let is_in =
                |own: &&Mention| error.place.as_ref().is_some_and(|at| Arc::ptr_eq(&at.source, &own.source));
            if let Some(mention) = fragments.find(is_in) {
                error.named_at = Some(mention.name.place.clone());
            }
        }
    }

    /// What a whole procedure has one of: its own, or else that of its base.
    fn adopt(&mut self, fields: &Fields<'_>, errors: &mut Errors) {
        self.gives.extend_from_slice(fields.entries("gives", errors));
        if let (Some(form), Some(_)) = (&self.protocol, fields.get("protocol")) {
            // The form that is replaced becomes a section, into which any earlier one is written out.
            let mut form = form.clone();
            if let (Kind::List(blocks), Some(index)) =
                (&mut form.kind, self.sections.iter().rposition(|section| section.0.key() == BASE_FORM))
            {
                let earlier = self.sections.remove(index).1;
                let spread = |block: &Node| match block.get("section").map(Node::key) {
                    Some(BASE_FORM) => earlier.one_or_many().to_vec(),
                    _ => vec![block.clone()],
                };
                *blocks = blocks.iter().flat_map(spread).collect();
            }
            self.sections
                .push((Node { kind: Kind::Scalar(BASE_FORM.into()), place: form.place.clone() }, form));
        }
        for (key, slot) in [
            ("kind", &mut self.kind),
            ("meter", &mut self.meter),
            ("document", &mut self.document),
            ("title", &mut self.title),
            ("judged_when", &mut self.judged_when),
            ("protocol", &mut self.protocol),
        ] {
            if let Some(own) = fields.get(key) {
                *slot = Some(own.clone());
            }
        }
    }

    fn append(&mut self, fields: &Fields<'_>, errors: &mut Errors) {
        for (name, body) in fields.entries("inputs", errors) {
            let same_table =
                |entry: &&mut Entry| entry.0.key() == name.key() && entry.1.get("columns").is_some();
            match (self.inputs.iter_mut().find(same_table), body.get("columns")) {
                (Some((_, table)), Some(columns)) => {
                    let mut all =
                        table.get("columns").map_or(Vec::new(), |earlier| earlier.entries(errors).to_vec());
                    all.extend_from_slice(columns.entries(errors));
                    merge(table, body, errors);
                    if let Some(merged) = columns_of(table) {
                        *merged = all;
                    }
                }
                _ => self.inputs.push((name.clone(), body.clone())),
            }
        }
        for (key, entries) in [
            ("rounding", &mut self.rounding),
            ("levels", &mut self.levels),
            ("tables", &mut self.tables),
            ("functions", &mut self.functions),
            ("header", &mut self.header),
            ("sections", &mut self.sections),
        ] {
            entries.extend_from_slice(fields.entries(key, errors));
        }
        let blocks = match fields.get("steps") {
            // A block that lacks its dash is one mistake, and its steps are not missing as well.
            Some(block @ Node { kind: Kind::Map(_), .. }) => {
                block.list(errors);
                std::slice::from_ref(block)
            }
            _ => fields.list("steps", errors),
        };
        for block in blocks {
            let steps = block.entries(errors).iter().filter(|entry| !BLOCK_KEYS.contains(&entry.0.key()));
            let steps = steps.map(|step| self.with_former_look(step)).collect();
            self.steps.push((block.clone(), steps));
        }
        self.checks.extend_from_slice(fields.list("checks", errors));
        self.doubts.extend_from_slice(fields.list("doubts", errors));
        self.errata.extend_from_slice(fields.list("errata", errors));
    }
}

fn identity(fields: &Fields<'_>, role: Role, source: &Source, errors: &mut Errors) -> Identity {
    let id = fields.required_text("id", errors).unwrap_or_default();
    let version = fields.required_text("version", errors);
    if let (Some(version), Some(node)) = (&version, fields.get("version"))
        && !(version.split('.').count() == 3 && version.split('.').all(|part| part.parse::<u32>().is_ok()))
    {
        errors.add(&node.place, procedure::version_invalid(&excerpt(version)));
    }
    Identity::new(role, &id, &version.unwrap_or_default(), Some(source.sha256.clone()))
}
