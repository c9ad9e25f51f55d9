//! «О программе»: versions, checksums and the seal.

use maud::html;
use serde_json::Value as Json;

use super::parts::{DASH, badge, problems, table};
use super::visit::{Answer, Visit};

const DIGESTS: [(&str, &str); 4] =
    [("MD5", "md5"), ("CRC32", "crc32"), ("SHA-256", "sha256"), ("ГОСТ Р 34.11-2012", "streebog256")];

fn text(value: &Json) -> &str {
    value.as_str().unwrap_or(DASH)
}

pub fn page(visit: &Visit) -> Answer {
    let calculator = &visit.station.calculator;
    calculator.check_seal();
    let (identity, broken) = (calculator.identification(), calculator.engine().err());
    if visit.request.query.raw("format") == "json" {
        let mut identity = identity;
        broken.inspect(|_| identity["seal"] = serde_json::json!({ "state": "broken" }));
        return Ok(super::sheet::json(&identity, "identification"));
    }
    let (seal, software) =
        (&identity["seal"], identity["software"].as_array().map_or(&[][..], Vec::as_slice));
    let rows = html! {
        @for own in software {
            tr {
                td { (match text(&own["kind"]) { "procedure" => "методика", "fragment" => "фрагмент", "plugin" => "плагин", _ => "основа" }) }
                td.whole { (text(&own["id"])) }
                td { (text(&own["version"])) }
                td { code { (own["sha256"].as_str().unwrap_or("в составе программы")) } }
            }
        }
    };
    let body = html! {
        @if let Some(errors) = &broken { (problems(errors)) }
        section.card {
            h2 { "Программа" }
            dl {
                dt { "Название и версия" } dd { "poverka-station " (env!("CARGO_PKG_VERSION")) }
                dt { "Файл" } dd { (text(&identity["file"])) }
                @for (title, key) in DIGESTS { dt { (title) } dd { code { (text(&identity[key])) } } }
                dt { "Пломба" }
                dd {
                    @if broken.is_some() { (badge("bad", "нарушена")) " Восстановите файлы и перезапустите станцию. Записи вычислителей собираются по-прежнему." }
                    @else if seal["state"] == "intact" { (badge("good", "цела")) " Проверена при открытии этой страницы: " (text(&seal["file"])) }
                    @else { (badge("plain", "не установлена")) " Её ставит команда " code { "poverka seal" } "." }
                }
                @for (title, key) in [("SHA-256 пломбы", "sha256"), ("Ключ подписи", "key")] {
                    @if let Some(value) = seal[key].as_str() { dt { (title) } dd { code { (value) } } }
                }
                dt { "Часы станции" } dd { (visit.station.time(visit.station.calendar.now())) ", UTC" (visit.station.calendar.offset()) }
            }
        }
        section.card { h2 { "Методики и плагины" } (table(&["Вид", "Имя", "Версия", "SHA-256"], software.is_empty(), rows)) }
    };
    Ok(visit.page("/about", "О программе", html! { a.button href="/about?format=json" { "JSON" } }, body))
}
