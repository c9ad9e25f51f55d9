//! `poverka completions`.

use std::process::ExitCode;

use clap::builder::PossibleValuesParser;
use clap::{Arg, Args, Command, CommandFactory};
use clap_complete::Shell;
use poverka_foundation::Errors;

use super::arguments;
use crate::arguments::{Arguments, say, template};
use crate::output;

#[derive(Args)]
#[command(
    about = say("Print a script that completes commands in a shell", "Напечатать сценарий, дополняющий команды по клавише Tab"),
    after_help = say(
        "Examples:\n  source <(poverka completions bash)\n  poverka completions fish > ~/.config/fish/completions/poverka.fish\n  poverka completions powershell | Out-String | Invoke-Expression",
        "Примеры:\n  source <(poverka completions bash)\n  poverka completions fish > ~/.config/fish/completions/poverka.fish\n  poverka completions powershell | Out-String | Invoke-Expression",
    ),
    help_template = template(),
    next_help_heading = say("Options", "Параметры"),
)]
pub struct Completions {
    #[arg(hide_possible_values = true, help = "bash, zsh, fish, powershell, elvish")]
    #[arg(help_heading = arguments())]
    shell: Shell,
}

impl Completions {
    pub fn execute(self) -> Result<ExitCode, Errors> {
        let mut command = Arguments::command();
        // Only bash goes on to files when no listed word fits, and a procedure may be a file.
        if self.shell == Shell::Bash {
            command = with_ids(command, &poverka_procedures::engine()?.procedure_ids().collect::<Vec<_>>());
        }
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut command, "poverka", &mut script);
        output::print(&script)?;
        Ok(ExitCode::SUCCESS)
    }
}

fn with_ids(command: Command, ids: &[&'static str]) -> Command {
    let offer = |argument: Arg| match argument.get_id().as_str() {
        "procedure" | "old" => argument.value_parser(PossibleValuesParser::new(ids)),
        _ => argument,
    };
    command.mut_args(offer).mut_subcommands(|inner| with_ids(inner, ids))
}
