//! `poverka batch`.

mod pipeline;
mod progress;
mod writer;

use std::io::{self, IsTerminal, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Subcommand};
use poverka_engine::bulk::Bulk;
use poverka_foundation::{Diagnostic, Errors, Text, io_cause, printable};

use self::pipeline::{Stop, Tally};
use crate::arguments::{say, template};
use crate::output::{self, Draft};
use crate::setup::Setup;
use crate::{NEGATIVE_VERDICT, UNUSABLE_INPUT};

/// One thread reads and one writes, so more than this only take memory.
const MOST_THREADS: usize = 32;

mod message {
    poverka_foundation::messages! {
        batch_writes_csv(path)
            "`{path}` is named as a workbook, and `batch` writes CSV"
            "«{path}» — имя книги, а batch записывает CSV"
            hint "name a .csv file after -o; Excel opens it" "укажите после -o файл .csv: Excel его откроет";
        batch_threads_invalid(value)
            "`{value}` is not a number of threads" "«{value}» — не число потоков"
            hint "give a whole number from 1" "укажите целое число от 1";
        batch_rows_unusable(count, all)
            "{count} of {all} rows could not be calculated" "не рассчитано строк: {count} из {all}"
            hint "each has its reason in the column `error`" "причина для каждой указана в столбце «error»";
        batch_rows_failed(count, all)
            "{count} of {all} rows have a negative verdict" "строк с отрицательным результатом: {count} из {all}"
            hint "see the column `verdict`" "см. столбец «verdict»";
        batch_rows_warned(count, all)
            "{count} of {all} rows have a warning" "строк с предупреждениями: {count} из {all}"
            hint "see the column `warning`" "см. столбец «warning»";
        batch_rows_skipped(count)
            "{count} rows of totals or text are left out" "пропущено итоговых и текстовых строк: {count}";
        batch_no_rows(path)
            "`{path}` has no rows under its heading" "в «{path}» под заголовком нет строк";
    }
}

#[derive(Subcommand)]
pub enum Command {
    Batch(Batch),
}

#[derive(Args)]
#[command(
    about = say("Calculate each row of a table as a job", "Рассчитать каждую строку таблицы как отдельное задание"),
    after_help = say(
        "Writes the columns of ROWS, then the results, then `verdict`, `warning` and `error`.\n\nExample: poverka batch petrolsoft/net-mass periods.csv --job line.yaml -o net.csv",
        "Записывает столбцы таблицы ROWS, затем результаты, затем verdict, warning и error.\n\nПример: poverka batch petrolsoft/net-mass periods.csv --job line.yaml -o net.csv",
    ),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Batch {
    #[arg(help = say("A procedure without tables: its id or its file", "Методика без таблиц: её id или файл"))]
    procedure: String,
    #[arg(help = say("A CSV or XLSX file with a column for each input", "Файл CSV или XLSX со столбцами исходных данных"))]
    rows: PathBuf,
    #[arg(short, long, value_name = "FILE")]
    #[arg(help = say("Write to a CSV file instead of standard output", "Записать в файл CSV, а не на экран"))]
    output: Option<PathBuf>,
    #[arg(long, value_name = "FILE")]
    #[arg(help = say("A job with the inputs that all rows share", "Задание с величинами, общими для всех строк"))]
    job: Option<PathBuf>,
    #[arg(long, value_name = "N")]
    #[arg(help = say("How many threads calculate; by default one for each core", "Число потоков расчёта; по умолчанию — по числу ядер"))]
    threads: Option<String>,
}

impl Command {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let Self::Batch(batch) = self;
        batch.execute(setup)
    }
}

/// Keeps a user's text from steering the terminal.
struct Terminal;

impl Write for Terminal {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let text = String::from_utf8_lossy(bytes);
        let line = |line: &str| line.split('\t').map(printable).collect::<Vec<_>>().join("\t") + "\n";
        io::stdout().write_all(text.lines().map(line).collect::<String>().as_bytes()).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush()
    }
}

