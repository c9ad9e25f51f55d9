//! The form of a КМХ, a proving or any other calculation, with its result as it stands.

use std::sync::Arc;

use maud::{Markup, PreEscaped, html};
use poverka_archive::{Calculation, CalculationFilter, Entry, Page};
use poverka_engine::procedure::{InputKind, LevelId, Procedure};
use poverka_engine::{Outcome, Value};
use poverka_foundation::Errors;
use poverka_protocol::document::Block;

use super::parts::{badge, verdict};
use super::visit::{Answer, Refusal, Visit};
use super::{document, doubts, measuring};
use crate::form::{self, Calculated, Cells, Declared, Faults, InnerJobs, MAX_ROWS, Typed, check_header};
use crate::http::Response;
use crate::message;
use crate::work::document::{Details, Kind};
use crate::work::report::line_name;
use crate::work::{parts, trial};

pub struct Editor<'a> {
    pub visit: &'a Visit<'a>,
    pub entry: Entry<Calculation>,
    pub procedure: &'a Arc<Procedure>,
    pub details: Details,
    /// Those that are not the calculation's.
    pub faults: Faults,
    kind: Kind,
    /// The revision that the form was made from.
    revision: i64,
}

pub fn page(visit: &Visit) -> Answer {
    let (station, form, (entry, kind)) = (visit.station, &visit.request.form, document::find(visit)?);
    visit.require(kind.role())?;
    if kind.is_for_period() || entry.deleted {
        return Err(Refusal::not_found());
    }
    let procedure = station.calculator.procedure(entry.value.card.procedure.as_deref().unwrap_or(""))?;
    let mut details = Details::read(&entry.value);
    if visit.request.is_post() {
        details.typed = Typed::read(form, procedure);
        details.last_run = form.raw("last_run").parse().unwrap_or(details.last_run);
        details.measurement = measuring::settings(form);
    }
    details.typed = details.typed.declared_by(procedure);
    // Asked before the runs are taken: once it is false, none can come later.
    let measuring = trial::is_measuring(station, &entry);
    let revision = visit.revision(entry.revision);
    let mut editor = Editor { visit, entry, procedure, details, faults: Faults::default(), kind, revision };
    let action = form.raw("action");
    editor.change_rows(action);
    let pasted = takes_pasted(action)
        && form::paste(procedure, visit.request, &mut editor.details.typed, &mut editor.faults);
    let arrived = trial::take_runs(station, editor.entry.id, procedure, &mut editor.details)? || pasted;

    let mut found = trial::calculate(station, &editor.entry.value.card, procedure, &editor.details.typed)?;
    let insists = matches!(action, "calculate" | "save") || form.raw("insists") == "true";
    if insists {
        found.insist();
    }
    let done = match action {
        "draft" => editor.keep_draft().map(|()| Some("/edit?done=draft")),
        "start" => measuring::start(&mut editor).map(|started| started.then_some("/edit#measurement")),
        "abort" => measuring::abort(&mut editor).map(|()| Some("/edit#measurement")),
        "save" if measuring => Err(message::measurement_under_way().into()),
        "save" if arrived => Err(message::runs_arrived().into()),
        "save" => editor.save(found.outcome.as_ref()).map(|saved| saved.then_some("?done=saved")),
        _ => Ok(None),
    };
    match done {
        Ok(Some(next)) => return Ok(Response::redirect(&format!("/documents/{}{next}", editor.entry.id))),
        Ok(None) => {}
        Err(errors) => editor.faults.add_general(errors),
    }
    editor.faults.fields.append(&mut found.faults.fields);
    // What is wrong with runs that are still being gathered belongs with the result, not above the form.
    if insists {
        editor.faults.general.extend(found.faults.general.clone());
    }
    found.outcome.iter().for_each(|outcome| editor.faults.note_doubts(outcome, &editor.details.typed));
    editor.show(&found, insists, measuring)
}

/// Text in the box for pasting is not left behind by a button that leaves the page, or asks for a result.
fn takes_pasted(action: &str) -> bool {
    matches!(action.split('.').next(), Some("paste" | "calculate" | "save" | "draft" | "start" | "abort"))
}

