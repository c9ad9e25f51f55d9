//! Calculates the rows of a block.

use std::borrow::Cow;

use poverka_foundation::yaml::{Kind, Node};
use poverka_foundation::{Errors, Message, Place, Text};
use poverka_tables::bulk::{Block, End, FieldReader, Record, Refusal, Total};
use poverka_tables::message;

use super::Bulk;
use crate::batch::{Batch, RowStatus};
use crate::job::{Job, StatedUnit};
use crate::outcome::{Outcome, Verdict};
use crate::procedure::{Input, InputKind, read_cell};
use crate::value::{Texts, Type, Value};

const ROWS_AT_ONCE: usize = 256;

/// One for each thread.
pub struct Calculator<'a> {
    bulk: &'a Bulk<'a>,
    fields: Vec<FieldReader<'a>>,
    /// `None` where a text goes in or comes out: each row is then run as a job.
    batch: Option<Batch>,
    /// The fields, and then one value for each common input.
    inputs: Vec<Vec<f64>>,
    outputs: Vec<Vec<f64>>,
    kinds: Vec<Type>,
    status: Vec<RowStatus>,
    records: Vec<Record>,
}

pub enum Finding<'a> {
    /// The values are those of [`Bulk::results`].
    Done {
        values: &'a [Option<Value<'a>>],
        verdict: Verdict,
        warnings: &'a [Message],
        /// Some of the warnings are doubts.
        doubted: bool,
    },
    Unusable(&'a [Message]),
    /// It is no job, but a row of totals or a signature.
    Skipped(&'a Message),
}

pub struct Calculated<'a> {
    pub finding: Finding<'a>,
    block: &'a Block,
    record: &'a Record,
}

impl Calculated<'_> {
    /// Counts the lines of the block, so it is for the few rows that are reported.
    pub fn line(&self) -> usize {
        self.block.line_of(self.record)
    }

    /// Its cells, without their quotes.
    pub fn cells(&self) -> impl ExactSizeIterator<Item = Cow<'_, str>> {
        self.record.cells.iter().map(|cell| cell.text(self.block.text()))
    }

    /// The row as the file has it, and its cells with their quotes and spaces.
    #[inline]
    pub fn written(&self) -> (&[u8], impl ExactSizeIterator<Item = &[u8]>) {
        let text = self.block.text().as_bytes();
        (
            &text[self.record.bytes.clone()],
            self.record.cells.iter().map(move |cell| &text[cell.bytes.clone()]),
        )
    }
}

impl<'a> Calculator<'a> {
    pub fn new(bulk: &'a Bulk<'a>) -> Self {
        let (procedure, fields) = (&bulk.procedure, &bulk.head.layout.fields);
        let given = fields.iter().map(|field| field.column).chain(bulk.common.iter().map(|common| common.0));
        let names: Vec<&str> = given.map(|input| procedure.inputs[input].name.as_str()).collect();
        // An infinity makes every row unusable, and the job that explains it names the cause.
        let common = |(input, node): &(usize, Node)| {
            let value = encode(&procedure.inputs[*input], node).ok();
            vec![
                value
                    .filter(|_| StatedUnit::of(procedure, *input, 0, node).is_none())
                    .unwrap_or(f64::INFINITY),
            ]
        };
        let column = || vec![0.0; ROWS_AT_ONCE];
        Self {
            bulk,
            fields: fields
                .iter()
                .map(|field| {
                    let (input, place) =
                        (&procedure.inputs[field.column], Place::new(&bulk.head.start, 0..0));
                    FieldReader::new(
                        &bulk.head,
                        field,
                        Box::new(move |text| encode(input, &scalar(text, &place))),
                    )
                })
                .collect(),
            batch: (procedure.doubts.over_columns(procedure))
                .and_then(|own| Batch::new(own, &names, &bulk.results().collect::<Vec<_>>()).ok()),
            inputs: fields.iter().map(|_| column()).chain(bulk.common.iter().map(common)).collect(),
            outputs: bulk.outputs.iter().map(|_| column()).collect(),
            kinds: bulk.outputs.iter().map(|&quantity| procedure.quantities[quantity].kind).collect(),
            status: vec![RowStatus::Unusable; ROWS_AT_ONCE],
            records: vec![Record::default(); ROWS_AT_ONCE],
        }
    }

