//! Users, from the command line. That is how the first one is made, and a lost password replaced.

use std::io::{self, IsTerminal};

use clap::{Args, Subcommand};
use poverka_archive::{Archive, Entry, Role, User};
use poverka_foundation::{Errors, excerpt, io_cause};

use super::serve::real;
use super::upkeep::at_terminal;
use super::{ConfigFile, say};
use crate::access::{password, users};
use crate::http::Fields;
use crate::{message, terminal};

#[derive(Args)]
pub struct Named {
    #[command(flatten)]
    config: ConfigFile,
    #[arg(help = say("The user's login", "Имя для входа"))]
    login: String,
}

#[derive(Subcommand)]
pub enum Command {
    #[command(about = say("Add a user; the password is asked for, or read from standard input", "Добавить пользователя; пароль запрашивается или читается из стандартного ввода"))]
    Add {
        #[command(flatten)]
        named: Named,
        #[arg(long, help = "viewer | operator | metrologist")]
        role: String,
        #[arg(long, help = say("The name that protocols show", "Фамилия и инициалы для протоколов"))]
        name: Option<String>,
    },
    #[command(about = say("Set a password, and end the user's sessions", "Задать пароль и завершить сеансы пользователя"))]
    Password(Named),
    #[command(about = say("Change a role", "Изменить роль"))]
    Role {
        #[command(flatten)]
        named: Named,
        #[arg(help = "viewer | operator | metrologist")]
        role: String,
    },
    #[command(about = say("Remove a user; their entries stay", "Отключить пользователя; его записи сохраняются"))]
    Remove(Named),
    #[command(about = say("List the users", "Перечислить пользователей"))]
    List(ConfigFile),
}

impl Named {
    fn change(
        &self,
        why: &str,
        new: impl FnOnce(User) -> Result<Option<User>, Errors>,
    ) -> Result<(), Errors> {
        let archive = real(Archive::open_existing(&self.config.read()?.archive)?)?;
        let old: Entry<User> =
            archive.user(&self.login)?.ok_or_else(|| message::user_unknown(&excerpt(&self.login)))?;
        users::replace(&archive, &at_terminal(why), &old, new(old.value.clone())?.as_ref())?;
        terminal::tell(&message::user_saved(&old.value.login));
        Ok(())
    }
}

impl Command {
    pub fn execute(self) -> Result<(), Errors> {
        match self {
            Self::Add { named: Named { config, login }, role, name } => {
                let role = users::role(&role)?;
                let archive = real(Archive::open(&config.read()?.archive)?)?;
                users::check_new_login(&archive, &login)?;
                let full_name = Fields::tidy(name.as_ref().unwrap_or(&login));
                let user = User { login, full_name, role, password_hash: ask_password()? };
                archive.add(&at_terminal(""), &user)?;
                terminal::tell(&message::user_saved(&user.login));
                Ok(())
            }
            Self::Password(named) => named.change("Смена пароля", |user| {
                Ok(Some(User { password_hash: ask_password()?, ..user }))
            }),
            Self::Role { named, role } => named
                .change("Смена роли", |user| Ok(Some(User { role: users::role(&role)?, ..user }))),
            Self::Remove(named) => named.change("Пользователь отключён", |_| Ok(None)),
            Self::List(config) => {
                for Entry { value: User { login, role, full_name, .. }, .. } in
                    Archive::open_existing(&config.read()?.archive)?.users()?
                {
                    terminal::print(&format!("{login:20} {:12} {full_name}", Role::name(role)));
                }
                Ok(())
            }
        }
    }
}

/// Gives its hash. It is never an argument, which other users of the computer could read.
fn ask_password() -> Result<String, Errors> {
    let unread = |error: io::Error| message::path_unusable("stdin", &io_cause(&error));
    if !io::stdin().is_terminal() {
        let line = io::stdin().lines().next().transpose().map_err(unread)?.unwrap_or_default();
        return Ok(password::hash(line.trim_start_matches('\u{feff}'))?);
    }
    let first = rpassword::prompt_password(say("Password: ", "Пароль: ")).map_err(unread)?;
    let hash = password::hash(&first)?;
    let same = rpassword::prompt_password(say("Once more: ", "Ещё раз: ")).map_err(unread)? == first;
    if same { Ok(hash) } else { Err(message::password_mismatch().into()) }
}
