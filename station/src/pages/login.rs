//! Logging in and out.

use hyper::StatusCode;
use maud::html;
use poverka_archive::Role;

use super::layout::frame;
use super::parts::link;
use super::visit::{Answer, Refusal, Visit};
use crate::access::users::role_title;
use crate::access::{Attempt, Cookie, same_secret, token};
use crate::commands::DEMO_PASSWORD;
use crate::form::{Faults, Field, sentence};
use crate::http::{Request, Response};
use crate::message;
use crate::station::Station;

/// A form cannot be sent on after a login, so its sender is told that nothing was saved.
pub fn demand(request: &Request) -> Answer {
    if request.is_post() || request.header("x-refresh").is_some() {
        return Err(Refusal::new(StatusCode::FORBIDDEN, message::session_over()));
    }
    Ok(Response::redirect(&link("/login", Some(("next", request.target())).filter(|next| next.1 != "/"))))
}

/// Only a path of this site: browsers take `//host` and `/\host` for another.
fn destination(next: &str) -> &str {
    let plain = next.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\');
    if plain && next.starts_with('/') && !next.starts_with("//") { next } else { "/" }
}

pub fn page(station: &Station, request: &Request) -> Answer {
    let (access, form, mut faults) = (&station.access, &request.form, Faults::default());
    let (known, login) = (access.cookie(request, Cookie::Login), form.line("login"));
    let (mut status, mut wait) = (StatusCode::OK, None);
    if request.is_post() && !same_secret(form.raw("csrf"), known) {
        status = StatusCode::FORBIDDEN;
        faults.add("password", &message::form_stale());
    } else if request.is_post() {
        match access.check_password(&station.archive, request, &login, form.raw("password"))? {
            Attempt::Right(user) => {
                access.log_out(request);
                let next = Response::redirect(destination(request.query.raw("next")));
                return Ok(next.header("set-cookie", &access.log_in(&user.value)));
            }
            Attempt::Wrong => {
                status = StatusCode::UNAUTHORIZED;
                faults.add("password", &message::login_refused());
            }
            Attempt::TooSoon(left) => {
                (status, wait) = (StatusCode::TOO_MANY_REQUESTS, Some(left.as_secs() + 1));
                faults.add("password", &message::login_too_soon(&(left.as_secs() + 1)));
            }
        }
    }
    let csrf = if known.is_empty() { token() } else { known.to_owned() };
    let body = html! {
        form.card.login method="post" action=(link("/login", [("next", request.query.raw("next"))])) {
            h1 { "Вход" }
            @if station.archive.users()?.is_empty() { p.notice.warn { (sentence(&message::users_none())) } }
            input type="hidden" name="csrf" value=(csrf);
            (Field::new("login", "Имя пользователя", &login, &faults).input("text", "username"))
            (Field::new("password", "Пароль", "", &faults).input("password", "current-password"))
            button.primary { "Войти" }
            @if station.is_demo {
                div.notice.plain {
                    @for role in Role::ALL { p { code { (role.name()) } " — " (role_title(role)) } }
                    p { "Пароль у всех: " code { (DEMO_PASSWORD) } }
                }
            }
        }
    };
    let page = frame(station, "Вход", html! {}, body)
        .status(status)
        .header("set-cookie", &access.set_cookie(Cookie::Login, &csrf));
    Ok(wait.into_iter().fold(page, |page, seconds| page.header("retry-after", &seconds.to_string())))
}

pub fn log_out(visit: &Visit) -> Answer {
    Ok(Response::redirect("/login").header("set-cookie", &visit.station.access.log_out(visit.request)))
}
