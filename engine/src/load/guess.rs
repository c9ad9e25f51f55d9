//! The purpose of a procedure that declares no `kind`, as none did in the first release. It is taken for the
//! built-in one of that release whose names it has. No other code guesses.

use crate::procedure::{Giver, Holder, Kind, Meaning, Meter, Procedure, Purpose};

const OF_STATION: [(&str, Kind); 5] = [
    ("station/passport", Kind::Passport),
    ("station/act", Kind::Act),
    ("station/report", Kind::Report),
    ("station/factors", Kind::Report),
    ("station/register", Kind::Register),
];

/// By the columns of the table `runs`.
const OF_RUNS: [(&[&str], Kind, Meter); 3] = [
    (&["M_work", "M_control"], Kind::Kmh, Meter::Mass),
    (&["point", "N", "t_pr"], Kind::Proving, Meter::Volume),
    (&["point", "N"], Kind::Proving, Meter::Mass),
];

const OF_PROVING: &[(Meaning, &[&str])] = &[(
    Meaning::Factor,
    &["factor_range", "KF_range", "K_range", "MF_range", "factor_j", "KF_j", "K_j", "MF_j"],
)];

const OF_SYSTEM: &[(Meaning, &[&str])] = &[
    (Meaning::Limit, &["channel_limit"]),
    (Meaning::FlowMin, &["Q_min"]),
    (Meaning::FlowMax, &["Q_max"]),
    (Meaning::Date, &["date"]),
    (Meaning::Line, &["line"]),
    (Meaning::Whole, &["whole"]),
    (Meaning::AirTemperature, &["t_air"]),
    (Meaning::AirPressure, &["P_air"]),
    (Meaning::Humidity, &["humidity"]),
];

pub fn purpose(procedure: &Procedure) -> Purpose {
    let mut lineage = [&procedure.identity].into_iter().chain(procedure.bases());
    let of_station = lineage.find_map(|own| OF_STATION.iter().find(|known| known.0 == own.id));
    let runs = procedure.level("runs");
    let is_column =
        |name: &&str| procedure.inputs.iter().any(|own| Some(own.level) == runs && own.name == *name);
    let (kind, meter) = match (of_station, OF_RUNS.iter().find(|known| known.0.iter().all(is_column))) {
        (Some(&(_, kind)), _) => (kind, None),
        _ if procedure.quantity("sign_cipher").is_some() => (Kind::System, None),
        (_, Some(&(_, kind, meter))) => (kind, Some(meter)),
        _ => (Kind::Calculation, None),
    };
    let names = match kind {
        Kind::Proving => OF_PROVING,
        Kind::System => OF_SYSTEM,
        _ => &[(Meaning::Line, &["line"][..])],
    };
    let values = names.iter().flat_map(|&(meaning, names)| {
        names.iter().filter_map(move |name| Some((meaning, Holder::Value(procedure.quantity(name)?))))
    });
    let fields = [Meaning::Date, Meaning::Line].into_iter().filter_map(|meaning| {
        let field = procedure.layout.header.iter().find(|field| field.name == meaning.name())?;
        Some((meaning, Holder::Header(field.name.clone())))
    });
    let holders: Vec<_> =
        if kind == Kind::System { values.chain(fields).collect() } else { fields.chain(values).collect() };
    let gives = holders.into_iter().map(|(meaning, holder)| Giver { meaning, holder, when: None }).collect();
    Purpose { kind, meter, gives, is_guessed: true }
}
