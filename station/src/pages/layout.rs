//! What surrounds every page.

use hyper::StatusCode;
use maud::{DOCTYPE, Markup, html};
use poverka_archive::Role;

use super::parts::problems;
use super::visit::{Refusal, Visit};
use crate::access::users::role_title;
use crate::form::Faults;
use crate::http::Response;
use crate::station::Station;

const SECTIONS: [(&str, &str, Role); 11] = [
    ("/", "Обзор", Role::Viewer),
    ("/records", "Записи", Role::Viewer),
    ("/reports", "Отчёты", Role::Viewer),
    ("/passports", "Паспорта", Role::Viewer),
    ("/acts", "Акты", Role::Viewer),
    ("/kmh", "КМХ", Role::Viewer),
    ("/provings", "Поверки", Role::Viewer),
    ("/factors", "Коэффициенты", Role::Viewer),
    ("/calculations", "Расчёты", Role::Viewer),
    ("/users", "Пользователи", Role::Metrologist),
    ("/about", "О программе", Role::Viewer),
];

/// What `?done=` may say. It is never the link's own text, which anyone could write.
const DONE: [(&str, &str); 6] = [
    ("saved", "Сохранено."),
    ("draft", "Черновик сохранён."),
    ("deleted", "Удалено. Прежние данные остаются в истории."),
    ("disabled", "Пользователь отключён."),
    ("password", "Пароль изменён, остальные ваши сеансы завершены."),
    ("poll", "Опрос запрошен."),
];

pub fn frame(station: &Station, title: &str, menu: Markup, body: Markup) -> Response {
    let page = html! {
        (DOCTYPE)
        html lang="ru" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { @if station.is_demo { "[ДЕМО] " } (title) " — poverka" }
                link rel="stylesheet" href="/station.css";
                link rel="icon" href="/icon.svg";
                script src="/station.js" defer {}
            }
            body {
                a.skip href="#main" { "К содержимому" }
                header { a.brand href="/" { img src="/icon.svg" alt="" width="22" height="22"; "poverka" } (menu) }
                @if station.is_demo { p.banner.demo { "Демонстрационные данные: вычислитель имитируется, документы недействительны" } }
                @if station.calculator.engine().is_err() {
                    p.banner.broken role="alert" { "Целостность программы нарушена, расчёты остановлены. " a href="/about" { "Подробности" } }
                }
                p.banner.broken #offline role="alert" hidden { "Нет связи со станцией или сеанс завершён: данные на странице могли устареть." }
                p.banner.broken #expired role="alert" hidden {
                    "Сеанс завершён. " a href="/login" target="_blank" { "Войдите в новой вкладке" } ", вернитесь сюда и повторите: введённое не пропадёт."
                }
                main #main tabindex="-1" { (body) }
            }
        }
    };
    Response::html(page.into_string())
}

fn explanation(refusal: &Refusal) -> (&'static str, Markup) {
    let title = match refusal.status {
        StatusCode::NOT_FOUND => "Не найдено",
        StatusCode::FORBIDDEN | StatusCode::UNAUTHORIZED => "Нет доступа",
        _ => "Не выполнено",
    };
    (title, html! { (problems(&refusal.errors)) p { a href="/" { "На главную" } } })
}

/// For a visitor who is not known.
pub fn refused_outside(station: &Station, refusal: &Refusal) -> Response {
    let (title, body) = explanation(refusal);
    frame(station, title, html! {}, html! { h1 { (title) } (body) }).status(refusal.status)
}

impl Visit<'_> {
    /// `section` is the menu's item that the page belongs to, and `tools` stand beside its title.
    pub fn page(&self, section: &str, title: &str, tools: Markup, body: Markup) -> Response {
        let user = &self.user.value;
        let menu = html! {
            nav aria-label="Разделы" {
                @for (path, name, role) in SECTIONS {
                    @if self.may(role) { a href=(path) aria-current=[(path == section).then_some("page")] { (name) } }
                }
            }
            form.account method="post" action="/logout" {
                (self.guard())
                a href="/password" title="Сменить пароль" { (user.full_name) small { (role_title(user.role)) } }
                button { "Выйти" }
            }
        };
        let done =
            DONE.iter().find(|done| done.0 == self.request.query.raw("done") && !self.request.is_post());
        let body = html! {
            div.heading { h1 { (title) } div.actions { (tools) } }
            @if let Some((_, text)) = done { p.notice.good role="status" { (text) } }
            (body)
        };
        frame(self.station, title, menu, body)
    }

    /// A page with a form, whose status tells whether anything is wrong with it.
    pub fn form_page(
        &self,
        section: &str,
        title: &str,
        tools: Markup,
        faults: &Faults,
        body: Markup,
    ) -> Response {
        let body = html! {
            div #faults data-live role="alert" {
                @if !faults.is_empty() {
                    div.notice.bad {
                        @if !faults.fields.is_empty() { p { "Исправьте отмеченные поля." } }
                        @for fault in &faults.general { p { (fault) } }
                    }
                }
                @for note in &faults.notes { p.notice.warn { (note) } }
            }
            (body)
        };
        let status = if faults.is_empty() { StatusCode::OK } else { StatusCode::UNPROCESSABLE_ENTITY };
        self.page(section, title, tools, body).status(status)
    }

    pub fn refused(&self, refusal: &Refusal) -> Response {
        let (title, body) = explanation(refusal);
        self.page("", title, html! {}, body).status(refusal.status)
    }
}
