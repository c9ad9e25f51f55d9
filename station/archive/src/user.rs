//! Who may log in.

use serde::{Deserialize, Serialize};

use crate::database::Cell;
use crate::entry::{Table, check_name};
use crate::query::Select;
use crate::{Archive, Entry, Result};

/// Each may do all that the one before may.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Viewer,
    Operator,
    Metrologist,
}

impl Role {
    pub const ALL: [Self; 3] = [Self::Viewer, Self::Operator, Self::Metrologist];

    pub fn name(self) -> &'static str {
        match self {
            Self::Viewer => "viewer",
            Self::Operator => "operator",
            Self::Metrologist => "metrologist",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|role| role.name() == name)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct User {
    /// Unique whatever its case.
    pub login: String,
    pub full_name: String,
    pub role: Role,
    pub password_hash: String,
}

impl std::fmt::Debug for User {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.debug_struct("User").field("login", &self.login).field("role", &self.role).finish_non_exhaustive()
    }
}

/// SQLite does not fold Cyrillic, so it is done here.
fn folded(login: &str) -> Cell {
    login.trim().to_lowercase().as_str().into()
}

impl Table for User {
    const NAME: &str = "users";
    const DELETION_FREES_KEY: bool = true;

    fn key(&self) -> Vec<(&'static str, Cell)> {
        vec![("login", folded(&self.login))]
    }

    fn check(&self) -> Result<()> {
        check_name("login", &self.login)
    }
}

impl Archive {
    /// By login, without the deleted.
    pub fn users(&self) -> Result<Vec<Entry<User>>> {
        self.entries(&Select::latest::<User>(false).order("login"))
    }

    pub fn user(&self, login: &str) -> Result<Option<Entry<User>>> {
        Ok(self.entries(&Select::latest::<User>(false).equal("login", folded(login)))?.pop())
    }
}
