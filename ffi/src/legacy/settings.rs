//! What the manual's functions need to know, and have no parameter for.

use std::sync::Arc;

use poverka_engine::procedure::Procedure;
use poverka_engine::{Engine, Inputs, Value};
use poverka_foundation::{Errors, Source};

pub(super) struct Settings {
    pub product: String,
    pub type_true_is_mass: bool,
    pub W_type_true_is_mass: bool,
    pub TpuPruver_true_is_pipe: bool,
    pub piecewise_half: Option<bool>,
    pub beta_water: Option<f64>,
    pub gamma_water: Option<f64>,
}

impl Settings {
    pub(super) fn read(
        engine: &Engine,
        file: Option<Arc<Source>>,
        net: &Arc<Procedure>,
    ) -> Result<Self, Errors> {
        let form = engine.compile(&Source::new("settings", include_str!("settings.yaml")))?;
        let file = file.unwrap_or_else(|| Source::new("defaults", "inputs: {}"));
        let outcome = engine.run_with(&form, &file)?;
        let value = |name: &str| outcome.value(form.quantity(name)?, 0);
        let number = |name| if let Some(Value::Number(number)) = value(name) { Some(number) } else { None };
        let settings = Self {
            product: if let Some(Value::Text(product)) = value("product") { product } else { "" }.to_owned(),
            type_true_is_mass: value("type_true") == Some(Value::Text("mass")),
            W_type_true_is_mass: value("W_type_true") == Some(Value::Text("mass")),
            TpuPruver_true_is_pipe: value("TpuPruver_true") == Some(Value::Text("pipe")),
            piecewise_half: value("piecewise_half").map(|half| half == Value::Boolean(true)),
            beta_water: number("beta_water"),
            gamma_water: number("gamma_water"),
        };
        // The job of an idle line holds nothing else, so the procedure's own limits judge the settings.
        let idle = Inputs::default()
            .with("meter", "mass")
            .with("amount", 0.0)
            .with("product", settings.product.as_str());
        let idle = idle.with("beta_water", settings.beta_water).with("gamma_water", settings.gamma_water);
        engine.calculate(net, &idle.into()).map_err(|mut errors| {
            errors.list.iter_mut().for_each(|error| {
                error.message.hint = Some(poverka_foundation::Text::new(&file.name, &file.name));
            });
            errors
        })?;
        Ok(settings)
    }
}