impl Editor<'_> {
    pub fn is_draft(&self) -> bool {
        self.entry.value.result.is_null()
    }

    fn change_rows(&mut self, action: &str) {
        let typed = &mut self.details.typed;
        match action.split('.').collect::<Vec<_>>()[..] {
            ["add", table] => typed
                .tables
                .get_mut(table)
                .filter(|rows| rows.len() < MAX_ROWS)
                .into_iter()
                .for_each(|rows| rows.push(Cells::new())),
            ["remove", table, row] => {
                if let Some((rows, row)) = typed
                    .tables
                    .get_mut(table)
                    .zip(row.parse::<usize>().ok())
                    .filter(|(rows, row)| *row < rows.len())
                {
                    rows.remove(row);
                }
            }
            _ => {}
        }
    }

    /// A saved protocol is never turned back into a draft.
    pub fn keep_draft(&mut self) -> Result<(), Errors> {
        if !self.is_draft() {
            return Err(message::document_finished().into());
        }
        if !self.faults.is_empty() {
            return Err(message::draft_unsaved().into());
        }
        let draft = self.details.clone().into_draft(self.entry.value.card.clone());
        let archive = &self.visit.station.archive;
        self.revision =
            archive.correct(&self.visit.change("Черновик"), self.entry.id, self.revision, &draft)?.revision;
        Ok(())
    }

    fn save(&mut self, outcome: Option<&Outcome>) -> Result<bool, Errors> {
        let (visit, station) = (self.visit, self.visit.station);
        check_header(self.procedure, &self.details.typed, &mut self.faults);
        trial::check_lines(
            station,
            &self.entry.value.card,
            self.procedure,
            &self.details.typed,
            &mut self.faults,
        );
        let change = if self.is_draft() {
            visit.change("Протокол сохранён")
        } else {
            visit.reason(&mut self.faults)
        };
        let accepted = outcome.and_then(|outcome| doubts::accept(visit, outcome, &mut self.faults));
        let Some(outcome) = outcome.filter(|_| self.faults.is_empty()) else { return Ok(false) };
        let finished = trial::to_store(
            station,
            self.entry.value.card.clone(),
            outcome,
            self.details.clone().over(accepted),
        )?;
        station.archive.correct(&change, self.entry.id, self.revision, &finished)?;
        Ok(true)
    }

    fn inner_jobs(&self) -> Result<InnerJobs, Refusal> {
        let (station, mut jobs) = (self.visit.station, InnerJobs::new());
        for input in &self.procedure.inputs {
            let InputKind::Job(inner) = &input.kind else { continue };
            let kind = trial::kind_of(station, inner).unwrap_or(Kind::Passport);
            let filter = CalculationFilter {
                procedure: Some(inner.identity.id.clone()),
                ..CalculationFilter::of(kind.name())
            };
            let saved = station.archive.calculations(&filter, Page::first(100))?.items;
            let options = saved.iter().filter(|card| card.value.verdict.is_some()).map(|card| {
                let line = card.value.line.map_or(String::new(), |line| format!(", {}", line_name(line)));
                (
                    parts::reference(card),
                    format!(
                        "{} от {}{line}",
                        document::title(kind, &card.value),
                        station.date(card.value.time)
                    ),
                )
            });
            jobs.insert(inner.identity.id.clone(), options.collect());
        }
        Ok(jobs)
    }

    /// Whether the calculation takes a row of the form for an outlier. Blank rows are not in the job.
    fn is_outlier(&self, outcome: &Outcome, level: LevelId, row: usize) -> bool {
        let rows = self.details.typed.rows(&self.procedure.levels[level].name);
        let place = rows.iter().take(row).filter(|cells| !cells.is_empty()).count();
        let flag =
            self.procedure.quantity("outlier").filter(|&flag| self.procedure.quantities[flag].level == level);
        rows.get(row).is_some_and(|cells| !cells.is_empty())
            && flag.is_some_and(|flag| outcome.value(flag, place) == Some(Value::Boolean(true)))
    }

    fn show(&self, found: &Calculated, insists: bool, measuring: bool) -> Answer {
        let (visit, card, faults) = (self.visit, &self.entry.value.card, &self.faults);
        let form = Declared {
            procedure: self.procedure,
            typed: &self.details.typed,
            faults,
            inner_jobs: &self.inner_jobs()?,
        };
        // Text that has gone into its table is not shown again.
        let tried = takes_pasted(visit.request.form.raw("action"));
        let pasted = |field: &str| {
            if tried && faults.of(field).is_none() {
                String::new()
            } else {
                visit.request.form.raw(field).to_owned()
            }
        };
        let outliers =
            |level, row| found.outcome.as_ref().is_some_and(|outcome| self.is_outlier(outcome, level, row));
        let header_is_wrong =
            faults.doubts_header() || faults.fields.keys().any(|field| field.starts_with("header."));
        let body = html! {
            p.subtitle {
                (self.procedure.title) " — " (self.procedure.document) "."
                @if let (Some(system), Some(line)) = (&card.device, card.line) { " " (visit.station.system_title(system)) ", " (line_name(line)) "." }
            }
            form #editor method="post" action={ "/documents/" (self.entry.id) "/edit" } enctype="multipart/form-data" data-guarded {
                // Enter presses a form's first button.
                button.spoken name="action" value="calculate" tabindex="-1" aria-hidden="true" data-stay { "Рассчитать" }
                div #state data-live {
                    (visit.guard())
                    input type="hidden" name="revision" value=(self.revision);
                    input type="hidden" name="last_run" value=(self.details.last_run);
                    input type="hidden" name="insists" value=(insists);
                }
                section.card { h2 { "Исходные данные" } div.fields { (form.all_inputs()) } }
                @if !self.procedure.layout.header.is_empty() {
                    details.card open[header_is_wrong] { summary { h2 { "Реквизиты протокола" } } div.fields { (form.header()) } }
                }
                (measuring::panel(self, measuring))
                div #tables data-shape={ (self.details.last_run) (format!("{:?}", form.shape())) } { (form.tables(pasted, outliers)) }
                (doubts::panel(visit, found.outcome.as_ref(), self.details.accepted.as_ref(), faults))
                section.card.result #result data-live { h2 { "Результат" } (result(found)) }
                div.bar {
                    @if !self.is_draft() { (visit.field("reason", "Причина исправления", faults).required(true)) }
                    button name="action" value="calculate" data-stay { "Рассчитать" }
                    @if self.is_draft() { button name="action" value="draft" { "Сохранить черновик" } }
                    button.primary name="action" value="save" { "Сохранить протокол" }
                    a #verdict href="#result" data-live aria-live="polite" {
                        @match &found.outcome { Some(outcome) => (verdict(Some(outcome.verdict.name()))), None => (badge("plain", "нет результата")) }
                        @if found.outcome.as_ref().is_some_and(|own| !own.all_doubts().is_empty()) { " " (badge("warn", "есть сомнения")) }
                    }
                }
            }
        };
        let tools = html! { a.button href={ "/documents/" (self.entry.id) } { "История и удаление" } };
        Ok(visit.form_page(self.kind.path(), &document::title(self.kind, card), tools, faults, body))
    }
}

