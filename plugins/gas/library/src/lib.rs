//! Exports the `gas` plugin. It is a crate apart so that linking the plugin exports nothing.

#![forbid(unsafe_code)]

poverka_plugin::export!(poverka_gas::plugin);
