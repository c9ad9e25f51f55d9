//! Exports the `petroleum` plugin. It is a crate apart so that linking the plugin exports nothing.

#![forbid(unsafe_code)]

poverka_plugin::export!(poverka_petroleum::plugin);
