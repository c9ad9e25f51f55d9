//! A table in which each row is a job, read as a stream.

mod calculator;
mod field;
mod stream;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use self::calculator::{Calculated, Calculator, Finding};
pub use self::stream::{Block, Stream};
use super::cell::{self, Mark};
use super::form::Form;
use super::layout::Layout;
use super::{message, split_path};
use crate::batch::Batch;
use crate::diagnostic::{Diagnostic, Errors};
use crate::engine::Engine;
use crate::job::{Bound, Job};
use crate::message::{excerpt, job};
use crate::procedure::{JOB, Need, OnFailure, Origin, Procedure, QuantityId};
use crate::source::{Marks, Place, Source};
use crate::yaml::{self, Node};

/// The decimal mark of a file is that of most of this many first fractions.
const SAMPLED_FRACTIONS: usize = 2_000;

/// What all the rows of a file have in common.
pub struct Bulk<'a> {
    engine: &'a Engine,
    procedure: Arc<Procedure>,
    form: Form,
    layout: Layout,
    /// The top of the file.
    start: Arc<Source>,
    /// The inputs that a job gives and the file has no column for, by their index.
    common: Vec<(usize, Node)>,
    outputs: Vec<QuantityId>,
    /// The first rows have no fractions, or only such as `74,031`.
    mark_is_doubtful: bool,
    pub style: Style,
    pub warnings: Vec<Diagnostic>,
    pub files_read: Vec<PathBuf>,
}

/// How the file is written. A workbook counts as the CSV file that Excel saves in Russia.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub separator: u8,
    pub decimal_mark: u8,
    pub line_end: &'static str,
    /// UTF-8 without a byte-order mark.
    pub bare_utf8: bool,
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
        let form = Form::of(&procedure, JOB);
        let (path, sheet) = split_path(rows);
        let (mut stream, start) = Stream::open(path, sheet, &form)?;
        let Some(layout) = Layout::find(&start, &form, &mut errors) else { return Err(errors) };
        stream.skip_heading(layout.body, layout.dialect);
        warnings.extend(layout.warnings.iter().cloned());

        let Marks { hidden_rows, struck_rows, .. } = &start.marks;
        if !hidden_rows.is_empty() {
            warnings.push(message::rows_hidden(&start.name, &hidden_rows.len()).into());
        }
        if let Some(first) = struck_rows.first() {
            warnings.push(message::rows_struck(&start.name, &struck_rows.len(), first).into());
        }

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
                    &Place::new(&start, 0..0),
                    message::input_has_no_column(&form.columns[index].named()),
                );
            }
        }
        errors.or(Some(()))?;

        let (decimal_mark, mark_is_doubtful) = decimal_mark(&start.text, &layout);
        let style = Style {
            separator: layout.dialect.separator,
            decimal_mark,
            line_end: if start.is_sheet || start.text[..layout.body].ends_with("\r\n") {
                "\r\n"
            } else {
                "\n"
            },
            bare_utf8: stream.is_bare_utf8(),
        };
        let is_result =
            |&quantity: &QuantityId| matches!(procedure.quantities[quantity].origin, Origin::Step { .. });
        let outputs = (0..procedure.quantities.len()).filter(is_result).collect();
        let sources = job.iter().chain([&procedure.source]);
        let files_read = sources.flat_map(|source| source.files_read()).chain([path.to_owned()]).collect();
        let bulk = Self {
            engine,
            procedure,
            form,
            layout,
            start,
            common,
            outputs,
            mark_is_doubtful,
            style,
            warnings,
            files_read,
        };
        Ok((bulk, stream))
    }

    /// The file, and its sheet.
    pub fn name(&self) -> &str {
        &self.start.name
    }

    /// The headings of the file's columns, each on one line.
    pub fn headings(&self) -> &[String] {
        &self.layout.headings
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
        let found = engine.find(named.key(), Some(&named.place.source), &Default::default());
        if !found.is_ok_and(|found| found.sha256 == procedure.source.sha256) {
            errors
                .add(&named.place, job::part_wrong_procedure(&excerpt(named.key()), &procedure.identity.id));
        }
    }
    let given = job.inputs_alone(warnings, &mut errors).and_then(|inputs| {
        let bound = Bound::read(&procedure, &inputs, engine, &mut errors)?;
        let named =
            procedure.inputs.iter().enumerate().filter(|(_, input)| bound.inputs.contains_key(&input.name));
        named.map(|(index, input)| Some((index, inputs.get(&input.name)?.clone()))).collect()
    });
    Ok((procedure, errors.or(given)?))
}

/// The mark, and whether all that shows it could also separate thousands.
fn decimal_mark(text: &str, layout: &Layout) -> (u8, bool) {
    let mut marks = Vec::new();
    for record in layout.dialect.records(text, layout.body) {
        if marks.len() >= SAMPLED_FRACTIONS {
            break;
        }
        let numbers = layout.fields.iter().filter(|field| field.kind.is_numeric());
        marks.extend(numbers.filter_map(|field| cell::split_number(&record.text(field.cell, text))?.1));
    }
    let count = |mark: Mark| marks.iter().filter(|&&own| own == mark).count();
    let evidence = |mark: u8| {
        (
            count(Mark::Sure(mark)),
            if layout.dialect.separates_with(mark) { 0 } else { count(Mark::Doubtful(mark)) },
            (mark == b',') == (layout.dialect.separator == b';'),
        )
    };
    let mark = if layout.dialect.sheet || evidence(b',') > evidence(b'.') { b',' } else { b'.' };
    (mark, !layout.dialect.sheet && count(Mark::Sure(mark)) == 0)
}
