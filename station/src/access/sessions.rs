//! Who is logged in. It is kept in memory, so a restart logs everyone out.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use super::{digest, token};

/// A twelve-hour shift and its handover.
const LIFETIME: Duration = Duration::from_secs(13 * 3600);
const IDLE_TIME: Duration = Duration::from_secs(2 * 3600);

#[derive(Clone)]
pub struct Session {
    pub login: String,
    /// The user's password hash at login. With another in the archive the session is over.
    pub password_hash: String,
    /// What its forms must send back.
    pub csrf: String,
    opened: Instant,
    used: Instant,
}

impl Session {
    fn is_alive(&self, now: Instant) -> bool {
        now.duration_since(self.opened) < LIFETIME && now.duration_since(self.used) < IDLE_TIME
    }
}

/// By the digest of the cookie, so that the time of a look-up tells nothing about it.
#[derive(Default)]
pub struct Sessions(HashMap<[u8; 32], Session>);

impl Sessions {
    /// Gives the cookie's value.
    pub fn open(&mut self, login: &str, password_hash: &str, now: Instant) -> String {
        self.0.retain(|_, session| session.is_alive(now));
        let (login, password_hash, cookie) = (login.to_owned(), password_hash.to_owned(), token());
        self.0
            .insert(digest(&cookie), Session { login, password_hash, csrf: token(), opened: now, used: now });
        cookie
    }

    /// `by_person` is false where a page refreshes itself, which must not keep a session alive.
    pub fn find(&mut self, cookie: &str, by_person: bool, now: Instant) -> Option<Session> {
        let session = self.0.get_mut(&digest(cookie)).filter(|session| session.is_alive(now))?;
        if by_person {
            session.used = now;
        }
        Some(session.clone())
    }

    pub fn close(&mut self, cookie: &str) {
        self.0.remove(&digest(cookie));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// For how many hours a session lasts that is used once an hour.
    fn hours_alive(by_person: bool) -> usize {
        let (mut sessions, start) = (Sessions::default(), Instant::now());
        let cookie = sessions.open("anna", "hash", start);
        let at = |hour: u64| start + Duration::from_secs(hour * 3600);
        (0..100).take_while(|&hour| sessions.find(&cookie, by_person, at(hour)).is_some()).count()
    }

    #[test]
    fn a_session_ends_when_idle_and_after_a_shift() {
        assert_eq!((hours_alive(false), hours_alive(true)), (2, 13));
    }
}
