//! HTTP, with nothing in it about the station.

mod request;
mod response;
mod server;

pub use self::request::{Fields, Request};
pub use self::response::Response;
pub use self::server::{Site, serve};
