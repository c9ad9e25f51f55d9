//! Who a request comes from, and whether it may be trusted.

mod once;
pub mod password;
mod sessions;
mod throttle;
pub mod users;

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use poverka_archive::{Archive, Entry, Error, User};
use sha2::{Digest, Sha256};

use self::once::Once;
use self::sessions::Sessions;
use self::throttle::Throttle;
use crate::http::Request;

/// A panic in one request must not take the lock away from the rest.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// 256 random bits.
pub fn token() -> String {
    let mut bytes = [0; 32];
    getrandom::fill(&mut bytes).expect("the system gives random bytes");
    BASE64_URL_SAFE_NO_PAD.encode(bytes)
}

pub fn digest(text: &str) -> [u8; 32] {
    Sha256::digest(text).into()
}

/// Compares digests, so that the time taken tells nothing about the secret.
pub fn same_secret(sent: &str, secret: &str) -> bool {
    !secret.is_empty() && digest(sent) == digest(secret)
}

pub struct Visitor {
    pub user: Entry<User>,
    pub csrf: String,
}

pub enum Attempt {
    Right(Entry<User>),
    Wrong,
    TooSoon(Duration),
}

#[derive(Clone, Copy)]
pub enum Cookie {
    Session,
    /// Ties the login form to the browser that was shown it.
    Login,
}

pub struct Access {
    /// Browsers share cookies between ports, so two stations on one host need different names.
    port: u16,
    /// Where browsers find the station behind a proxy.
    origin: Option<String>,
    sessions: Mutex<Sessions>,
    throttle: Mutex<Throttle>,
    pub once: Once,
}

impl Access {
    pub fn new(port: u16, origin: Option<String>) -> Self {
        Self { port, origin, sessions: Mutex::default(), throttle: Mutex::default(), once: Once::default() }
    }

    fn cookie_name(&self, cookie: Cookie) -> String {
        match cookie {
            Cookie::Session => format!("poverka_session_{}", self.port),
            Cookie::Login => format!("poverka_login_{}", self.port),
        }
    }

    pub fn cookie<'a>(&self, request: &'a Request, cookie: Cookie) -> &'a str {
        request.cookie(&self.cookie_name(cookie)).unwrap_or("")
    }

    /// The value of `Set-Cookie`. An empty `value` removes the cookie.
    pub fn set_cookie(&self, cookie: Cookie, value: &str) -> String {
        let secure = self.origin.as_ref().is_some_and(|origin| origin.starts_with("https:"));
        format!(
            "{}={value}; Path=/; HttpOnly; SameSite=Lax{}{}",
            self.cookie_name(cookie),
            if secure { "; Secure" } else { "" },
            if value.is_empty() { "; Max-Age=0" } else { "" }
        )
    }

    /// False where the browser says that another site made the request.
    pub fn is_own_origin(&self, request: &Request) -> bool {
        let own = |origin: &str| {
            let host = origin.split_once("://").map(|parts| parts.1);
            self.origin.as_deref() == Some(origin)
                || host.is_some_and(|host| Some(host) == request.header("host"))
        };
        request.header("origin").is_none_or(own)
            && request.header("sec-fetch-site").is_none_or(|site| matches!(site, "same-origin" | "none"))
    }

    pub fn has_session(&self, request: &Request) -> bool {
        lock(&self.sessions).find(self.cookie(request, Cookie::Session), false, Instant::now()).is_some()
    }

    /// The user is read anew each time, so a change made from the command line acts at once.
    pub fn visitor(&self, archive: &Archive, request: &Request) -> Result<Option<Visitor>, Error> {
        let (cookie, by_person) =
            (self.cookie(request, Cookie::Session), request.header("x-refresh").is_none());
        let Some(session) = lock(&self.sessions).find(cookie, by_person, Instant::now()) else {
            return Ok(None);
        };
        let user =
            archive.user(&session.login)?.filter(|user| user.value.password_hash == session.password_hash);
        Ok(user.map(|user| Visitor { user, csrf: session.csrf }))
    }

    pub fn check_password(
        &self,
        archive: &Archive,
        request: &Request,
        login: &str,
        password: &str,
    ) -> Result<Attempt, Error> {
        if let Err(wait) = lock(&self.throttle).admit(request.peer, login, Instant::now()) {
            return Ok(Attempt::TooSoon(wait));
        }
        let user = archive.user(login)?;
        let right = password::matches(password, user.as_ref().map(|user| user.value.password_hash.as_str()));
        let Some(user) = user.filter(|_| right) else { return Ok(Attempt::Wrong) };
        lock(&self.throttle).forgive(request.peer, login);
        Ok(Attempt::Right(user))
    }

    /// Gives the value of `Set-Cookie`.
    pub fn log_in(&self, user: &User) -> String {
        self.set_cookie(
            Cookie::Session,
            &lock(&self.sessions).open(&user.login, &user.password_hash, Instant::now()),
        )
    }

    /// Gives the value of `Set-Cookie`.
    pub fn log_out(&self, request: &Request) -> String {
        lock(&self.sessions).close(self.cookie(request, Cookie::Session));
        self.set_cookie(Cookie::Session, "")
    }
}
