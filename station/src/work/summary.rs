//! What a list shows of a document, beside the columns of its card. The names are stored, and never change.

use poverka_archive::Card;
use serde::{Deserialize, Serialize};

#[derive(Default, Deserialize, Serialize)]
#[serde(default)]
pub struct Summary {
    /// Of its procedure.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub control_line: Option<u16>,
    /// Differs once the records under it have changed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub basis: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub net: Option<f64>,
    /// For the whole range, or else at each point.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub factors: Vec<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub factor_unit: Option<String>,
    /// The largest error and its limit, as the protocol prints them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<String>,
    /// References to the saved calculations inside it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<String>,
}

impl Summary {
    pub fn of(card: &Card) -> Self {
        Self::deserialize(&card.summary).unwrap_or_default()
    }

    pub fn onto(self, card: Card) -> Card {
        Card { summary: serde_json::json!(self), ..card }
    }
}
