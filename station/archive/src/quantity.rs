//! What a period record can hold. The names are stored, so they never change.

use poverka_foundation::Text;
use serde::{Deserialize, Serialize};

macro_rules! quantities {
    ($($variant:ident $name:literal $en:literal $ru:literal $unit:literal;)*) => {
        /// Amounts are over the period, totals are the counters at its ends, and the rest are means.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub enum Quantity {
            $(#[serde(rename = $name)] $variant,)*
        }

        impl Quantity {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            pub fn title(self) -> Text {
                match self { $(Self::$variant => Text::new($en, $ru),)* }
            }

            /// As reports print it.
            pub fn unit(self) -> &'static str {
                match self { $(Self::$variant => $unit,)* }
            }
        }
    };
}

quantities! {
    Mass "mass" "Gross mass" "Масса брутто" "т";
    MassStart "mass_start" "Mass total at the start" "Масса нарастающая начальная" "т";
    MassEnd "mass_end" "Mass total at the end" "Масса нарастающая конечная" "т";
    Volume "volume" "Volume" "Объём" "м³";
    VolumeStart "volume_start" "Volume total at the start" "Объём нарастающий начальный" "м³";
    VolumeEnd "volume_end" "Volume total at the end" "Объём нарастающий конечный" "м³";
    StandardVolume "standard_volume" "Standard volume" "Объём при н. у." "м³";
    StandardVolumeStart "standard_volume_start"
        "Standard volume total at the start" "Объём при н. у. нарастающий начальный" "м³";
    StandardVolumeEnd "standard_volume_end"
        "Standard volume total at the end" "Объём при н. у. нарастающий конечный" "м³";
    Volume15 "volume_15" "Volume at 15 °C" "Объём при 15 °C" "м³";
    Volume20 "volume_20" "Volume at 20 °C" "Объём при 20 °C" "м³";
    DeviceNetMass "device_net_mass" "Net mass by the flow computer" "Масса нетто по ИВК" "т";
    DeviceBallast "device_ballast" "Ballast by the flow computer" "Масса балласта по ИВК" "т";
    MassFlow "mass_flow" "Mass flow" "Массовый расход" "т/ч";
    VolumeFlow "volume_flow" "Volume flow" "Объёмный расход" "м³/ч";
    Temperature "temperature" "Temperature" "Температура" "°C";
    Pressure "pressure" "Pressure" "Давление" "МПа";
    Density "density" "Density" "Плотность" "кг/м³";
    Density15 "density_15" "Density at 15 °C" "Плотность при 15 °C" "кг/м³";
    Density20 "density_20" "Density at 20 °C" "Плотность при 20 °C" "кг/м³";
    WaterVolume "water_volume" "Water by volume" "Объёмная доля воды" "%";
    WaterMass "water_mass" "Water by mass" "Массовая доля воды" "%";
    Viscosity "viscosity" "Viscosity" "Вязкость" "мм²/с";
    BikDensity "bik_density" "Density in the quality unit" "Плотность БИК" "кг/м³";
    BikTemperature "bik_temperature" "Temperature in the quality unit" "Температура БИК" "°C";
    BikPressure "bik_pressure" "Pressure in the quality unit" "Давление БИК" "МПа";
    BikFlow "bik_flow" "Flow through the quality unit" "Расход БИК" "м³/ч";
}

/// An amount, and the running total that it comes from.
#[derive(Clone, Copy, Debug)]
pub struct Counter {
    pub amount: Quantity,
    pub start: Quantity,
    pub end: Quantity,
}

impl Quantity {
    pub const COUNTERS: [Counter; 3] = [
        Counter { amount: Self::Mass, start: Self::MassStart, end: Self::MassEnd },
        Counter { amount: Self::Volume, start: Self::VolumeStart, end: Self::VolumeEnd },
        Counter {
            amount: Self::StandardVolume,
            start: Self::StandardVolumeStart,
            end: Self::StandardVolumeEnd,
        },
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|quantity| quantity.name() == name)
    }

    /// Whether it adds up over periods.
    pub fn is_amount(self) -> bool {
        matches!(self, Self::Volume15 | Self::Volume20 | Self::DeviceNetMass | Self::DeviceBallast)
            || Self::COUNTERS.iter().any(|counter| counter.amount == self)
    }

    pub fn is_total(self) -> bool {
        Self::COUNTERS.iter().any(|counter| counter.start == self || counter.end == self)
    }
}
