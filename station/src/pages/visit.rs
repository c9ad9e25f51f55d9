//! A request from a user who has logged in, and the ways of refusing one.

use hyper::StatusCode;
use maud::{Markup, html};
use poverka_archive::{Change, Entry, Role, Stored, User};
use poverka_foundation::{ErrorKind, Errors, Message};

use crate::access::{token, users};
use crate::form::{Faults, Field};
use crate::http::{Request, Response};
use crate::message;
use crate::station::Station;

pub const LONGEST_REASON: usize = 500;

pub type Answer = Result<Response, Refusal>;

pub struct Refusal {
    pub status: StatusCode,
    pub errors: Errors,
}

impl Refusal {
    pub fn new(status: StatusCode, message: Message) -> Self {
        Self { status, errors: message.into() }
    }

    pub fn not_found() -> Self {
        Self::new(StatusCode::NOT_FOUND, message::page_unknown())
    }
}

impl From<Errors> for Refusal {
    fn from(errors: Errors) -> Self {
        let status = match errors.kind() {
            ErrorKind::Integrity | ErrorKind::Unavailable => StatusCode::SERVICE_UNAVAILABLE,
            _ => StatusCode::UNPROCESSABLE_ENTITY,
        };
        Self { status, errors }
    }
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Errors::from(message).into()
    }
}

impl From<poverka_archive::Error> for Refusal {
    fn from(error: poverka_archive::Error) -> Self {
        let status = match error.kind {
            poverka_archive::ErrorKind::Conflict => StatusCode::CONFLICT,
            poverka_archive::ErrorKind::NotFound => StatusCode::NOT_FOUND,
            poverka_archive::ErrorKind::Invalid => StatusCode::UNPROCESSABLE_ENTITY,
            poverka_archive::ErrorKind::Unavailable => StatusCode::SERVICE_UNAVAILABLE,
        };
        Self::new(status, *error.message)
    }
}

pub struct Visit<'a> {
    pub station: &'a Station,
    pub request: &'a Request,
    pub user: Entry<User>,
    pub csrf: String,
    /// The id in the path.
    pub id: i64,
}

impl Visit<'_> {
    pub fn may(&self, role: Role) -> bool {
        self.user.value.role >= role
    }

    pub fn require(&self, role: Role) -> Result<(), Refusal> {
        let needed = poverka_foundation::Text::new(role.name(), users::role_title(role));
        self.may(role)
            .then_some(())
            .ok_or_else(|| Refusal::new(StatusCode::FORBIDDEN, message::role_needed(&needed)))
    }

    pub fn change(&self, why: &str) -> Change {
        Change::new(&self.user.value.login, why)
    }

    /// The latest revision of the entry that the path names.
    pub fn entry<T: Stored>(&self) -> Result<Entry<T>, Refusal> {
        self.station.archive.get(self.id)?.ok_or_else(Refusal::not_found)
    }

    /// The revision that the form was made from; for a new form, `current`.
    pub fn revision(&self, current: i64) -> i64 {
        if self.request.is_post() { self.request.form.raw("revision").parse().unwrap_or(0) } else { current }
    }

    /// The hidden fields that every form must carry.
    pub fn guard(&self) -> Markup {
        html! {
            input type="hidden" name="csrf" value=(self.csrf);
            input type="hidden" name="once" value=(token());
        }
    }

    /// A field that shows what was sent in it.
    pub fn field<'a>(&self, name: &str, label: &str, faults: &'a Faults) -> Field<'a> {
        Field::new(name, label, &self.request.form.line(name), faults)
    }

    pub fn reason(&self, faults: &mut Faults) -> Change {
        self.change(&faults.require("reason", self.request.form.line("reason"), LONGEST_REASON))
    }
}
