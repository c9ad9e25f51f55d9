//! Records from a file.

use maud::html;
use poverka_archive::Quantity;
use poverka_tables::split_sheet;

use super::parts::quantity_title;
use super::visit::{Answer, Visit};
use crate::form::{Faults, located};
use crate::message;

const MOST_COMPLAINTS: usize = 50;

pub fn page(visit: &Visit) -> Answer {
    let (station, request, mut faults) = (visit.station, visit.request, Faults::default());
    let mut done = None;
    match request.upload("file") {
        None if request.is_post() => faults.add("file", &message::file_unchosen()),
        Some(file) if request.is_post() => {
            let system = station.system(request.form.raw("system"))?;
            let on_sheet = format!("{}#{}", file.name, request.form.line("sheet"));
            let names_sheet = split_sheet(&on_sheet).1.is_some_and(|sheet| !sheet.is_empty());
            let name = if names_sheet { &on_sheet } else { &file.name };
            let (change, owner) = (visit.change(name), system.owner(&station.calendar));
            match poverka_devices::import(&station.archive, &change, owner, name, &file.bytes) {
                Ok(imported) => {
                    done = Some(message::import_done(&imported.added, &imported.known));
                    faults.notes.extend(
                        imported.warnings.iter().take(MOST_COMPLAINTS).map(|warning| located(warning, 0)),
                    );
                }
                Err(errors) => {
                    faults.add("file", &message::import_refused(&errors.list.len()));
                    faults
                        .general
                        .extend(errors.list.iter().take(MOST_COMPLAINTS).map(|error| located(error, 0)));
                }
            }
        }
        _ => {}
    }
    let body = html! {
        @if let Some(done) = done { p.notice.good role="status" { (done.text.ru) } }
        div.columns.even {
            form.card method="post" enctype="multipart/form-data" {
                (visit.guard())
                (visit.field("system", "Система", &faults).select(station.systems.iter().map(|system| (&system.name, &system.title))))
                div.field {
                    label.required for="file" { "Файл CSV или XLSX" }
                    input #file name="file" type="file" accept=".csv,.txt,.xlsx" aria-describedby="file-fault" aria-invalid=[faults.of("file").map(|_| "true")];
                    (faults.beside("file"))
                }
                (visit.field("sheet", "Лист", &faults).note("Нужен, если такая таблица есть на нескольких листах книги.".to_owned()))
                p.hint { "Файл принимается целиком или не принимается вовсе. Записи, которые уже есть в архиве, не повторяются и не заменяются." }
                button.primary { "Загрузить" }
            }
            section.card {
                h2 { "Столбцы файла" }
                p.hint { "В заголовке — имя или название столбца. Строка — одна линия за один период." }
                dl {
                    @for (name, title) in [("kind", "Тип отчёта: оперативный, сменный или суточный"), ("start", "Начало"), ("end", "Конец"), ("line", "Линия: номер или «СИКН»")] { dt { code { (name) } } dd { (title) } }
                    @for &own in Quantity::ALL { dt { code { (own.name()) } } dd { (quantity_title(own)) } }
                }
            }
        }
    };
    Ok(visit.form_page("/records", "Загрузка записей", html! {}, &faults, body))
}
