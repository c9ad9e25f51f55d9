//! A station with a simulated flow computer, and a past to look at.

use std::path::Path;

use poverka_archive::jiff::tz;
use poverka_archive::{
    Archive, CalculationFilter, Calendar, Change, Location, Page, PeriodKind, Role, Span, User,
};
use poverka_devices::Request;
use poverka_devices::simulator::{self, LINES, Settings, Simulator};
use poverka_engine::procedure::Meter;
use poverka_foundation::{Errors, io_cause};

use crate::access::password;
use crate::config::{self, Config, Preset, System};
use crate::form::{Cells, Typed};
use crate::message;
use crate::station::Station;
use crate::work::document::Details;
use crate::work::slot::{DAY, slots};
use crate::work::trial::{self, RUNS, Site};
use crate::work::{act, passport, report};

pub const PASSWORD: &str = "demo-password";

const NAME: &str = "demo";
const KMH: &str = "petrolsoft/kmh";
const MASS: &str = "petrolsoft/mass-meter";
const VOLUME: &str = "petrolsoft/volume-meter";

fn cells<'a>(pairs: impl IntoIterator<Item = (&'a str, impl ToString)>) -> Cells {
    pairs.into_iter().map(|(name, text)| (name.to_owned(), text.to_string())).collect()
}

pub fn run(listen: &str, folder: &Path) -> Result<(), Errors> {
    let listen = config::address(listen)?;
    std::fs::create_dir_all(folder)
        .map_err(|error| message::path_unusable(&folder.display(), &io_cause(&error)))?;
    let location = Location::Sqlite(folder.join("demo.sqlite"));
    let archive = Archive::open(&location)?;
    archive.mark_demo()?;
    add_users(&archive)?;
    let calendar = Calendar::new(tz::offset(3));
    let simulator = Simulator::start("127.0.0.1:0", Settings::new(&calendar))?;
    let systems = vec![system(&simulator)];
    let config = Config {
        listen,
        url: None,
        archive: location,
        calendar,
        procedures: Vec::new(),
        plugins: Vec::new(),
        systems,
    };
    super::serve::run_with(config, archive, |station| {
        station.poller.poll(NAME)?;
        if station
            .archive
            .calculations(&CalculationFilter { with_deleted: true, ..Default::default() }, Page::first(1))?
            .items
            .is_empty()
        {
            add_passports(station)?;
            add_trials(station)?;
        }
        Ok(())
    })
}

fn add_users(archive: &Archive) -> Result<(), Errors> {
    if !archive.users()?.is_empty() {
        return Ok(());
    }
    let password_hash = password::hash(PASSWORD)?;
    archive.write(&Change::new(NAME, ""), |transaction| {
        for role in Role::ALL {
            let full_name = format!("Демо-{}", crate::access::users::role_title(role));
            transaction.add(&User {
                login: role.name().to_owned(),
                full_name,
                role,
                password_hash: password_hash.clone(),
            })?;
        }
        Ok(())
    })
}

fn system(simulator: &Simulator) -> System {
    let presets = LINES.iter().flat_map(|line| {
        let by_mass = line.meter == simulator::Meter::Mass;
        let procedures = if by_mass { &[KMH, MASS, "mp-1744/channel"][..] } else { &[KMH, VOLUME] };
        let header = cells([
            ("meter", if by_mass { "массомер (имитатор)" } else { "ТПР (имитатор)" }),
            ("meter_serial", line.serial),
            ("role", if line.control { "контрольного" } else { "рабочего" }),
            ("prover", "имитатор"),
            ("liquid", "нефть"),
        ]);
        procedures.iter().map(move |id| Preset {
            line: line.number,
            procedure: Some((*id).to_owned()),
            typed: Typed {
                header: header.clone(),
                inputs: cells(simulator::constants(id)),
                ..Typed::default()
            },
        })
    });
    System {
        name: NAME.to_owned(),
        title: "СИКН № 1".to_owned(),
        meter: Meter::Mass,
        product: "crude",
        lines: LINES.iter().map(|line| line.number).collect(),
        header: cells([
            ("system", "СИКН № 1"),
            ("place", "Демонстрационный ПСП"),
            ("laboratory", "Демонстрационная лаборатория"),
        ]),
        presets: presets.collect(),
        documents: Vec::new(),
        device: Some(simulator.device(NAME)),
        max_flow: None,
    }
}