impl Batch {
    fn threads(&self) -> Result<usize, Errors> {
        let threads = match &self.threads {
            Some(written) => {
                written.parse::<NonZeroUsize>().map_err(|_| message::batch_threads_invalid(written))?
            }
            None => std::thread::available_parallelism().unwrap_or(NonZeroUsize::MIN),
        };
        Ok(threads.get().min(MOST_THREADS))
    }

    fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        let threads = self.threads()?;
        if let Some(path) = self.output.as_deref().filter(|path| is_workbook(path)) {
            return Err(message::batch_writes_csv(&path.display()).into());
        }
        let engine = setup.engine()?;
        let (bulk, stream) = Bulk::open(&engine, &self.procedure, &self.rows, self.job.as_deref())?;
        let inputs = [&bulk.files_read[..], &setup.plugins].concat();
        let mut draft =
            self.output.as_deref().map(|path| Draft::new(path, &inputs, &["csv", "txt"])).transpose()?;
        bulk.warnings.iter().for_each(|warning| output::report(&warning.render_as_warning(setup.language)));

        let on_terminal = draft.is_none() && io::stdout().is_terminal();
        let out: &mut dyn Write = match &mut draft {
            Some(draft) => draft,
            None if on_terminal => &mut Terminal,
            None => &mut io::stdout(),
        };
        let shown = io::stderr().is_terminal() && !on_terminal;
        let progress = progress::Progress::new(shown, setup.language);
        let tally = match pipeline::run(&bulk, stream, threads, setup.language, out, progress) {
            Ok(tally) if tally.rows == 0 => return Err(message::batch_no_rows(bulk.name()).into()),
            Ok(tally) => tally,
            Err(Stop::Input(message)) => return Err(message.into()),
            // A reader that stops early, as `head` does, is not an error.
            Err(Stop::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
                return Ok(ExitCode::SUCCESS);
            }
            Err(Stop::Output(error)) => {
                let path = self.output.unwrap_or_else(|| "stdout".into());
                return Err(crate::message::output_unwritable(&path.display(), &io_cause(&error)).into());
            }
        };
        draft.map(Draft::finish).transpose()?;
        Ok(summarise(&tally, bulk.name(), setup))
    }
}

fn is_workbook(path: &Path) -> bool {
    path.extension()
        .is_some_and(|own| ["xlsx", "xls", "ods"].iter().any(|known| own.eq_ignore_ascii_case(known)))
}

fn summarise(tally: &Tally, file: &str, setup: &Setup) -> ExitCode {
    let warn = |message| output::report(&Diagnostic::from(message).render_as_warning(setup.language));
    let located = |(line, message): &(usize, poverka_foundation::Message)| {
        let text = Text::new(
            format!("{file}:{line}: {}", message.text.en),
            format!("{file}:{line}: {}", message.text.ru),
        );
        poverka_foundation::Message { text, ..message.clone() }
    };
    tally.first_skipped.iter().map(located).for_each(warn);
    if tally.skipped > tally.first_skipped.len() {
        warn(message::batch_rows_skipped(&tally.skipped));
    }
    if tally.warned > 0 {
        warn(message::batch_rows_warned(&tally.warned, &tally.rows));
    }
    if tally.failed > 0 {
        warn(message::batch_rows_failed(&tally.failed, &tally.rows));
    }
    if tally.unusable == 0 {
        return ExitCode::from(if tally.failed > 0 { NEGATIVE_VERDICT } else { 0 });
    }
    let mut errors = Errors::default();
    let last = message::batch_rows_unusable(&tally.unusable, &tally.rows);
    errors.list.extend(tally.first_errors.iter().map(located).chain([last]).map(Diagnostic::from));
    output::report(&errors.render(setup.language));
    ExitCode::from(UNUSABLE_INPUT)
}
