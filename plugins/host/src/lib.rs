//! Loads plugins and calls their kernels, behind a safe interface.
//!
//! A linked plugin and a loaded one go through the same descriptor and the same checks.

#[allow(unsafe_code)]
mod call;
#[allow(unsafe_code)]
mod descriptor;
#[allow(unsafe_code)]
mod load;

pub use poverka_plugin::{Linked, Width};

/// The most parameters that a kernel has.
pub const MAX_PARAMETERS: usize = poverka_plugin::abi::POVERKA_MAX_PARAMETERS;
/// The most results that a kernel has.
pub const MAX_RESULTS: usize = poverka_plugin::abi::POVERKA_MAX_RESULTS;

/// A checked copy of a plugin's descriptor.
#[derive(Debug, Clone)]
pub struct Plugin {
    pub name: String,
    pub version: String,
    pub kernels: Vec<Kernel>,
}

/// A pure function over columns. It may be called from many threads at once.
#[derive(Debug, Clone)]
pub struct Kernel {
    pub name: String,
    pub parameters: Vec<Parameter>,
    /// At least one.
    pub results: Vec<String>,
    /// One for each result.
    pub result_units: Vec<Option<String>>,
    /// A row's status n stands for `reasons[n - 1]`.
    pub reasons: Vec<Reason>,
    entry: call::Entry,
}

/// One parameter of a kernel.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Parameter {
    pub name: String,
    /// Empty for a number. A choice is passed as its index.
    pub choices: Vec<String>,
    /// Each row gets a slice of values.
    pub list: bool,
    pub unit: Option<String>,
}

/// What a row's status means. In the texts, `{name}` stands for that row's parameter or result.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Reason {
    pub code: String,
    /// With a warning the row's results are valid.
    pub warning: bool,
    pub en: String,
    pub ru: String,
}

/// The column for one parameter. The caller sees to it that every value is finite.
#[derive(Debug, Clone, Copy, Default)]
pub struct Argument<'a> {
    pub values: &'a [f64],
    /// Empty unless the parameter is a list: row r then has `values[offsets[r]..offsets[r + 1]]`.
    pub offsets: &'a [usize],
}

/// Why a plugin cannot be used.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum LoadError {
    #[error("cannot open the library: {detail}")]
    Open { detail: String },
    #[error("the library does not export `{symbol}`")]
    MissingSymbol { symbol: &'static str },
    #[error("the plugin has ABI version {found}, and this program supports {supported}")]
    AbiVersion { found: u32, supported: u32 },
    #[error("the plugin's descriptor is malformed at `{field}`")]
    Malformed { field: String },
}

/// Why a whole call failed. Its results and statuses then mean nothing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum CallError {
    #[error("the kernel panicked")]
    Panicked,
    #[error("the kernel failed with code {code}")]
    Failed { code: i32 },
    #[error("the columns do not fit the kernel's signature")]
    BadArguments,
}
