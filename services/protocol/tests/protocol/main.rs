mod charts;
mod examples;
mod html;
mod pdf;
mod support;
mod wording;