/// The protocol's conclusion, charts and tables, in that order.
fn result(found: &Calculated) -> Markup {
    let Some(outcome) = &found.outcome else {
        let mut blanks: Vec<&str> = Vec::new();
        found
            .blanks
            .iter()
            .for_each(|blank| blanks.extend(Some(blank.1.as_str()).filter(|title| !blanks.contains(title))));
        return html! {
            @if !blanks.is_empty() { p.empty { "Для расчёта не хватает данных: " (blanks.join("; ")) "." } }
            @for fault in &found.faults.general { p.notice.warn { (fault) } }
            @if blanks.is_empty() && found.faults.general.is_empty() { p.empty { "Исправьте отмеченные поля." } }
        };
    };
    let mut document = poverka_protocol::compose(outcome);
    let place = |block: &Block| match block {
        Block::Conclusion(_) => Some(0),
        Block::List { caption, .. } if caption.starts_with("Причины") || caption == "Примечания" => {
            Some(1)
        }
        Block::Chart { .. } => Some(2),
        Block::Table(_) => Some(3),
        _ => None,
    };
    document.annexes.clear();
    document.blocks.retain(|block| place(block).is_some());
    document.blocks.sort_by_key(place);
    PreEscaped(poverka_protocol::to_html_fragment(&document))
}
