//! Starting, following and aborting a measurement on the flow computer.

use maud::{Markup, html};
use poverka_devices::{Measurement, MeasurementKind, Phase, Request};
use poverka_foundation::Errors;
use serde_json::json;

use super::document;
use super::editor::Editor;
use super::visit::{Answer, Visit};
use crate::form::{Cells, Field, sentence};
use crate::http::{Fields, Response};
use crate::message;
use crate::work::trial::{self, Site};

struct Setting {
    name: &'static str,
    label: &'static str,
    usual: &'static str,
    most: u32,
}

const POINT: Setting = Setting { name: "point", label: "Точка расхода", usual: "1", most: 99 };
const SECONDS: Setting =
    Setting { name: "seconds", label: "Время измерения, с", usual: "120", most: 3600 };
const RUNS: Setting = Setting { name: "runs", label: "Число измерений", usual: "5", most: 50 };

pub fn settings(form: &Fields) -> Cells {
    let sent = |name: &&str| form.0.iter().any(|field| field.0 == *name);
    [POINT.name, SECONDS.name, RUNS.name]
        .into_iter()
        .filter(sent)
        .map(|name| (name.to_owned(), form.line(name)))
        .collect()
}

impl Setting {
    fn text<'a>(&self, editor: &'a Editor) -> &'a str {
        editor.details.measurement.get(self.name).map_or(self.usual, String::as_str)
    }

    fn read(&self, editor: &mut Editor) -> Option<u32> {
        let number = self.text(editor).parse().ok().filter(|number| (1..=self.most).contains(number));
        editor.faults.check(self.name, number.ok_or_else(|| message::whole_expected(&1, &self.most)))
    }
}

/// `None` where the draft has no line, or its flow computer cannot make this measurement.
fn means<'a>(editor: &Editor<'a>) -> Option<(Site<'a>, MeasurementKind)> {
    let (site, kind) = (
        trial::site(editor.visit.station, &editor.entry.value.card)?,
        trial::measurement_kind(editor.procedure)?,
    );
    (editor.is_draft() && site.system.device.as_ref()?.map.measures(kind)).then_some((site, kind))
}

/// Tells whether it started. The form is saved first, so that the page can be left and reloaded.
pub fn start(editor: &mut Editor) -> Result<bool, Errors> {
    let (site, kind) = means(editor).ok_or_else(message::measurement_unavailable)?;
    let [point, seconds, runs] = [POINT, SECONDS, RUNS].map(|setting| setting.read(editor));
    let (Some(point), Some(seconds), Some(runs)) = (point, seconds, runs) else { return Ok(false) };
    editor.keep_draft()?;
    let who = editor.visit.user.value.login.clone();
    let request = Request {
        kind,
        line: site.line,
        control_line: site.control_line,
        point: point as u16,
        seconds,
        runs,
        who,
    };
    trial::start(editor.visit.station, editor.entry.id, site.system, request)?;
    Ok(true)
}

/// Nothing that is wrong with the form holds it up.
pub fn abort(editor: &mut Editor) -> Result<(), Errors> {
    let station = editor.visit.station;
    if let Some(system) =
        editor.entry.value.card.device.as_ref().filter(|_| trial::is_measuring(station, &editor.entry))
    {
        station.poller.abort(system)?;
    }
    editor.keep_draft()
}

fn latest(visit: &Visit, system: Option<&String>) -> Option<(i64, Measurement)> {
    trial::measurement(visit.station, system?)
}

/// What the page's script watches.
pub fn progress(visit: &Visit) -> Answer {
    let (entry, _) = document::find(visit)?;
    let own = latest(visit, entry.value.card.device.as_ref())
        .filter(|latest| latest.0 == entry.id)
        .map(|latest| latest.1);
    let running = own.as_ref().is_some_and(|own| own.phase == Phase::Running);
    let last_run = trial::measured_runs(visit.station, entry.id)?.last().map_or(0, |run| run.id);
    let state =
        json!({ "running": running, "percent": own.and_then(|own| own.percent), "last_run": last_run });
    Ok(Response::new("application/json", state.to_string()))
}

/// `running` is as it was before the runs were taken, so that the script goes on to fetch the last.
pub fn panel(editor: &Editor, running: bool) -> Markup {
    let Some((site, kind)) = means(editor) else { return html! {} };
    let latest = latest(editor.visit, Some(&site.system.name));
    let watched = running.then(|| format!("/documents/{}/measurement", editor.entry.id));
    html! {
        section.card #measurement {
            h2 { "Измерение на вычислителе" }
            div.filter {
                @for setting in [if kind == MeasurementKind::Kmh { SECONDS } else { POINT }, RUNS] {
                    (Field::new(setting.name, setting.label, setting.text(editor), &editor.faults).number())
                }
                div.actions #progress data-live aria-live="polite" {
                    @if let Some(watched) = watched {
                        button.danger name="action" value="abort" { "Прервать" }
                        progress data-watch=(watched) max="100" aria-label="Ход измерения" {}
                        noscript { button name="action" value="refresh" { "Обновить" } }
                    } @else { button.primary name="action" value="start" { "Пуск" } }
                    @match &latest {
                        Some((draft, own)) if *draft == editor.entry.id => span { (state(own)) },
                        Some((draft, own)) if own.phase == Phase::Running => span { "Вычислитель занят " a href={ "/documents/" (draft) } { "другим измерением" } "." },
                        _ => {}
                    }
                }
            }
        }
    }
}

fn state(measurement: &Measurement) -> String {
    let count = format!("{} из {}", measurement.runs.len(), measurement.request.runs);
    match &measurement.phase {
        Phase::Running => format!("Идёт измерение. Выполнено {count}."),
        Phase::Done => format!("Серия закончена: {count}."),
        Phase::Aborted => format!("Серия прервана. Выполнено {count}."),
        Phase::Failed(cause) => format!("Серия остановлена. {} Выполнено {count}.", sentence(cause)),
    }
}
