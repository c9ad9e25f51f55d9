//! Aggregates, over the rows' own cells where they have them and else over a column made for the purpose.

use poverka_engine::trace::{Form, Member, Reduction, Term};

use super::grid::{ABSENT, Address};
use super::job::Job;

const MOST_RANGES: usize = 30;

impl<'a> Job<'a, '_> {
    pub fn aggregate(&mut self, reduction: Reduction, members: &[Member<'a>]) -> String {
        let least = reduction.least_rows();
        if members.len() < least.max(1) {
            return match reduction {
                Reduction::Count | Reduction::Sum => "0",
                Reduction::Any => "FALSE",
                Reduction::All => "TRUE",
                _ => ABSENT,
            }
            .to_owned();
        }
        let filtered = members.iter().any(|member| member.filter.is_some());
        let values = |job: &mut Self, wrap| job.column(members, |member| member.value, wrap);
        let name = match reduction {
            Reduction::Count if !filtered => return members.len().to_string(),
            Reduction::Any => return format!("(SUM({})>0)", values(self, |own| format!("IF({own},1,0)"))),
            Reduction::All => return format!("(SUM({})=0)", values(self, |own| format!("IF({own},0,1)"))),
            Reduction::Count | Reduction::Sum => "SUM",
            Reduction::Mean => "AVERAGE",
            Reduction::StandardDeviation => "STDEV",
            Reduction::Min | Reduction::AtMin => "MIN",
            Reduction::Max | Reduction::AtMax => "MAX",
        };
        let (numbers, formula) = if matches!(reduction, Reduction::AtMin | Reduction::AtMax) {
            let keys = self.column(members, |member| member.key.unwrap_or(member.value), |own| own);
            let values = values(self, |own| own);
            // One absent value makes the whole absent, though another row be chosen.
            let chosen = format!("INDEX({values},MATCH({name}({keys}),{keys},0))");
            (keys, format!("IF(SUMPRODUCT(ISNA({values})*1)>0,{ABSENT},{chosen})"))
        } else {
            let ranges = self.own_ranges(members).unwrap_or_else(|| values(self, |own| own));
            (ranges.clone(), format!("{name}({ranges})"))
        };
        // Of no numbers, MIN and MAX give zero.
        if filtered && least > 0 {
            format!("IF(COUNT({numbers})<{least},{ABSENT},{formula})")
        } else {
            formula
        }
    }

    /// A row that the filter leaves out holds an empty text, which the functions pass over.
    fn column(
        &mut self,
        members: &[Member<'a>],
        term: fn(&Member<'a>) -> Term<'a>,
        wrap: fn(String) -> String,
    ) -> String {
        let cell = |member: &Member<'a>| {
            let value = wrap(self.code(term(member)).text);
            match member.filter {
                Some(filter) => format!("IF({},{value},\"\")", self.code(filter).text),
                None => value,
            }
        };
        let cells: Vec<String> = members.iter().map(cell).collect();
        self.helper_column(&cells)
    }

    fn own_ranges(&self, members: &[Member<'a>]) -> Option<String> {
        let cell = |member: &Member<'a>| match (member.filter, member.value.form()) {
            (None, Form::Quantity(quantity, row)) => self.place(quantity, row),
            _ => None,
        };
        let cells: Vec<&Address> = members.iter().map(cell).collect::<Option<_>>()?;
        let runs = cells.chunk_by(|above, below| above.offset(1, 0) == **below);
        let ranges: Vec<String> = runs.map(|run| run[0].range(run.len(), 1)).collect();
        (ranges.len() <= MOST_RANGES).then(|| ranges.join(","))
    }
}
