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
    fn new(rows: usize, product: f64, densities: (f64, f64)) -> Self {
        let mut random = Random(1);
        let spans = [(product, product), densities, (-10.0, 50.0), (0.0, 6.0), (0.01, 0.01)];
        let columns = spans.map(|span| random.column(rows, span));
        Self { columns, rho15: vec![0.0; rows], beta15: vec![0.0; rows], status: vec![0; rows] }
    }

    fn compute(&mut self, kernel: &Kernel, rows: usize) -> usize {
        for start in (0..self.status.len()).step_by(rows) {
            let part = start..start + rows;
            let arguments = self
                .columns
                .each_ref()
                .map(|column| Argument { values: &column[part.clone()], offsets: &[] });
            let results = &mut [&mut self.rho15[part.clone()], &mut self.beta15[part.clone()]];
            kernel.call(rows, &arguments, results, &mut self.status[part]).unwrap();
        }
        self.status.len()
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

fn kernel_of(plugin: Plugin) -> Kernel {
    plugin.kernels.into_iter().find(|kernel| kernel.name == "rho15").unwrap()
}

/// One call over `rows` of crude, of our kernel at its widest and of the peer.
pub fn calls(rows: usize) -> [impl FnMut(); 2] {
    [Plugin::linked(poverka_petroleum::plugin()), Plugin::load(&plain_c("rho15"))].map(|plugin| {
        let (kernel, mut table) = (kernel_of(plugin.unwrap()), Table::new(rows, CRUDE, (780.0, 950.0)));
        move || _ = table.compute(&kernel, rows)
    })
}

pub fn run() {
    println!("ρ15 over a million rows, for a row");
    let ours = widths().into_iter().map(|width| Plugin::linked(plugin_up_to(width)));
    let plugins = [Plugin::load(&plain_c("rho15"))].into_iter().chain(ours);
    let kernels = Vec::from_iter(plugins.map(|plugin| kernel_of(plugin.unwrap())));
    for (case, product, densities, rows) in [
        ("crude", CRUDE, (780.0, 950.0), ROWS),
        ("fuel", FUEL, (700.0, 900.0), ROWS),
        ("crude, 25 rows a call", CRUDE, (780.0, 950.0), 25),
    ] {
        let mut table = Table::new(ROWS, product, densities);
        kernels[1..].iter().for_each(|ours| table.assert_agreement(ours, &kernels[0]));
        let times = race(11, kernels.len(), |contender| table.compute(&kernels[contender], rows));
        for (index, width) in widths().iter().enumerate() {
            times.print_speed(&format!("{case}, {width:?}"), 1 + index, (0, "C"));
        }
    }
}
