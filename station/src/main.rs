//! Archive, quality passports, reports and proving in a browser.

fn main() {}
