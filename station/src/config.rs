//! The configuration file. Paths in it start from its folder.

use std::collections::BTreeMap;
use std::net::{Ipv4Addr, SocketAddr};
use std::path::{Path, PathBuf};

use poverka_archive::{Calendar, Location, Moment, Quantity};
use poverka_devices::{Device, Owner};
use poverka_engine::procedure::{Kind, Meter};
use poverka_foundation::yaml::{self, Fields, Node};
use poverka_foundation::{Errors, Place, Source, excerpt};

use crate::form::{Cells, Typed};
use crate::message;

const KEYS: &[&str] = &[
    "listen",
    "url",
    "archive",
    "utc_offset",
    "day_start",
    "shift_starts",
    "procedures",
    "plugins",
    "systems",
];
const SYSTEM_KEYS: &[&str] = &["title", "meter", "product", "header", "line_files", "documents"];
pub const CHOOSABLE: [Kind; 4] = [Kind::Passport, Kind::Act, Kind::Report, Kind::Register];
const PRODUCTS: [&str; 3] = ["crude", "fuel", "lubricant"];

pub struct Config {
    pub listen: SocketAddr,
    /// The scheme and host by which browsers reach it through a proxy.
    pub url: Option<String>,
    pub archive: Location,
    pub calendar: Calendar,
    pub procedures: Vec<PathBuf>,
    pub plugins: Vec<PathBuf>,
    pub systems: Vec<System>,
}

/// A metering system, with at most one flow computer.
pub struct System {
    /// Its records are archived under this.
    pub name: String,
    pub title: String,
    pub meter: Meter,
    pub product: &'static str,
    pub lines: Vec<u16>,
    /// Texts for the headers of its documents.
    pub header: Cells,
    pub presets: Vec<Preset>,
    /// The procedures that replace the built-in ones of its documents.
    pub documents: Vec<Chosen>,
    pub device: Option<Device>,
    pub max_flow: Option<f64>,
}

/// `id` or `id@version` of the procedure for one kind of document, and where the configuration names it.
pub struct Chosen {
    pub kind: Kind,
    pub name: String,
    pub place: Place,
}

impl System {
    /// Which of a record's amounts is the measured one.
    pub fn amount(&self) -> Quantity {
        if self.meter == Meter::Mass { Quantity::Mass } else { Quantity::Volume }
    }

    pub fn owner<'a>(&'a self, calendar: &'a Calendar) -> Owner<'a> {
        Owner { name: &self.name, calendar, lines: &self.lines, max_flow: self.max_flow }
    }
}

/// What a new form for a line starts with.
pub struct Preset {
    pub line: u16,
    /// Without one it suits every procedure.
    pub procedure: Option<String>,
    pub typed: Typed,
}

pub fn address(text: &str) -> Result<SocketAddr, poverka_foundation::Message> {
    let on_loopback = |port: &str| Some(SocketAddr::from((Ipv4Addr::LOCALHOST, port.parse::<u16>().ok()?)));
    let read = text.parse().ok().or_else(|| on_loopback(text.strip_prefix("localhost:").unwrap_or(text)));
    read.ok_or_else(|| message::listen_invalid(&excerpt(text)))
}

impl Config {
    pub fn read(path: &Path) -> Result<Self, Errors> {
        let mut errors = Errors::default();
        let mut reader = Reader { folder: path.parent().unwrap_or(Path::new("")), errors: &mut errors };
        let config = yaml::parse(&Source::read(path)?, reader.errors).and_then(|root| reader.config(&root));
        errors.or(config)
    }
}

struct Reader<'a> {
    folder: &'a Path,
    errors: &'a mut Errors,
}

