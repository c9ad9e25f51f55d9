//! Calls kernels by name, and makes rows for them.

#![allow(dead_code, reason = "each test program uses its own part")]

use poverka_plugin_host::{Argument, Kernel, Plugin};

pub const CRUDE: f64 = 0.0;
pub const FUEL: f64 = 1.0;
pub const LUBRICANT: f64 = 2.0;

pub fn kernel<'a>(plugin: &'a Plugin, name: &str) -> &'a Kernel {
    plugin.kernels.iter().find(|kernel| kernel.name == name).unwrap()
}

/// For each row, the bits of its results and its status.
pub fn answers(kernel: &Kernel, rows: &[Vec<f64>]) -> Vec<(Vec<u64>, u32)> {
    let column = |index| rows.iter().map(|row| row[index]).collect();
    let columns: Vec<Vec<f64>> = (0..kernel.parameters.len()).map(column).collect();
    let arguments: Vec<_> = columns.iter().map(|values| Argument { values, offsets: &[] }).collect();
    let mut results = vec![vec![0.0; rows.len()]; kernel.results.len()];
    let mut status = vec![0; rows.len()];
    let mut outputs: Vec<_> = results.iter_mut().map(Vec::as_mut_slice).collect();
    kernel.call(rows.len(), &arguments, &mut outputs, &mut status).unwrap();
    let bits = |row: usize| results.iter().map(|column| column[row].to_bits()).collect();
    (0..rows.len()).map(|row| (bits(row), status[row])).collect()
}

/// A linear congruential generator: the same numbers on every platform.
pub struct Random(pub u64);

impl Random {
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        low + (high - low) * ((self.0 >> 11) as f64 / (1u64 << 53) as f64)
    }
}

/// Rows over the whole range and past its ends, with a few wild values.
pub fn sample(kernel: &Kernel, rows: usize) -> Vec<Vec<f64>> {
    let mut random = Random(1);
    let mut value = |name: &str| {
        let wild = [0.0, -850.0, 0.85, 1e-300, 1e300, f64::MIN].get(random.between(0.0, 400.0) as usize);
        match (name, wild) {
            ("product", _) => random.between(0.0, 3.0).floor(),
            (_, Some(&wild)) => wild,
            ("rho" | "rho15", _) => random.between(500.0, 1200.0),
            ("t", _) => random.between(-52.0, 152.0),
            ("P", _) => random.between(-0.5, 10.5),
            ("beta15", _) => random.between(0.0004, 0.0021),
            ("tolerance", _) => [0.01, 0.001][random.between(0.0, 2.0) as usize],
            _ => panic!("no values for {name}"),
        }
    };
    (0..rows).map(|_| kernel.parameters.iter().map(|parameter| value(&parameter.name)).collect()).collect()
}
