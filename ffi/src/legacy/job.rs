//! The job of a proving, stated once and run either as plain numbers or as an ordinary job.

use std::cell::Cell;
use std::sync::Arc;
use std::thread::LocalKey;

use poverka_engine::batch::{NumericJob, RowStatus};
use poverka_engine::procedure::Procedure;
use poverka_engine::{Engine, Inputs, Outcome, Verdict};
use poverka_foundation::Errors;

/// More than either function has.
const MAX_INPUTS: usize = 32;

#[derive(Clone, Copy)]
pub(super) enum Given {
    Blank,
    Number(f64),
    Flag(bool),
    Choice(&'static str),
}

impl From<f64> for Given {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<Option<f64>> for Given {
    fn from(number: Option<f64>) -> Self {
        number.map_or(Self::Blank, Self::Number)
    }
}

impl From<Given> for poverka_engine::Given {
    fn from(given: Given) -> Self {
        match given {
            Given::Blank => Self::Blank,
            Given::Number(number) => number.into(),
            Given::Flag(flag) => flag.into(),
            Given::Choice(name) => name.into(),
        }
    }
}

pub(super) struct Job<const VALUES: usize, const COLUMNS: usize> {
    pub procedure: &'static Arc<Procedure>,
    pub values: [(&'static str, Given); VALUES],
    /// The columns of `runs` after `point`, and whether each is used.
    pub columns: [(&'static str, bool); COLUMNS],
}

/// For each run, its number in each column.
pub(super) trait Runs<const COLUMNS: usize>: ExactSizeIterator<Item = [f64; COLUMNS]> {}

impl<T: ExactSizeIterator<Item = [f64; COLUMNS]>, const COLUMNS: usize> Runs<COLUMNS> for T {}

/// One thread's calculator for one function.
pub(super) struct Calculator {
    job: NumericJob,
    numbers: Vec<f64>,
}

pub(super) type Kept = LocalKey<Cell<Option<Box<Calculator>>>>;

impl<const VALUES: usize, const COLUMNS: usize> Job<VALUES, COLUMNS> {
    pub fn run_in_full(
        &self,
        engine: &Engine,
        runs: impl Runs<COLUMNS>,
        each: usize,
    ) -> Result<Outcome, Errors> {
        let row = |(index, run): (usize, [f64; COLUMNS])| {
            let cells =
                self.columns.iter().zip(run).map(|(&(name, used), cell)| (name, used.then_some(cell)));
            [("point", Some((index / each + 1) as f64))].into_iter().chain(cells).collect()
        };
        let runs: Vec<Inputs> = runs.enumerate().map(row).collect();
        engine.calculate(self.procedure, &Inputs::from_iter(self.values).with("runs", runs).into())
    }

    /// Hands the figures to `take`. `None` leaves the job to be run in full, which tells what is wrong.
    pub fn run_as_numbers(
        &self,
        kept: &'static Kept,
        runs: impl Runs<COLUMNS>,
        each: usize,
        outputs: impl FnOnce() -> Vec<&'static str>,
        take: impl FnOnce(&NumericJob) -> Option<()>,
    ) -> Option<()> {
        // Taken out for the call, so that a panic discards it. A thread that is ending has none.
        let mut calculator = kept.try_with(Cell::take).ok()?.or_else(|| self.calculator(&outputs()))?;
        let taken = self.calculate(&mut calculator, runs, each).and_then(|()| take(&calculator.job));
        let _ = kept.try_with(|kept| kept.set(Some(calculator)));
        taken
    }

    #[cold]
    fn calculator(&self, outputs: &[&str]) -> Option<Box<Calculator>> {
        let values = self.values.iter().map(|value| value.0);
        let inputs = Vec::from_iter(values.chain(["point"]).chain(self.columns.map(|column| column.0)));
        Some(Box::new(Calculator {
            job: NumericJob::new(self.procedure, &inputs, outputs).ok()?,
            numbers: Vec::new(),
        }))
    }

    #[inline]
    fn calculate(
        &self,
        Calculator { job, numbers }: &mut Calculator,
        runs: impl Runs<COLUMNS>,
        each: usize,
    ) -> Option<()> {
        let mut values = [0.0; VALUES];
        for (index, value) in values.iter_mut().enumerate() {
            *value = match self.values[index].1 {
                Given::Blank => f64::NAN,
                // Among numbers NaN means a blank, so one that the caller gave is left for the full run to refuse.
                Given::Number(number) => Some(number).filter(|number| !number.is_nan())?,
                Given::Flag(flag) => f64::from(flag),
                Given::Choice(name) => job.choice(index, name)?,
            };
        }
        let rows = runs.len();
        numbers.resize(rows * (1 + COLUMNS), 0.0);
        let (points, cells) = numbers.split_at_mut(rows);
        points.chunks_mut(each).zip(1..).for_each(|(runs, point)| runs.fill(f64::from(point)));
        let mut cells = cells.chunks_exact_mut(rows);
        let mut columns: [_; COLUMNS] =
            std::array::from_fn(|_| &mut cells.next().unwrap_or_default()[..rows]);
        for (row, run) in (0..rows).zip(runs) {
            columns.iter_mut().zip(run).for_each(|(column, cell)| column[row] = cell);
        }
        let mut inputs: [&[f64]; MAX_INPUTS] = [&[f64::NAN]; MAX_INPUTS];
        inputs.iter_mut().zip(values.chunks(1)).for_each(|(input, value)| *input = value);
        inputs[VALUES] = &numbers[..rows];
        let mut blank = false;
        for (column, _) in self.columns.iter().enumerate().filter(|column| column.1.1) {
            let cells = &numbers[(1 + column) * rows..][..rows];
            blank |= cells.iter().fold(false, |blank, cell| blank | cell.is_nan());
            inputs[VALUES + 1 + column] = cells;
        }
        (!blank).then_some(())?;
        let status = job.run(&inputs[..VALUES + 1 + COLUMNS])?;
        matches!(status, RowStatus::Done { verdict: Verdict::Pass | Verdict::None, .. }).then_some(())
    }
}
