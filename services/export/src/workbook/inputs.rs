//! What the procedure allows in each input's cell. A mistyped choice would quietly take the other branch.

use poverka_engine::Value;
use poverka_engine::procedure::{Input, InputKind, Relation};

use super::formula::NOISE;
use super::grid::Address;
use super::job::Job;

impl Job<'_, '_> {
    /// A formula for each input's cell: 1 where it holds what the engine would refuse.
    pub fn input_guards(&mut self) -> Vec<String> {
        let (outcome, mut guards) = (self.outcome, Vec::new());
        for input in &outcome.procedure.inputs {
            self.subject = input.name.clone();
            for row in 0..outcome.rows(input.level) {
                let at = self.places[&(input.quantity, row)].clone();
                guards.extend(
                    self.allowed(input, &at).map(|allowed| format!("IF(ISNA({at}),0,IF({allowed},0,1))")),
                );
            }
        }
        guards
    }

    fn allowed(&mut self, input: &Input, at: &Address) -> Option<String> {
        Some(match &input.kind {
            InputKind::Number { whole, bounds } => {
                let mut tests = vec![format!("ISNUMBER({at})")];
                tests.extend(whole.then(|| format!("{at}=INT(N({at}))")));
                for &(relation, limit) in bounds {
                    let limit = self.constant(Some(Value::Number(limit))).text;
                    let noise = format!("{NOISE}*ABS({limit})");
                    tests.push(match relation {
                        Relation::AtLeast => format!("{at}>={limit}-{noise}"),
                        Relation::Above => format!("{at}>{limit}+{noise}"),
                        Relation::AtMost => format!("{at}<={limit}+{noise}"),
                        Relation::Below => format!("{at}<{limit}-{noise}"),
                        Relation::Within => format!("ABS({at})<={limit}+{noise}"),
                    });
                }
                format!("AND({})", tests.join(","))
            }
            InputKind::Choice(choices) => choices.iter().fold("0".to_owned(), |so_far, choice| {
                let name = self.constant(Some(Value::Text(&choice.name))).text;
                format!("{}+EXACT({at},{name})", self.short(so_far))
            }),
            InputKind::Date => format!("ISNUMBER({at})"),
            InputKind::Boolean => format!("NOT(ISTEXT({at}))"),
            InputKind::Text { .. } | InputKind::Job(_) => return None,
        })
    }
}