/// The last two days are left for the visitor.
fn add_passports(station: &Station) -> Result<(), Errors> {
    let (system, now, change) =
        (&station.systems[0], station.calendar.now(), Change::new(Role::Operator.name(), ""));
    let days = slots(
        station,
        system,
        PeriodKind::Day,
        Span { start: now.plus_seconds(-7 * DAY), end: now.plus_seconds(-3 * DAY) },
    )?;
    for (index, day) in days.iter().enumerate() {
        let mut typed = passport::blank(station, system)?;
        typed
            .header
            .extend(cells([("number", (index + 1).to_string()), ("date", station.date(day.span.end))]));
        typed.inputs.extend(cells([
            ("chlorides", format!("{},5", 21 + 2 * index)),
            ("W_solids", format!("0,006{index}")),
            ("water", format!("0,1{}", 2 + index)),
            ("sulphur", format!("1,1{index}")),
            ("vapour_pressure", format!("48,{index}")),
        ]));
        let totals = passport::measured(station, system, day)?;
        let outcome = passport::calculate(station, system, day, &totals, &typed)?
            .outcome
            .ok_or_else(message::demo_unfilled)?;
        station
            .archive
            .add(&change, &passport::to_store(station, system, day, Details::of(&typed), &outcome)?)?;
    }
    let mut typed = report::blank(station, system, act::procedure(station, system)?);
    typed.header.extend(cells([("number", "1".to_owned()), ("date", station.date(days[1].span.end))]));
    act::save(
        station,
        system,
        &days[..2],
        Details::of(&typed),
        &act::basis(station, system, &days[..2])?,
        &change,
    )
    .map(drop)
}

fn add_trials(station: &Station) -> Result<(), Errors> {
    // The procedure, the line, and how many days ago.
    let past = [
        (MASS, 1, 750),
        (VOLUME, 3, 400),
        (MASS, 1, 385),
        (MASS, 2, 384),
        (VOLUME, 3, 35),
        (MASS, 1, 20),
        (KMH, 2, 5),
    ];
    let (change, mut serial) = (Change::new(Role::Metrologist.name(), ""), 0);
    for (id, line, days) in past {
        let procedure = station.calculator.procedure(id)?;
        let kind = trial::measurement_kind(procedure).ok_or_else(message::demo_unfilled)?;
        let site = Site { system: &station.systems[0], line, control_line: (id == KMH).then_some(4) };
        let draft = trial::open(
            station,
            procedure,
            Some(site),
            trial::prefilled(station, procedure, Some(site)),
            &change,
        )?;
        let mut details = Details::read(&draft.value);
        details
            .typed
            .header
            .insert("date".to_owned(), station.date(station.calendar.now().plus_seconds(-days * DAY)));
        for point in (1..=if id == KMH { 1 } else { 3 }).flat_map(|point| [point; 5]) {
            serial += 1;
            let request = Request {
                kind,
                line,
                control_line: site.control_line,
                point,
                seconds: 120,
                runs: 1,
                who: String::new(),
            };
            let mut run = simulator::run(&request, serial);
            // A meter that wears gave fewer pulses in the past.
            run.iter_mut()
                .filter(|value| value.0 == "N")
                .for_each(|pulses| pulses.1 = (pulses.1 * (100.0 - days as f64 * 4e-5)).round() / 100.0);
            details.typed.append(RUNS, [trial::run_cells(run)]);
        }
        details.typed = details.typed.declared_by(procedure);
        let outcome = trial::calculate(station, &draft.value.card, procedure, &details.typed)?
            .outcome
            .ok_or_else(message::demo_unfilled)?;
        let finished = trial::to_store(station, draft.value.card, &outcome, details)?;
        station.archive.correct(
            &Change::new(&change.who, "Протокол сохранён"),
            draft.id,
            draft.revision,
            &finished,
        )?;
    }
    Ok(())
}