    /// Shows each row to `visit`, in order. An error here concerns the whole file.
    pub fn run(&mut self, block: &Block, mut visit: impl FnMut(&Calculated)) -> Result<(), Message> {
        let (layout, text) = (&self.bulk.head.layout, block.text());
        let (mut at, End { last_row, notes: end }) = (0, self.bulk.head.end_of_rows(block));
        while at < end {
            let mut rows = 0;
            while at < end && rows < ROWS_AT_ONCE {
                let record = &mut self.records[rows];
                at = layout.dialect.read(text, at, record);
                rows += usize::from(!record.is_blank(text) && !layout.repeats_heading(record, text));
            }
            self.calculate(text, rows);
            self.report(block, rows, last_row, &mut visit)?;
        }
        for record in layout.dialect.records(text, end) {
            if let Some(message) = layout.unit_in_note(&record, text, &self.bulk.head.form) {
                return Err(self.of_file(block, &record, message));
            }
            visit(&Calculated { finding: Finding::Skipped(&message::row_of_text()), block, record: &record });
        }
        Ok(())
    }

    /// A row with a cell that cannot be read comes out unusable.
    fn calculate(&mut self, text: &str, rows: usize) {
        let Some(batch) = &mut self.batch else { return };
        for (field, column) in self.fields.iter_mut().zip(&mut self.inputs) {
            for (value, record) in column.iter_mut().zip(&self.records[..rows]) {
                *value = field.number(record, text).unwrap_or(f64::INFINITY);
            }
        }
        for field in 0..self.fields.len() {
            refuse_other_units(self.bulk, field, &mut self.inputs, rows);
        }
        let inputs: Vec<&[f64]> =
            self.inputs.iter().map(|column| &column[..rows.min(column.len())]).collect();
        let mut outputs: Vec<&mut [f64]> =
            self.outputs.iter_mut().map(|column| &mut column[..rows]).collect();
        batch.run(&inputs, &mut outputs, &mut self.status[..rows]);
    }

    fn report(
        &self,
        block: &Block,
        rows: usize,
        last_row: Option<usize>,
        visit: &mut impl FnMut(&Calculated),
    ) -> Result<(), Message> {
        let (layout, text, no_texts) = (&self.bulk.head.layout, block.text(), Texts::default());
        let mut values = vec![None; self.kinds.len()];
        for (row, record) in self.records[..rows].iter().enumerate() {
            let mut found = |finding: Finding| visit(&Calculated { finding, block, record });
            if let Some(message) = layout.totals(record, text) {
                found(Finding::Skipped(&message));
                continue;
            }
            let (is_last, mut warning) = (last_row == Some(record.bytes.start), None);
            if is_last || layout.stands_out(record, text) {
                match layout.unnamed_total(record, text, block.above(record), is_last) {
                    Some(Total::Sure(message)) => {
                        found(Finding::Skipped(&message));
                        continue;
                    }
                    Some(Total::Possible(message)) => warning = Some(message),
                    None => {}
                }
            }
            if let Some((_, message)) = layout.misshapen(record, text) {
                self.refuse_interruption(block, record)?;
                found(Finding::Unusable(&[message]));
            } else if let RowStatus::Done { verdict, warned: false } = self.status[row] {
                for ((value, column), &kind) in values.iter_mut().zip(&self.outputs).zip(&self.kinds) {
                    match column[row] {
                        number if kind == Type::Number && number.is_finite() => {
                            *value = Some(Value::Number(number))
                        }
                        other => *value = no_texts.decode(other, kind),
                    }
                }
                found(Finding::Done {
                    values: &values,
                    verdict,
                    warnings: warning.as_slice(),
                    doubted: false,
                });
            } else {
                match self.as_job(block, record)? {
                    Ok(outcome) => {
                        let values: Vec<_> =
                            self.bulk.outputs.iter().map(|&output| outcome.value(output, 0)).collect();
                        let warnings: Vec<_> = outcome
                            .warnings
                            .iter()
                            .filter(|warning| !warning.is_about_units())
                            .map(|warning| warning.diagnostic.message.clone())
                            .chain(warning)
                            .collect();
                        found(Finding::Done {
                            values: &values,
                            verdict: outcome.verdict,
                            warnings: &warnings,
                            doubted: !outcome.all_doubts().is_empty(),
                        });
                    }
                    Err(errors) => {
                        self.refuse_interruption(block, record)?;
                        found(Finding::Unusable(&errors));
                    }
                }
            }
        }
        Ok(())
    }

