//! The ρ15 kernel at each vector width, beside plain C behind the same host call.

use poverka_petroleum::plugin_up_to;
use poverka_plugin_host::{Argument, Kernel, Plugin};

use crate::harness::{Random, plain_c, race, widths};

const ROWS: usize = 1_000_000;
const CRUDE: f64 = 0.0;
const FUEL: f64 = 1.0;

struct Table {
    columns: [Vec<f64>; 5],
    rho15: Vec<f64>,
    beta15: Vec<f64>,
    status: Vec<u32>,
}

impl Table {
    fn new(product: f64, densities: (f64, f64)) -> Self {
        let mut random = Random(1);
        let spans = [(product, product), densities, (-10.0, 50.0), (0.0, 6.0), (0.01, 0.01)];
        let columns = spans.map(|span| random.column(ROWS, span));
        Self { columns, rho15: vec![0.0; ROWS], beta15: vec![0.0; ROWS], status: vec![0; ROWS] }
    }

    fn compute(&mut self, kernel: &Kernel, rows: usize) -> usize {
        for start in (0..ROWS).step_by(rows) {
            let part = start..start + rows;
            let arguments = self
                .columns
                .each_ref()
                .map(|column| Argument { values: &column[part.clone()], offsets: &[] });
            let results = &mut [&mut self.rho15[part.clone()], &mut self.beta15[part.clone()]];
            kernel.call(rows, &arguments, results, &mut self.status[part]).unwrap();
        }
        ROWS
    }

    fn assert_agreement(&mut self, ours: &Kernel, peer: &Kernel) {
        self.compute(peer, ROWS);
        let expected = self.rho15.clone();
        self.compute(ours, ROWS);
        // The peer gives up on the few rows that need bisection.
        let agreeing = self.rho15.iter().zip(expected).filter(|&(ours, peer)| (ours - peer).abs() < 1e-9);
        assert!(agreeing.count() >= ROWS - ROWS / 1000);
    }
}

pub fn run() {
    println!("ρ15 over a million rows, for a row");
    let ours = widths().into_iter().map(|width| Plugin::linked(plugin_up_to(width)));
    let plugins = [Plugin::load(&plain_c("rho15"))].into_iter().chain(ours);
    let rho15 = |plugin: Plugin| plugin.kernels.into_iter().find(|kernel| kernel.name == "rho15");
    let kernels = Vec::from_iter(plugins.map(|plugin| rho15(plugin.unwrap()).unwrap()));
    for (case, product, densities, rows) in [
        ("crude", CRUDE, (780.0, 950.0), ROWS),
        ("fuel", FUEL, (700.0, 900.0), ROWS),
        ("crude, 25 rows a call", CRUDE, (780.0, 950.0), 25),
    ] {
        let mut table = Table::new(product, densities);
        kernels[1..].iter().for_each(|ours| table.assert_agreement(ours, &kernels[0]));
        let times = race(11, kernels.len(), |contender| table.compute(&kernels[contender], rows));
        for (index, width) in widths().iter().enumerate() {
            times.print_speed(&format!("{case}, {width:?}"), 1 + index, (0, "C"));
        }
    }
}
