//! A document is saved over a doubt only with a reason, which is kept with it.

use maud::{Markup, html};
use poverka_engine::Outcome;
use poverka_foundation::source::sha256;

use super::visit::{LONGEST_REASON, Visit};
use crate::form::{Faults, Field};
use crate::message;
use crate::work::document::{Accepted, own_doubts};

const REASON: &str = "doubt_reason";
const SEEN: &str = "doubts_seen";

/// Tells the doubts that a form has shown from any others.
fn fingerprint(doubts: &[String]) -> String {
    sha256(doubts.join("\n").as_bytes())
}

/// `None` where there are no doubts, or where the form now has a fault. A reason answers only the doubts that its author saw.
pub fn accept(visit: &Visit, outcome: &Outcome, faults: &mut Faults) -> Option<Accepted> {
    let (form, doubts) = (&visit.request.form, Some(own_doubts(outcome)).filter(|own| !own.is_empty())?);
    let reason = form.line(REASON);
    if reason.is_empty() {
        faults.add(REASON, &message::doubts_unanswered());
    } else if form.raw(SEEN) != fingerprint(&doubts) {
        faults.add(REASON, &message::doubts_changed());
    }
    let reason = faults.require(REASON, reason, LONGEST_REASON);
    faults.of(REASON).is_none().then(|| Accepted { doubts, reason, who: visit.user.value.full_name.clone() })
}

/// The style sheet hides it while there are no doubts. `earlier` is what the document was last saved with.
pub fn panel(
    visit: &Visit,
    outcome: Option<&Outcome>,
    earlier: Option<&Accepted>,
    faults: &Faults,
) -> Markup {
    let doubts = outcome.map(own_doubts).unwrap_or_default();
    let reason = match earlier.filter(|earlier| !visit.request.is_post() && earlier.doubts == doubts) {
        Some(earlier) => earlier.reason.clone(),
        None => visit.request.form.line(REASON),
    };
    html! {
        section.card.doubts {
            h2 { "Сомнения в исходных данных" }
            div #doubts data-live {
                @for doubt in &doubts { p.notice.warn { (doubt) } }
                input type="hidden" name=(SEEN) value=(fingerprint(&doubts));
            }
            (Field::new(REASON, "Почему данные верны", &reason, faults)
                .note("Исправьте описку или объясните расхождение. Объяснение сохранится и будет напечатано в документе.".to_owned()))
        }
    }
}
