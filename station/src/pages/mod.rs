//! The pages, and who may see each.

mod about;
mod act;
mod document;
mod documents;
mod doubts;
mod editor;
mod factors;
mod filter;
mod import;
mod layout;
mod login;
mod measuring;
mod overview;
mod parts;
mod passport;
mod record;
mod records;
mod reports;
mod sheet;
mod users;
mod visit;

use hyper::{Method, StatusCode};
use poverka_archive::Role::{self, Metrologist, Operator, Viewer};

use self::Takes::{Get, GetAndPost, Post, Upload};
use self::visit::{Answer, Refusal, Visit};
use crate::access::{Visitor, same_secret};
use crate::http::{Request, Response, Site};
use crate::message;
use crate::station::Station;

const FORM_LIMIT: usize = 1 << 20;
const UPLOAD_LIMIT: usize = 32 << 20;

#[derive(Clone, Copy, PartialEq)]
enum Takes {
    Get,
    Post,
    GetAndPost,
    /// Both, with files.
    Upload,
}

/// `#` in a path stands for an id. The role is the least that gets in; where it depends on the kind of
/// document, the page asks for more.
type Route = (&'static str, Takes, Role, fn(&Visit) -> Answer);

const ROUTES: &[Route] = &[
    ("/", Get, Viewer, overview::page),
    ("/events", Get, Viewer, overview::events),
    ("/poll", Post, Operator, overview::poll),
    ("/records", Get, Viewer, records::list),
    ("/records/#", Get, Viewer, record::page),
    ("/records/#/edit", GetAndPost, Metrologist, record::edit),
    ("/import", Upload, Operator, import::page),
    ("/reports", Get, Viewer, reports::list),
    ("/report", Get, Viewer, reports::report),
    ("/register", Get, Viewer, reports::register),
    ("/act", Get, Viewer, act::preview),
    ("/act/save", Post, Operator, act::save),
    ("/passport", GetAndPost, Operator, passport::page),
    ("/passports", Get, Viewer, documents::list),
    ("/acts", Get, Viewer, documents::list),
    ("/kmh", Get, Viewer, documents::list),
    ("/provings", Get, Viewer, documents::list),
    ("/calculations", Get, Viewer, documents::list),
    ("/documents/new", Post, Operator, documents::create),
    ("/documents/#", Get, Viewer, document::page),
    ("/documents/#/edit", Upload, Operator, editor::page),
    ("/documents/#/measurement", Get, Operator, measuring::progress),
    ("/documents/#/copy", Post, Operator, document::copy),
    ("/documents/#/delete", Post, Operator, document::delete),
    ("/factors", Get, Viewer, factors::page),
    ("/users", GetAndPost, Metrologist, users::list),
    ("/users/#", GetAndPost, Metrologist, users::edit),
    ("/password", GetAndPost, Viewer, users::own_password),
    ("/about", Get, Viewer, about::page),
    ("/logout", Post, Viewer, login::log_out),
];

const ASSETS: [(&str, &str, &str); 4] = [
    ("/station.css", "text/css; charset=utf-8", include_str!("../assets/station.css")),
    ("/station.js", "text/javascript; charset=utf-8", include_str!("../assets/station.js")),
    ("/icon.svg", "image/svg+xml", include_str!("../assets/icon.svg")),
    // Browsers ask for this where a page names no icon, as a printed form does not.
    ("/favicon.ico", "image/svg+xml", include_str!("../assets/icon.svg")),
];

/// The route, and the id in the path if it has one.
fn route(path: &str) -> Option<(&'static Route, i64)> {
    ROUTES.iter().find_map(|route| match route.0.split_once('#') {
        None => (route.0 == path).then_some((route, 0)),
        Some((start, end)) => Some((route, path.strip_prefix(start)?.strip_suffix(end)?.parse().ok()?)),
    })
}

impl Site for Station {
    fn body_limit(&self, request: &Request) -> usize {
        let uploads = route(request.path()).is_some_and(|(route, _)| route.1 == Upload);
        if uploads && self.access.has_session(request) { UPLOAD_LIMIT } else { FORM_LIMIT }
    }

    fn answer(&self, request: &Request) -> Response {
        if let Some((_, content_type, text)) = ASSETS.iter().find(|asset| asset.0 == request.path()) {
            return Response::new(content_type, *text);
        }
        admit(self, request).unwrap_or_else(|refusal| layout::refused_outside(self, &refusal))
    }

    fn refuse(&self, status: StatusCode) -> Response {
        let message = match status {
            StatusCode::PAYLOAD_TOO_LARGE => {
                message::request_too_large(&(FORM_LIMIT >> 20), &(UPLOAD_LIMIT >> 20))
            }
            StatusCode::INTERNAL_SERVER_ERROR => message::request_failed(),
            _ => message::request_unreadable(),
        };
        layout::refused_outside(self, &Refusal::new(status, message))
    }
}

fn admit(station: &Station, request: &Request) -> Answer {
    if ![Method::GET, Method::HEAD, Method::POST].contains(&request.head.method) {
        return Err(Refusal::new(StatusCode::METHOD_NOT_ALLOWED, message::request_method()));
    }
    if request.is_post() && !station.access.is_own_origin(request) {
        return Err(Refusal::new(StatusCode::FORBIDDEN, message::request_foreign()));
    }
    if request.path() == "/login" {
        return login::page(station, request);
    }
    let Some(Visitor { user, csrf }) = station.access.visitor(&station.archive, request)? else {
        return login::demand(request);
    };
    let (route, id) = route(request.path()).unzip();
    let visit = Visit { station, request, user, csrf, id: id.unwrap_or(0) };
    let answer = route.ok_or_else(Refusal::not_found).and_then(|route| follow(route, &visit));
    Ok(answer.unwrap_or_else(|refusal| visit.refused(&refusal)))
}

fn follow(&(_, takes, role, page): &Route, visit: &Visit) -> Answer {
    let request = visit.request;
    visit.require(role)?;
    if takes == if request.is_post() { Get } else { Post } {
        return Err(Refusal::new(StatusCode::METHOD_NOT_ALLOWED, message::request_method()));
    }
    if !request.is_post() {
        return page(visit);
    }
    if !same_secret(request.form.raw("csrf"), &visit.csrf) {
        return Err(Refusal::new(StatusCode::FORBIDDEN, message::form_stale()));
    }
    Ok(visit
        .station
        .access
        .once
        .run(request, || page(visit).unwrap_or_else(|refusal| visit.refused(&refusal))))
}
