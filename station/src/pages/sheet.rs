//! A protocol on a page, and as a printed form, a PDF or a result.

use base64::prelude::{BASE64_STANDARD, Engine};
use maud::{Markup, PreEscaped, html};
use poverka_foundation::Errors;
use poverka_protocol::document::Document;
use poverka_protocol::{HTML_SCRIPT, to_html, to_html_fragment, to_pdf};
use serde_json::Value as Json;

use super::parts::link_with;
use super::visit::Visit;
use crate::access::digest;
use crate::http::Response;

pub fn json(result: &Json, name: &str) -> Response {
    Response::new("application/json", format!("{result:#}\n")).attachment(&format!("{name}.json"))
}

pub fn pdf(bytes: Vec<u8>, name: &str) -> Response {
    Response::new("application/pdf", bytes).attachment(&format!("{name}.pdf"))
}

/// What `?format=` asks for, if anything.
pub fn download(visit: &Visit, document: &Document, name: &str) -> Result<Option<Response>, Errors> {
    Ok(match visit.request.query.raw("format") {
        "json" => Some(json(&document.outcome.to_json(), name)),
        "pdf" => Some(pdf(to_pdf(document)?, name)),
        "print" => {
            // The printed form carries its own styles, and the one script that explains its figures.
            let policy = format!(
                "default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{}'; img-src 'self'; \
                 form-action 'none'; base-uri 'none'; frame-ancestors 'none'",
                BASE64_STANDARD.encode(digest(HTML_SCRIPT))
            );
            Some(Response::html(to_html(document)).header("content-security-policy", &policy))
        }
        _ => None,
    })
}

pub fn format_link(visit: &Visit, format: &str) -> String {
    link_with(visit.request.path(), &visit.request.query, "format", format)
}

pub fn tools(visit: &Visit) -> Markup {
    html! {
        a.button href=(format_link(visit, "print")) title="Числа в ней раскрываются до формул" { "Печатная форма" }
        a.button href=(format_link(visit, "pdf")) { "PDF" }
        a.button href=(format_link(visit, "json")) title="Результат для poverka verify" { "JSON" }
    }
}

pub fn paper(document: &Document) -> Markup {
    html! { div.paper { (PreEscaped(to_html_fragment(document))) } }
}
