//! The simulated flow computer's registers, laid out by its map.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Instant;

use poverka_archive::{Moment, PeriodKind, Quantity, Span};
use tokio_modbus::{ExceptionCode, Request as Query, Response};

use super::{Faults, Settings, plant, prover};
use crate::map::{Operand, Values, Write};
use crate::register::{Address, Field, Space};
use crate::{Map, MeasurementKind, Request};

const IDLE: f64 = 0.0;
const RUNNING: f64 = 1.0;
const DONE: f64 = 2.0;
const FAILED: f64 = 3.0;
/// What the map says for "not measured".
const ABSENT: f64 = -9999.0;

pub(super) struct Computer {
    pub map: Arc<Map>,
    pub settings: Settings,
    pub faults: Faults,
    /// By how many seconds its clock is ahead of the real one.
    pub lead: i64,
    pub requests: u64,
    /// Any register that is not here reads as 0.
    registers: BTreeMap<Address, u16>,
    running: Option<(Request, Instant)>,
    runs: u64,
}

impl Computer {
    pub fn new(map: Arc<Map>, settings: Settings) -> Self {
        let registers = BTreeMap::new();
        Self {
            map,
            settings,
            faults: Faults::default(),
            lead: 0,
            requests: 0,
            registers,
            running: None,
            runs: 0,
        }
    }

    pub fn is_measuring(&self) -> bool {
        self.running.is_some()
    }

    /// `None` is no reply at all.
    pub fn answer(&mut self, query: Query) -> Result<Option<Response>, ExceptionCode> {
        self.requests += 1;
        if self.faults.silent_after.is_some_and(|last| self.requests > last) {
            return Ok(None);
        }
        if let Some(code) = self.faults.exception {
            return Err(ExceptionCode::new(code));
        }
        let response = match query {
            Query::ReadInputRegisters(first, count) => {
                Response::ReadInputRegisters(self.read(Space::Input, first, count)?)
            }
            Query::ReadHoldingRegisters(first, count) => {
                Response::ReadHoldingRegisters(self.read(Space::Holding, first, count)?)
            }
            Query::WriteSingleRegister(first, word) => {
                self.write(first, &[word]).map(|()| Response::WriteSingleRegister(first, word))?
            }
            Query::WriteMultipleRegisters(first, words) => self
                .write(first, &words)
                .map(|()| Response::WriteMultipleRegisters(first, words.len() as u16))?,
            _ => return Err(ExceptionCode::IllegalFunction),
        };
        let is_lost = self.faults.lose_every.is_some_and(|every| self.requests.is_multiple_of(every));
        Ok((!is_lost).then_some(response))
    }

    fn read(&mut self, space: Space, first: u16, count: u16) -> Result<Vec<u16>, ExceptionCode> {
        if !(1..=125).contains(&count) {
            return Err(ExceptionCode::IllegalDataValue);
        }
        if first.checked_add(count - 1).is_none() {
            return Err(ExceptionCode::IllegalDataAddress);
        }
        let (map, first) = (self.map.clone(), Address { space, number: first.into() });
        let now = self.settings.calendar.now().plus_seconds(self.lead);
        map.checks.iter().for_each(|(field, value)| self.put(field, *value));
        map.clock.iter().for_each(|clock| self.put_time(clock, Some(now)));
        self.advance_measurement();
        // The map gives the current values, and each archive, a thousand registers.
        let is_asked = |values: &Values| values.station[0].1.address.number / 1000 == first.number / 1000;
        if is_asked(&map.current) {
            self.put_values(&map.current, Some(Span { start: now.plus_seconds(-3600), end: now }), 0.0);
        }
        for (&kind, _) in map.archives.iter().filter(|(_, window)| is_asked(&window.values)) {
            self.show_record(kind, now);
        }
        Ok((0..count.into()).map(|offset| self.word(first.plus(offset))).collect())
    }

    fn show_record(&mut self, kind: PeriodKind, now: Moment) {
        let (map, calendar) = (self.map.clone(), &self.settings.calendar);
        let window = &map.archives[&kind];
        let oldest = calendar
            .period_at(PeriodKind::Day, now)
            .start
            .plus_seconds(-86_400 * i64::from(self.settings.days));
        let back = |span: &Span| Some(calendar.period_before(kind, span.start));
        let mut periods = std::iter::successors(Some(calendar.period_before(kind, now)), back)
            .take_while(|span| span.start >= oldest);
        let span = periods.nth(self.get(&window.select[0].field) as usize);
        let unsteadiness = self.faults.unsteady_reads;
        self.faults.unsteady_reads = unsteadiness.saturating_sub(1);
        window.start.iter().for_each(|field| self.put_time(field, span.map(|span| span.start)));
        window.end.iter().for_each(|field| self.put_time(field, span.map(|span| span.end)));
        self.put_values(&window.values, span, unsteadiness.into());
    }

