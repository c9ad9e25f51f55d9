//! `--strict`, for scripts that must not go on with doubtful data.

use clap::Args;
use poverka_engine::Outcome;
use poverka_foundation::Errors;

use crate::arguments::say;

mod message {
    poverka_foundation::messages! {
        doubts_under_strict(count)
            "the data are in doubt ({count}), and --strict allows no doubts"
            "есть сомнения в данных ({count}), а с --strict они не допускаются"
            hint "correct the data; if they are right, run without --strict"
            "исправьте данные; если они верны, выполните команду без --strict";
    }
}

#[derive(Args, Clone, Copy)]
#[group(skip)]
pub struct Strict {
    #[arg(long, help = say("Exit with status 2 if the data are in doubt", "Завершиться с кодом 2, если есть сомнения в данных"))]
    strict: bool,
}

impl Strict {
    pub fn admit(self, doubts: usize) -> Result<(), Errors> {
        if self.strict && doubts > 0 { Err(message::doubts_under_strict(&doubts).into()) } else { Ok(()) }
    }
}

/// A job that was too large to be searched is not known to be clean.
pub fn doubts_in(outcome: &Outcome) -> usize {
    outcome
        .all_warnings()
        .iter()
        .filter(|warning| warning.doubt.is_some() || warning.tells_of_no_search())
        .count()
}
