//! A table in which each row is a job, calculated as it is read.

mod calculator;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use poverka_foundation::yaml::{self, Node};
use poverka_foundation::{Diagnostic, Errors, Place, Source, excerpt};
use poverka_tables::bulk::{Head, Stream, Style};
use poverka_tables::split_path;

pub use self::calculator::{Calculated, Calculator, Finding};
use crate::batch::Batch;
use crate::engine::Engine;
use crate::job::{Bound, Job};
use crate::message::job;
use crate::procedure::{JOB, Need, OnFailure, Origin, Procedure, QuantityId};

mod message {
    messages! {
        input_has_column(name)
            "`{name}` has a column, so this value is not used, even for blank cells"
            "для «{name}» есть столбец, поэтому это значение не используется, даже для пустых ячеек";
        input_has_no_column(name)
            "the input {name} has no column" "для величины {name} нет столбца"
            hint "add the column, or give one value for all rows in a job"
            "добавьте столбец или укажите в задании одно значение для всех строк";
    }
}

/// What all the rows of a file have in common.
pub struct Bulk<'a> {
    engine: &'a Engine,
    procedure: Arc<Procedure>,
    head: Head,
    /// The inputs that a job gives and the file has no column for, by their index.
    common: Vec<(usize, Node)>,
    outputs: Vec<QuantityId>,
    pub warnings: Vec<Diagnostic>,
    pub files_read: Vec<PathBuf>,
}

impl<'a> Bulk<'a> {
    /// Reads the heading of `rows`, and the `job` that has the inputs common to them.
    pub fn open(
        engine: &'a Engine,
        procedure: &str,
        rows: &Path,
        job: Option<&Path>,
    ) -> Result<(Self, Stream), Errors> {
        let (mut errors, mut warnings) = (Errors::default(), Vec::new());
        let job = job.map(Source::read).transpose()?;
        let (procedure, given) = match &job {
            Some(job) => read_job(engine, procedure, job, &mut warnings)?,
            None => (without_tables(engine.procedure(procedure)?)?, Vec::new()),
        };
        let Some((head, stream)) = Head::read(rows, procedure.form(JOB), &mut errors) else {
            return Err(errors);
        };
        warnings.extend(procedure.all_unit_warnings());
        warnings.extend(head.warnings());
        let Head { form, layout, start, .. } = &head;

        // A blank cell must not take the job's value, which may be some other period's.
        let in_file = |input: usize| layout.fields.iter().any(|field| field.column == input);
        let (replaced, common): (Vec<_>, Vec<_>) = given.into_iter().partition(|given| in_file(given.0));
        for (input, node) in replaced {
            warnings.push(Diagnostic::at(&node.place, message::input_has_column(&form.columns[input].name)));
        }
        for (index, input) in procedure.inputs.iter().enumerate() {
            let given =
                in_file(index) || input.default.is_some() || common.iter().any(|given| given.0 == index);
            if input.need == Need::Always && !given {
                errors.add(
                    &Place::new(start, 0..0),
                    message::input_has_no_column(&form.columns[index].named()),
                );
            }
        }
        errors.or(Some(()))?;

        let is_result =
            |&quantity: &QuantityId| matches!(procedure.quantities[quantity].origin, Origin::Step { .. });
        let outputs = procedure.quantities.keys().filter(is_result).collect();
        let sources = job.iter().chain([&procedure.source]);
        let files_read =
            sources.flat_map(|source| source.files_read()).chain([split_path(rows).0.to_owned()]).collect();
        Ok((Self { engine, procedure, head, common, outputs, warnings, files_read }, stream))
    }

    pub fn style(&self) -> Style {
        self.head.style
    }

    /// The file, and its sheet.
    pub fn name(&self) -> &str {
        &self.head.start.name
    }

    /// The headings of the file's columns, each on one line.
    pub fn headings(&self) -> &[String] {
        &self.head.layout.headings
    }

    /// The names of the values that each row gets: those of a result's `values`.
    pub fn results(&self) -> impl Iterator<Item = &str> {
        self.outputs.iter().map(|&quantity| self.procedure.quantities[quantity].name.as_str())
    }

    /// Whether a row can have a verdict.
    pub fn judges(&self) -> bool {
        self.procedure.checks.iter().any(|check| check.on_failure == OnFailure::Fail)
    }
}

fn without_tables(procedure: Arc<Procedure>) -> Result<Arc<Procedure>, Errors> {
    Batch::new(&procedure, &[], &[]).map(|_| procedure)
}

type Given = Vec<(usize, Node)>;

fn read_job(
    engine: &Engine,
    name: &str,
    source: &Arc<Source>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<(Arc<Procedure>, Given), Errors> {
    let mut errors = Errors::default();
    let Some(root) = yaml::parse(source, &mut errors) else { return Err(errors) };
    let job = Job::read(&root, &mut errors);
    let procedure = without_tables(if job.as_printed {
        engine.procedure_as_printed(name)?
    } else {
        engine.procedure(name)?
    })?;
    // The job need not name a procedure, but it must not name another.
    if let Some(named) =
        job.procedure(&mut Errors::default()).filter(|named| named.key() != procedure.identity.id)
    {
        let found = engine.library.find(named.key(), Some(&named.place.source), &Default::default());
        if !found.is_ok_and(|found| found.sha256 == procedure.source.sha256) {
            errors
                .add(&named.place, job::part_wrong_procedure(&excerpt(named.key()), &procedure.identity.id));
        }
    }
    let given = job.inputs_alone(warnings, &mut errors).and_then(|inputs| {
        let bound = Bound::read(&procedure, &inputs, &engine.library, &mut errors)?;
        let named =
            procedure.inputs.iter().enumerate().filter(|(_, input)| bound.inputs.contains_key(&input.name));
        named.map(|(index, input)| Some((index, inputs.get(&input.name)?.clone()))).collect()
    });
    Ok((procedure, errors.or(given)?))
}