impl Reader<'_> {
    fn parsed<T>(
        &mut self,
        node: &Node,
        parse: impl Fn(&str) -> Result<T, poverka_foundation::Message>,
    ) -> Option<T> {
        parse(node.text(self.errors)?.trim()).map_err(|message| self.errors.add(&node.place, message)).ok()
    }

    fn whole<T: TryFrom<u16>>(&mut self, node: &Node, least: u16, most: u16) -> Option<T> {
        self.parsed(node, |text| {
            let number = text.parse().ok().filter(|number| (least..=most).contains(number));
            number
                .and_then(|number| T::try_from(number).ok())
                .ok_or_else(|| message::whole_expected(&least, &most))
        })
    }

    fn paths(&mut self, nodes: &[Node]) -> Vec<PathBuf> {
        nodes.iter().filter_map(|node| Some(self.folder.join(node.text(self.errors)?.trim()))).collect()
    }

    fn texts(&mut self, fields: &Fields, key: &str) -> Cells {
        let given = fields.entries(key, self.errors).iter().filter(|entry| !entry.1.is_null());
        given
            .filter_map(|(name, value)| {
                Some((name.key().to_owned(), value.text(self.errors)?.trim().to_owned()))
            })
            .collect()
    }

    fn config(&mut self, root: &Node) -> Option<Config> {
        let fields = root.fields(&[KEYS], self.errors);
        let listen = fields.get("listen").and_then(|node| self.parsed(node, address));
        let url = fields.get("url").and_then(|node| self.parsed(node, origin));
        let archive = fields.text("archive", self.errors).unwrap_or("archive.sqlite".to_owned());
        let [procedures, plugins] = ["procedures", "plugins"].map(|key| self.paths(fields.one_or_many(key)));
        // The systems are checked even when the calendar is wrong, so that all mistakes show at once.
        let calendar =
            self.calendar(&fields).unwrap_or(Calendar::new(poverka_archive::jiff::tz::Offset::UTC));
        let listed = fields.require("systems", self.errors)?;
        let entries = listed.entries(self.errors);
        if entries.is_empty() {
            return self.errors.fail(&listed.place, message::systems_missing());
        }
        let systems = entries.iter().filter_map(|(name, node)| self.system(name, node, &calendar)).collect();
        Some(Config {
            listen: listen.unwrap_or((Ipv4Addr::LOCALHOST, 8080).into()),
            url,
            archive: Location::new(&archive, self.folder),
            calendar,
            procedures,
            plugins,
            systems,
        })
    }

    fn calendar(&mut self, fields: &Fields) -> Option<Calendar> {
        let day_start = fields.get("day_start").and_then(|node| self.whole(node, 0, 23)).unwrap_or(0);
        let mut shifts: Vec<u8> =
            fields.one_or_many("shift_starts").iter().filter_map(|node| self.whole(node, 0, 23)).collect();
        if shifts.is_empty() {
            shifts = vec![day_start, (day_start + 12) % 24];
        }
        let node = fields.require("utc_offset", self.errors)?;
        let offset = self.parsed(node, |text| {
            Moment::parse_offset(text).ok_or_else(|| message::offset_invalid(&excerpt(text)))
        })?;
        let place = &fields.get("shift_starts").unwrap_or(node).place;
        Calendar::with_hours(offset, day_start, &shifts)
            .map_err(|error| self.errors.add(place, *error.message))
            .ok()
    }

    fn system(&mut self, key: &Node, node: &Node, calendar: &Calendar) -> Option<System> {
        let (name, fields) = (key.key(), node.fields(&[SYSTEM_KEYS, Device::KEYS], self.errors));
        let polled = Device::KEYS
            .iter()
            .any(|&key| !["lines", "max_flow"].contains(&key) && fields.get(key).is_some());
        let device =
            polled.then(|| Device::from_fields(name, fields, self.folder, calendar, self.errors)).flatten();
        let lines: Vec<u16> = match &device {
            Some(device) => device.lines.clone(),
            None if polled => return None,
            None => fields.one_or_many("lines").iter().filter_map(|node| self.whole(node, 1, 99)).collect(),
        };
        let max_flow = match &device {
            Some(device) => Some(device.max_flow),
            None => Device::max_flow_in(fields, self.errors),
        };
        if name.trim() != name || !(1..=60).contains(&name.chars().count()) || name.contains(char::is_control)
        {
            self.errors.add(&key.place, message::system_name_invalid());
        }
        let meter =
            fields.require("meter", self.errors).and_then(|node| node.word(&Meter::WORDS, self.errors));
        let product = fields
            .require("product", self.errors)
            .and_then(|node| node.word(&PRODUCTS.map(|name| (name, name)), self.errors));
        let mut presets = Vec::new();
        for (line, files) in fields.entries("line_files", self.errors) {
            let Some(number) = self.whole(line, 1, 99) else { continue };
            if !lines.contains(&number) {
                self.errors.add(&line.place, message::line_unknown(&number));
            }
            presets.extend(files.one_or_many().iter().filter_map(|file| self.preset(number, file)));
        }
        let documents = fields.entries("documents", self.errors).iter().filter_map(|(key, name)| {
            let kind = key.word(&CHOOSABLE.map(|kind| (kind.name(), kind)), self.errors)?;
            Some(Chosen { kind, name: name.text(self.errors)?.trim().to_owned(), place: name.place.clone() })
        });
        let documents = documents.collect();
        let title = fields.text("title", self.errors).unwrap_or(name.to_owned());
        let mut header = self.texts(&fields, "header");
        header.entry("system".to_owned()).or_insert(title.clone());
        Some(System {
            name: name.to_owned(),
            title,
            meter: meter?,
            product: product?,
            lines,
            header,
            presets,
            documents,
            device,
            max_flow,
        })
    }

    /// A station file, as jobs use. Its tables and inner jobs are not taken.
    fn preset(&mut self, line: u16, file: &Node) -> Option<Preset> {
        let path = self.folder.join(file.text(self.errors)?.trim());
        let source = Source::read(&path).map_err(|message| self.errors.add(&file.place, message)).ok()?;
        let root = yaml::parse(&source, self.errors)?;
        let fields = root.fields(&[&["procedure", "header", "inputs"]], self.errors);
        let values = fields.entries("inputs", self.errors).iter();
        let inputs = values
            .filter_map(|(name, value)| Some((name.key().to_owned(), value.scalar()?.trim().to_owned())))
            .collect();
        let typed = Typed { header: self.texts(&fields, "header"), inputs, tables: BTreeMap::new() };
        let procedure =
            fields.text("procedure", self.errors).map(|name| name.split('@').next().unwrap_or("").to_owned());
        Some(Preset { line, procedure, typed })
    }
}

fn origin(text: &str) -> Result<String, poverka_foundation::Message> {
    let origin = text.trim_end_matches('/').to_lowercase();
    match origin.split_once("://") {
        Some(("http" | "https", host)) if !host.is_empty() && !host.contains(['/', '?', '#', '@', ' ']) => {
            Ok(origin)
        }
        _ => Err(message::url_invalid(&excerpt(text))),
    }
}
