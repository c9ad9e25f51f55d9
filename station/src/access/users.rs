//! Changes to users, the same from the pages and from the command line.

use poverka_archive::{Archive, Change, Entry, Role, User};
use poverka_foundation::{Errors, Message};

use crate::message;

const LONGEST_LOGIN: usize = 64;

pub fn role_title(role: Role) -> &'static str {
    match role {
        Role::Viewer => "наблюдатель",
        Role::Operator => "оператор",
        Role::Metrologist => "метролог",
    }
}

pub fn check_new_login(archive: &Archive, login: &str) -> Result<(), Message> {
    let plain = login.chars().all(|own| own.is_alphanumeric() || "._-@".contains(own));
    if !plain || !(1..=LONGEST_LOGIN).contains(&login.chars().count()) {
        return Err(message::login_invalid(&LONGEST_LOGIN));
    }
    match archive.user(login) {
        Ok(None) => Ok(()),
        Ok(Some(_)) => Err(message::login_taken(login)),
        Err(error) => Err(*error.message),
    }
}

/// `None` removes the user. The last metrologist stays, or no one could manage users.
pub fn replace(
    archive: &Archive,
    change: &Change,
    old: &Entry<User>,
    new: Option<&User>,
) -> Result<(), Errors> {
    archive.write(change, |transaction| {
        let steps_down =
            old.value.role == Role::Metrologist && new.is_none_or(|new| new.role != Role::Metrologist);
        if steps_down
            && !archive.users()?.iter().any(|user| user.id != old.id && user.value.role == Role::Metrologist)
        {
            return Err(message::user_last_metrologist().into());
        }
        match new {
            Some(new) => transaction.correct(old.id, old.revision, new)?,
            None => transaction.delete(old.id, old.revision)?,
        };
        Ok(())
    })
}

pub fn role(name: &str) -> Result<Role, Message> {
    Role::named(name).ok_or_else(|| message::role_unknown(&poverka_foundation::excerpt(name)))
}
