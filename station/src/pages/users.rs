//! Users, and one's own password.

use maud::{Markup, html};
use poverka_archive::{Role, User};

use super::parts::{history, table};
use super::visit::{Answer, Refusal, Visit};
use crate::access::users::{self, role_title};
use crate::access::{Attempt, password};
use crate::form::{Faults, Field};
use crate::http::Response;
use crate::message;

const LONGEST_NAME: usize = 100;

fn new_password(visit: &Visit, faults: &mut Faults) -> Option<String> {
    let form = &visit.request.form;
    if form.raw("password") != form.raw("repeat") {
        faults.add("repeat", &message::password_mismatch());
    }
    faults.check("password", password::hash(form.raw("password")))
}

fn password_fields(label: &str, faults: &Faults) -> Markup {
    html! {
        (Field::new("password", label, "", faults).input("password", "new-password").note(format!("Не короче {} знаков.", password::SHORTEST)))
        (Field::new("repeat", "Пароль ещё раз", "", faults).input("password", "new-password"))
    }
}

fn name_and_role(name: &str, role: &str, faults: &Faults) -> Markup {
    html! {
        (Field::new("full_name", "Фамилия и инициалы", name, faults).required(true))
        (Field::new("role", "Роль", role, faults).select(Role::ALL.map(|role| (role.name(), role_title(role)))))
    }
}

pub fn list(visit: &Visit) -> Answer {
    let (archive, form, mut faults) = (&visit.station.archive, &visit.request.form, Faults::default());
    if visit.request.is_post() {
        let login = form.line("login");
        faults.check("login", users::check_new_login(archive, &login));
        let full_name = faults.require("full_name", form.line("full_name"), LONGEST_NAME);
        let (role, hash) =
            (faults.check("role", users::role(form.raw("role"))), new_password(visit, &mut faults));
        if let (Some(role), Some(password_hash), true) = (role, hash, faults.is_empty()) {
            match archive.add(&visit.change(""), &User { login, full_name, role, password_hash }) {
                Ok(_) => return Ok(Response::redirect("/users?done=saved")),
                Err(error) => faults.add_general(error),
            }
        }
    }
    let rows = html! {
        @for user in archive.users()? {
            tr { td { a href={ "/users/" (user.id) } { (user.value.login) } } td { (user.value.full_name) } td { (role_title(user.value.role)) } }
        }
    };
    let body = html! {
        div.columns {
            section.card {
                (table(&["Имя для входа", "Фамилия и инициалы", "Роль"], false, rows))
                p.hint {
                    "Наблюдатель смотрит и печатает. Оператор, кроме того, вводит паспорта, оформляет акты, проводит КМХ и загружает записи. "
                    "Метролог проводит поверки и прочие расчёты, исправляет и удаляет данные, управляет пользователями."
                }
            }
            form.card method="post" action="/users" {
                h2 { "Новый пользователь" }
                (visit.guard())
                (visit.field("login", "Имя для входа", &faults).required(true))
                (name_and_role(&form.line("full_name"), form.raw("role"), &faults))
                (password_fields("Пароль", &faults))
                button.primary { "Добавить" }
            }
        }
    };
    Ok(visit.form_page("/users", "Пользователи", html! {}, &faults, body))
}

pub fn edit(visit: &Visit) -> Answer {
    let (archive, form, mut faults) = (&visit.station.archive, &visit.request.form, Faults::default());
    let mut old = Some(visit.entry::<User>()?).filter(|user| !user.deleted).ok_or_else(Refusal::not_found)?;
    old.revision = visit.revision(old.revision);
    let (mut name, mut role) = (old.value.full_name.clone(), old.value.role.name());
    if visit.request.is_post() {
        (name, role) = (form.line("full_name"), form.raw("role"));
        let mut new = (form.raw("action") != "disable").then(|| old.value.clone());
        if let Some(new) = &mut new {
            new.full_name = faults.require("full_name", name.clone(), LONGEST_NAME);
            new.role = faults.check("role", users::role(role)).unwrap_or(new.role);
            if !(form.raw("password").is_empty() && form.raw("repeat").is_empty()) {
                new.password_hash = new_password(visit, &mut faults).unwrap_or_default();
            }
        }
        if faults.is_empty() {
            let (why, done) = if new.is_some() {
                ("Изменение учётной записи", "saved")
            } else {
                ("Пользователь отключён", "disabled")
            };
            match users::replace(archive, &visit.change(why), &old, new.as_ref()) {
                Ok(()) => return Ok(Response::redirect(&format!("/users?done={done}"))),
                Err(errors) => faults.add_general(errors),
            }
        }
    }
    let revisions = archive.history::<User>(visit.id)?;
    let body = html! {
        div.columns {
            (history(visit.station, &revisions, |user, before| html! {
                (user.value.full_name) ", " (role_title(user.value.role))
                @if before.is_some_and(|before| before.value.password_hash != user.value.password_hash) { ", новый пароль" }
            }))
            form.card method="post" {
                (visit.guard())
                input type="hidden" name="revision" value=(old.revision);
                (name_and_role(&name, role, &faults))
                (password_fields("Новый пароль, если его нужно сменить", &faults))
                p.actions {
                    button.primary { "Сохранить" }
                    button.danger name="action" value="disable" data-confirm="Отключить пользователя?" { "Отключить" }
                }
            }
        }
    };
    Ok(visit.form_page("/users", &format!("Пользователь {}", old.value.login), html! {}, &faults, body))
}

pub fn own_password(visit: &Visit) -> Answer {
    let (station, old, mut faults) = (visit.station, &visit.user, Faults::default());
    if visit.request.is_post() {
        match station.access.check_password(
            &station.archive,
            visit.request,
            &old.value.login,
            visit.request.form.raw("current"),
        )? {
            Attempt::Right(_) => {}
            Attempt::Wrong => faults.add("current", &message::password_wrong()),
            Attempt::TooSoon(left) => faults.add("current", &message::login_too_soon(&(left.as_secs() + 1))),
        }
        if let (Some(password_hash), true) = (new_password(visit, &mut faults), faults.is_empty()) {
            let new = User { password_hash, ..old.value.clone() };
            users::replace(&station.archive, &visit.change("Смена пароля"), old, Some(&new))?;
            return Ok(
                Response::redirect("/?done=password").header("set-cookie", &station.access.log_in(&new))
            );
        }
    }
    let body = html! {
        form.card.narrow method="post" {
            (visit.guard())
            (Field::new("current", "Действующий пароль", "", &faults).input("password", "current-password"))
            (password_fields("Новый пароль", &faults))
            button.primary { "Сменить пароль" }
        }
    };
    Ok(visit.form_page("", "Смена пароля", html! {}, &faults, body))
}