    /// Under a second heading or a note about units, the rows would get figures that look right.
    fn refuse_interruption(&self, block: &Block, record: &Record) -> Result<(), Message> {
        let found = self.bulk.head.layout.interruption(record, block.text(), &self.bulk.head.form);
        found.map_or(Ok(()), |message| Err(self.of_file(block, record, message)))
    }

    fn of_file(&self, block: &Block, record: &Record, message: Message) -> Message {
        let at = format!("{}:{}", self.bulk.name(), block.line_of(record));
        message.within(&Text::new(&at, &at))
    }

    /// The way that `poverka run` takes, which has words for all that it finds.
    fn as_job(&self, block: &Block, record: &Record) -> Result<Result<Outcome, Vec<Message>>, Message> {
        let (bulk, place) = (self.bulk, Place::new(&self.bulk.head.start, 0..0));
        let entry = |input: usize, value: Node| (scalar(&bulk.procedure.inputs[input].name, &place), value);
        let mut entries: Vec<_> =
            bulk.common.iter().map(|(input, value)| entry(*input, value.clone())).collect();
        let mut refusals = Vec::new();
        for (reader, field) in self.fields.iter().zip(&bulk.head.layout.fields) {
            match reader.cleaned(record, block.text()).map_err(|refusal| *refusal) {
                Ok(text) => entries.extend(text.map(|text| entry(field.column, scalar(&text, &place)))),
                Err(Refusal::OfRow(message)) => refusals.push(message),
                Err(Refusal::OfFile(message)) => return Err(self.of_file(block, record, message)),
            }
        }
        if !refusals.is_empty() {
            return Ok(Err(refusals));
        }
        let map = |entries| Node { kind: Kind::Map(entries), place: place.clone() };
        let (job, mut errors) = (map(vec![(scalar("inputs", &place), map(entries))]), Errors::default());
        let outcome = Job::read(&job, &mut errors).run(&bulk.procedure, &bulk.engine.library, &mut errors);
        Ok(outcome.ok_or_else(|| errors.list.into_iter().map(|error| error.message).collect()))
    }
}

/// Where the heading states a unit that another input chooses, leaves to a whole job each row that may choose another.
fn refuse_other_units(bulk: &Bulk, field: usize, inputs: &mut [Vec<f64>], rows: usize) {
    let fields = &bulk.head.layout.fields;
    let (Some(stated), Some(by)) =
        (fields[field].stated.chosen, &bulk.procedure.inputs[fields[field].column].unit_by)
    else {
        return;
    };
    let mut given = fields.iter().map(|field| field.column).chain(bulk.common.iter().map(|common| common.0));
    let chooser = given.position(|input| input == by.input);
    for row in 0..rows {
        let choice =
            chooser.map(|at| inputs[at][row.min(inputs[at].len() - 1)]).filter(|own| own.is_finite());
        if choice.and_then(|choice| by.units.get(choice as usize)) != Some(&by.units[stated]) {
            inputs[field][row] = f64::INFINITY;
        }
    }
}

fn scalar(text: &str, place: &Place) -> Node {
    Node { kind: Kind::Scalar(text.into()), place: place.clone() }
}

fn encode(input: &Input, node: &Node) -> Result<f64, Message> {
    let (mut texts, mut errors) = (Texts::default(), Errors::default());
    let value = read_cell(input, node, &mut texts, &mut errors);
    if let Some(error) = errors.list.pop() {
        return Err(error.message);
    }
    let index = |value: f64| match &input.kind {
        InputKind::Choice(choices) => {
            choices.iter().position(|choice| choice.name == texts.get(value as u32)).map(|index| index as f64)
        }
        _ => Some(value),
    };
    Ok(value.and_then(index).unwrap_or(f64::NAN))
}
