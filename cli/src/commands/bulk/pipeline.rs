//! Threads take blocks of rows as they come free, and their results are written in the order of the file.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Mutex;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread;

use poverka_engine::Verdict;
use poverka_engine::bulk::{Bulk, Calculated, Calculator, Finding};
use poverka_foundation::{Language, Message};
use poverka_tables::bulk::{Block, Stream};

use super::progress::Progress;
use super::writer::Writer;

/// The rest are in the output.
const ROWS_REPORTED: usize = 5;
/// Buffers beyond one for each thread, so that none waits while a slow block or the disk holds up the writing.
const SPARE_BUFFERS: usize = 8;

pub enum Stop {
    Input(Message),
    Output(io::Error),
}

#[derive(Default)]
pub struct Tally {
    pub rows: usize,
    pub unusable: usize,
    pub failed: usize,
    pub warned: usize,
    pub doubted: usize,
    pub skipped: usize,
    /// With their lines.
    pub first_errors: Vec<(usize, Message)>,
    pub first_skipped: Vec<(usize, Message)>,
}

struct Source {
    stream: Stream,
    blocks: usize,
    /// An empty buffer is the leave to take a block, which is what bounds the memory.
    buffers: Receiver<Vec<u8>>,
}

struct Finished {
    text: Vec<u8>,
    tally: Result<Tally, Message>,
    progress: Option<f64>,
}

impl Tally {
    #[inline]
    fn count(&mut self, row: &Calculated) {
        let note = |first: &mut Vec<(usize, Message)>, messages: &[Message]| {
            first.extend(
                messages
                    .iter()
                    .take(ROWS_REPORTED - first.len())
                    .map(|message| (row.line(), message.clone())),
            );
        };
        match row.finding {
            Finding::Done { verdict, warnings, doubted, .. } => {
                self.rows += 1;
                self.failed += usize::from(verdict == Verdict::Fail);
                self.doubted += usize::from(doubted);
                self.warned += usize::from(!warnings.is_empty());
            }
            Finding::Unusable(errors) => {
                (self.rows, self.unusable) = (self.rows + 1, self.unusable + 1);
                note(&mut self.first_errors, errors);
            }
            Finding::Skipped(message) => {
                self.skipped += 1;
                note(&mut self.first_skipped, std::slice::from_ref(message));
            }
        }
    }

    fn add(&mut self, later: Self) {
        self.rows += later.rows;
        self.unusable += later.unusable;
        self.failed += later.failed;
        self.warned += later.warned;
        self.doubted += later.doubted;
        self.skipped += later.skipped;
        for (first, later) in
            [(&mut self.first_errors, later.first_errors), (&mut self.first_skipped, later.first_skipped)]
        {
            first.extend(later.into_iter().take(ROWS_REPORTED - first.len()));
        }
    }
}

pub fn run(
    bulk: &Bulk,
    stream: Stream,
    threads: usize,
    language: Language,
    out: &mut dyn Write,
    progress: Progress,
) -> Result<Tally, Stop> {
    let writer = Writer::new(bulk, language);
    out.write_all(&writer.heading()).map_err(Stop::Output)?;
    let ((recycle, buffers), (finish, finished)) = (channel(), channel());
    (0..threads + SPARE_BUFFERS).for_each(|_| drop(recycle.send(Vec::new())));
    let source = Mutex::new(Source { stream, blocks: 0, buffers });
    thread::scope(|scope| {
        for finish in vec![finish; threads] {
            let (source, writer) = (&source, &writer);
            scope.spawn(move || {
                // Unless the writing hears of a panic, it waits for the lost block for ever.
                if let Err(panic) = catch_unwind(AssertUnwindSafe(|| work(bulk, source, writer, &finish))) {
                    let _ = finish.send(None);
                    resume_unwind(panic);
                }
            });
        }
        write_in_order(finished, recycle, out, progress)
    })
}

/// Ends with the file, or when the writing has stopped.
fn work(
    bulk: &Bulk,
    source: &Mutex<Source>,
    writer: &Writer,
    finish: &Sender<Option<(usize, Finished)>>,
) -> Option<()> {
    let (mut calculator, mut block) = (Calculator::new(bulk), Block::default());
    loop {
        let mut source = source.lock().ok()?;
        let mut text = source.buffers.recv().ok()?;
        let (read, index, progress) =
            (source.stream.next(&mut block), source.blocks, source.stream.progress());
        source.blocks += 1;
        drop(source);
        let at_end = read != Ok(true);
        let mut tally = Tally::default();
        text.clear();
        let calculated = read.and_then(|_| {
            calculator.run(&block, |row| {
                tally.count(row);
                writer.row(row, &mut text);
            })
        });
        finish.send(Some((index, Finished { text, tally: calculated.map(|()| tally), progress }))).ok()?;
        if at_end {
            return Some(());
        }
    }
}

/// Owns the ends of both channels, so that the threads stop when it returns.
fn write_in_order(
    finished: Receiver<Option<(usize, Finished)>>,
    recycle: Sender<Vec<u8>>,
    out: &mut dyn Write,
    mut progress: Progress,
) -> Result<Tally, Stop> {
    let (mut tally, mut early, mut next) = (Tally::default(), BTreeMap::new(), 0);
    for (index, block) in finished.iter().map_while(|block| block) {
        early.insert(index, block);
        while let Some(block) = early.remove(&next) {
            tally.add(block.tally.map_err(Stop::Input)?);
            out.write_all(&block.text).map_err(Stop::Output)?;
            progress.show(tally.rows, block.progress);
            let _ = recycle.send(block.text);
            next += 1;
        }
    }
    out.flush().map(|()| tally).map_err(Stop::Output)
}
