//! Write a poverka plugin without `unsafe`.
//!
//! ```
//! #![forbid(unsafe_code)]
//! use poverka_plugin::{Call, Kernel, Parameter, Reason};
//!
//! const SQUARE_SIDE: Kernel = Kernel {
//!     name: "square_side",
//!     parameters: &[Parameter::number("area").unit("м²")],
//!     results: &["side, м"],
//!     reasons: &[Reason::error(
//!         "negative_area",
//!         "the area {area} m² is negative",
//!         "площадь {area} м² отрицательна",
//!     )],
//!     run: square_side,
//! };
//!
//! fn square_side(call: Call<'_>) {
//!     let area = call.column(0);
//!     let ([side], status) = call.outputs();
//!     for (row, &area) in area.iter().enumerate() {
//!         if area < 0.0 {
//!             status[row] = 1;
//!         } else {
//!             side[row] = area.sqrt();
//!         }
//!     }
//! }
//!
//! poverka_plugin::plugin!(name: "shapes", version: "1.0.0", kernels: [SQUARE_SIDE]);
//! poverka_plugin::export!(plugin);
//! # fn main() {}
//! ```

pub mod abi;
#[allow(unsafe_code)]
mod call;
#[allow(unsafe_code)]
mod descriptor;
mod width;

pub use call::{Call, Lists};
pub use descriptor::Linked;
pub use width::Width;

/// The one symbol that a loadable plugin exports.
pub const ENTRY_SYMBOL: &str = "poverka_plugin";

/// A pure function over columns, which formulas can call.
#[derive(Debug, Clone, Copy)]
pub struct Kernel {
    /// The name in formulas.
    pub name: &'static str,
    /// At most 16.
    pub parameters: &'static [Parameter],
    /// From 1 to 8 names, none of them a parameter's. A unit may follow a comma and a space: `"side, м"`.
    pub results: &'static [&'static str],
    /// A row's status n stands for `reasons[n - 1]`.
    pub reasons: &'static [Reason],
    /// Runs on any thread. A panic fails the call, not the process.
    pub run: fn(Call<'_>),
}

/// One parameter of a kernel.
#[derive(Debug, Clone, Copy)]
pub struct Parameter {
    name: &'static str,
    choices: &'static [&'static str],
    list: bool,
    unit: &'static str,
}

impl Parameter {
    /// A finite number.
    pub const fn number(name: &'static str) -> Self {
        Self::choice(name, &[])
    }

    /// One of `choices`, passed as its index.
    pub const fn choice(name: &'static str, choices: &'static [&'static str]) -> Self {
        Self { name, choices, list: false, unit: "" }
    }

    /// The same, in a unit that formulas are held to. It is spelt as in a procedure; `1` is a pure number.
    pub const fn unit(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    /// The same, with a slice of values for each row.
    pub const fn list(self) -> Self {
        Self { list: true, ..self }
    }
}

/// What a row's status means. In the texts, `{name}` stands for that row's parameter or result.
#[derive(Debug, Clone, Copy)]
pub struct Reason {
    code: &'static str,
    warning: bool,
    en: &'static str,
    ru: &'static str,
}

impl Reason {
    /// The row has no valid results.
    pub const fn error(code: &'static str, en: &'static str, ru: &'static str) -> Self {
        Self { code, warning: false, en, ru }
    }

    /// The row's results are valid.
    pub const fn warning(code: &'static str, en: &'static str, ru: &'static str) -> Self {
        Self { code, warning: true, en, ru }
    }
}

/// Defines `pub fn plugin() -> Linked`. It exports nothing, so any number of plugins link together.
#[macro_export]
macro_rules! plugin {
    (name: $name:expr, version: $version:expr, kernels: [$($kernel:expr),* $(,)?] $(,)?) => {
        /// This plugin's descriptor.
        pub fn plugin() -> $crate::Linked {
            const KERNELS: &[$crate::Kernel] = &[$($kernel),*];
            static LINKED: ::std::sync::OnceLock<$crate::Linked> = ::std::sync::OnceLock::new();
            *LINKED.get_or_init(|| $crate::Linked::new($name, $version, KERNELS))
        }
    };
}

/// Exports a function made by [`plugin!`] as the entry symbol. Use it once, in a `cdylib`.
#[macro_export]
macro_rules! export {
    ($plugin:path) => {
        const _: () = {
            #[unsafe(export_name = "poverka_plugin")]
            extern "C" fn poverka_plugin_entry() -> *const $crate::abi::PoverkaPlugin {
                ::std::panic::catch_unwind(|| $crate::Linked::as_ptr($plugin())).unwrap_or(::std::ptr::null())
            }
        };
    };
}
