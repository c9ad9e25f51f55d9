//! `petrolsoft/net-mass` over columns, beside plain C and beside evalexpr's own evaluator.

use poverka_engine::Engine;
use poverka_engine::batch::{Batch, RowStatus, Width};

use crate::evaluator::Evaluator;
use crate::harness::{Random, assert_agreement, function, plain_c, race, widths};

const ROWS: usize = 1_000_000;
/// The evaluator is so slow that it gets only the first rows.
const EVALUATED: usize = 2_000;

const CHOICES: [&str; 3] = ["product", "meter", "water_method"];
pub const NUMBERS: [(&str, (f64, f64)); 10] = [
    ("amount", (100.0, 2000.0)),
    ("t_line", (-10.0, 50.0)),
    ("P_line", (0.0, 6.0)),
    ("rho_bik", (780.0, 950.0)),
    ("t_bik", (-10.0, 50.0)),
    ("P_bik", (0.0, 6.0)),
    ("water", (0.0, 1.0)),
    ("rho_water", (1000.0, 1150.0)),
    ("W_salt", (0.0, 0.01)),
    ("W_solids", (0.0, 0.05)),
];
pub const OUTPUTS: [&str; 6] = ["rho15", "V", "V15", "M_gross", "M_ballast", "M_net"];

/// Takes the rows, the step through each column of choices, the inputs, the outputs and the statuses.
type Peer = unsafe extern "C" fn(usize, *const usize, *const *const f64, *const *mut f64, *mut u8);

pub struct Archive {
    /// In the order of `CHOICES` and `NUMBERS`.
    inputs: Vec<Vec<f64>>,
    outputs: Vec<Vec<f64>>,
    status: Vec<RowStatus>,
}

impl Archive {
    /// Crude through a mass meter with a water analyser.
    pub fn of_one_line(rows: usize) -> Self {
        let mut random = Random(1);
        let numbers = NUMBERS.iter().map(|number| random.column(rows, number.1));
        Self {
            inputs: CHOICES.iter().map(|_| vec![0.0]).chain(numbers).collect(),
            outputs: vec![vec![1.0; rows]; OUTPUTS.len()],
            status: vec![RowStatus::Unusable; rows],
        }
    }

    /// Each row has its own meter and method for water, and one in twenty is idle and has no readings.
    fn of_many_lines(rows: usize) -> Self {
        let (mut archive, mut random) = (Self::of_one_line(rows), Random(2));
        for (input, choices) in [(1, 2.0), (2, 3.0)] {
            archive.inputs[input] = random.column(rows, (0.0, choices)).into_iter().map(f64::floor).collect();
        }
        for row in (0..rows).filter(|_| random.between(0.0, 20.0) < 1.0) {
            archive.inputs[CHOICES.len()..].iter_mut().for_each(|column| column[row] = f64::NAN);
            archive.inputs[CHOICES.len()][row] = 0.0;
        }
        archive
    }

    pub fn run(&mut self, batch: &mut Batch) -> usize {
        let inputs = Vec::from_iter(self.inputs.iter().map(Vec::as_slice));
        let mut outputs = Vec::from_iter(self.outputs.iter_mut().map(Vec::as_mut_slice));
        batch.run(&inputs, &mut outputs, &mut self.status);
        self.status.len()
    }

    pub fn assert_all_done(&self) {
        assert!(!self.status.contains(&RowStatus::Unusable));
    }

    fn run_peer(&mut self, peer: Peer, status: &mut [u8]) -> usize {
        let steps = Vec::from_iter(self.inputs.iter().map(|column| usize::from(column.len() > 1)));
        let inputs = Vec::from_iter(self.inputs.iter().map(|column| column.as_ptr()));
        let outputs = Vec::from_iter(self.outputs.iter_mut().map(|column| column.as_mut_ptr()));
        assert_eq!(status.len(), self.status.len());
        // SAFETY: each column has a value for every row, but for a choice whose step is 0.
        unsafe { peer(status.len(), steps.as_ptr(), inputs.as_ptr(), outputs.as_ptr(), status.as_mut_ptr()) };
        status.len()
    }

    fn evaluate(&mut self, evaluator: &mut Evaluator) -> usize {
        for row in 0..EVALUATED {
            let found = evaluator.row(self.inputs[CHOICES.len()..].iter().map(|column| column[row]));
            self.outputs.iter_mut().zip(found).for_each(|(column, value)| column[row] = value);
        }
        EVALUATED
    }

    /// Compares what a contender writes with `expected`.
    fn assert_gives(&mut self, expected: &[Vec<f64>], contender: impl FnOnce(&mut Self) -> usize) {
        self.outputs.iter_mut().for_each(|column| column.fill(-1.0));
        let rows = contender(self);
        for ((name, found), expected) in OUTPUTS.iter().zip(&self.outputs).zip(expected) {
            (0..rows).for_each(|row| assert_agreement(name, found[row], expected[row]));
        }
    }
}

pub fn batch(width: Width) -> Batch {
    let mut engine = Engine::new(poverka_procedures::BUILT_IN);
    engine.link_plugin(poverka_petroleum::plugin_up_to(width)).unwrap();
    let inputs = Vec::from_iter(CHOICES.into_iter().chain(NUMBERS.map(|number| number.0)));
    let mut batch = Batch::new(&engine.procedure("petrolsoft/net-mass").unwrap(), &inputs, &OUTPUTS).unwrap();
    batch.limit_width(width);
    batch
}

pub fn run() {
    println!("petrolsoft/net-mass over a million rows, for a row");
    // SAFETY: that is how `peers/net_mass.c` defines it.
    let peer: Peer = unsafe { function(&plain_c("net_mass"), "net_mass") };
    let (widths, mut evaluator, mut status) = (widths(), Evaluator::new(), vec![0; ROWS]);
    for (case, one_line) in [("one line", true), ("mixed lines", false)] {
        let mut archive = if one_line { Archive::of_one_line(ROWS) } else { Archive::of_many_lines(ROWS) };
        let mut batches = Vec::from_iter(widths.iter().map(|&width| batch(width)));
        archive.run_peer(peer, &mut status);
        let expected = archive.outputs.clone();
        let (c, evalexpr) = (widths.len(), widths.len() + 1);
        let mut turn = |archive: &mut Archive, contender: usize| match batches.get_mut(contender) {
            Some(batch) => archive.run(batch),
            None if contender == c => archive.run_peer(peer, &mut status),
            None => archive.evaluate(&mut evaluator),
        };
        let contenders = if one_line { evalexpr + 1 } else { evalexpr };
        (0..contenders).for_each(|contender| archive.assert_gives(&expected, |own| turn(own, contender)));
        archive.assert_all_done();
        let times = race(11, contenders, |contender| turn(&mut archive, contender));
        for (index, width) in widths.iter().enumerate() {
            times.print_speed(&format!("{case}, {width:?}"), index, (c, "C"));
        }
        if one_line {
            times.print_speed(&format!("{case}, {:?}", Width::detect()), c - 1, (evalexpr, "evalexpr"));
        }
    }
}
