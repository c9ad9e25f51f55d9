//! One line on the terminal that says how far the work is.

use std::time::{Duration, Instant};

use poverka_foundation::{Language, Text};

use crate::output;

/// Also how long work may take and show nothing.
const PAUSE: Duration = Duration::from_millis(100);
const BAR: usize = 30;

pub struct Progress {
    /// `None` where there is no terminal.
    last_shown: Option<Instant>,
    language: Language,
    width: usize,
}

impl Progress {
    pub fn new(shown: bool, language: Language) -> Self {
        Self { last_shown: shown.then(Instant::now), language, width: 0 }
    }

    pub fn show(&mut self, rows: usize, done: Option<f64>) {
        if self.last_shown.is_none_or(|last| last.elapsed() < PAUSE) {
            return;
        }
        let bar = done.map_or(String::new(), |done| {
            format!("[{:BAR$}] {:3.0} %  ", "#".repeat((done * BAR as f64) as usize), (done * 100.0).floor())
        });
        let line = bar + Text::new(format!("{rows} rows"), format!("строк: {rows}")).get(self.language);
        output::report(&format!("\r{line}"));
        (self.last_shown, self.width) = (Some(Instant::now()), line.chars().count());
    }
}

impl Drop for Progress {
    /// With spaces, since older Windows consoles know no escape sequences.
    fn drop(&mut self) {
        if self.width > 0 {
            output::report(&format!("\r{}\r", " ".repeat(self.width)));
        }
    }
}
