//! The poller against the simulator, mocks and pymodbus, all over loopback sockets.

mod access;
mod faults;
mod import;
mod maps;
mod measurements;
mod mock;
mod polling;
mod pymodbus;
mod support;
mod uvp;