    fn put_values(&mut self, layout: &Values, span: Option<Span>, extra_mass: f64) {
        for fields in layout.of(&[1, 2, 3, 4]).chunk_by(|a, b| a.0 == b.0) {
            let mut values = span.map(|span| self.measured(fields[0].0, span)).unwrap_or_default();
            values.entry(Quantity::Mass).and_modify(|mass| *mass += extra_mass);
            for (_, quantity, field) in fields {
                self.put(field, values.get(quantity).copied().unwrap_or(ABSENT));
            }
        }
    }

    /// The plant's values, as the faults leave them.
    fn measured(&self, line: u16, span: Span) -> BTreeMap<Quantity, f64> {
        let mut values = plant::values(line, span);
        if let Some(reset) = self.faults.counter_reset.filter(|&reset| reset < span.end) {
            let lost = plant::values(line, Span { start: reset.plus_seconds(-3600), end: reset });
            for counter in Quantity::COUNTERS {
                let start =
                    values[&counter.start] - if reset <= span.start { lost[&counter.end] } else { 0.0 };
                let end = values[&counter.end] - lost[&counter.end];
                values.extend([(counter.start, start), (counter.end, end), (counter.amount, end - start)]);
            }
        }
        let spoiled = self.faults.values.iter().filter(|each| (each.0, each.1) == (span.start, line));
        values.extend(spoiled.map(|&(_, _, quantity, value)| (quantity, value)));
        values
    }

    fn write(&mut self, first: u16, words: &[u16]) -> Result<(), ExceptionCode> {
        let map = self.map.clone();
        let addresses =
            (u64::from(first)..).take(words.len()).map(|number| Address { space: Space::Holding, number });
        let writes = || {
            map.archives
                .values()
                .flat_map(|window| &window.select)
                .chain(map.measurements.values().flat_map(|commands| &commands.start))
        };
        if !addresses
            .clone()
            .all(|address| writes().any(|write| (write.field.address..write.field.end()).contains(&address)))
        {
            return Err(ExceptionCode::IllegalDataAddress);
        }
        self.registers.extend(addresses.zip(words.iter().copied()));
        // Every measurement's last write goes to the same command register, which clears itself.
        for (&kind, commands) in &map.measurements {
            let is_given = |writes: &[Write]| {
                writes.last().is_some_and(|last| last.value == Operand::Constant(self.get(&last.field)))
            };
            let (start, abort) = (is_given(&commands.start), is_given(&commands.abort));
            if start || abort {
                self.put(&commands.abort[0].field, 0.0);
                self.running =
                    (start && !self.faults.ignores_start).then(|| (self.asked_for(kind), Instant::now()));
                if abort {
                    self.put(&commands.state.field, IDLE);
                }
            }
        }
        Ok(())
    }

    fn asked_for(&self, kind: MeasurementKind) -> Request {
        let writes = &self.map.measurements[&kind].start;
        let given = |operand| {
            writes.iter().find(|write| write.value == operand).map_or(0.0, |write| self.get(&write.field))
        };
        let [line, control_line, point] =
            [Operand::Line, Operand::ControlLine, Operand::Point].map(|operand| given(operand) as u16);
        let seconds = given(Operand::Seconds) as u32;
        Request { kind, line, control_line: Some(control_line), point, seconds, runs: 1, who: String::new() }
    }

    fn advance_measurement(&mut self) {
        let (map, Some((request, started))) = (self.map.clone(), self.running.clone()) else { return };
        let commands = &map.measurements[&request.kind];
        let share = started.elapsed().div_duration_f64(self.settings.run_time).min(1.0);
        commands.progress.iter().for_each(|field| self.put(field, (100.0 * share).floor()));
        if share < 1.0 {
            return self.put(&commands.state.field, RUNNING);
        }
        self.running = None;
        if self.faults.fails_runs {
            return self.put(&commands.state.field, FAILED);
        }
        self.runs += 1;
        for (name, value) in prover::run(&request, self.runs) {
            let value = if self.faults.spoils_runs { f64::NAN } else { value };
            commands
                .results
                .iter()
                .filter(|result| result.0 == name)
                .for_each(|result| self.put(&result.1, value));
        }
        commands.counter.iter().for_each(|field| self.put(field, self.runs as f64));
        self.put(&commands.state.field, DONE);
    }

    fn word(&self, address: Address) -> u16 {
        self.registers.get(&address).copied().unwrap_or(0)
    }

    fn get(&self, field: &Field) -> f64 {
        let words: Vec<u16> =
            (0..field.kind.registers()).map(|offset| self.word(field.address.plus(offset))).collect();
        field.number(&words, self.map.orders[0]).unwrap_or(0.0)
    }

    fn put(&mut self, field: &Field, value: f64) {
        self.put_words(field, field.number_words(value, self.map.orders[0]));
    }

    fn put_time(&mut self, field: &Field, moment: Option<Moment>) {
        self.put_words(field, moment.map(|moment| field.time_words(moment, self.map.orders[0])));
    }

    fn put_words(&mut self, field: &Field, words: Option<Vec<u16>>) {
        let words = words.unwrap_or_else(|| vec![0; field.kind.registers() as usize]);
        self.registers.extend((0..).map(|offset| field.address.plus(offset)).zip(words));
    }
}
