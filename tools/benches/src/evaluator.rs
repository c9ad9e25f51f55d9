//! A peer: net mass of crude through a mass meter with a water analyser, by evalexpr's own evaluator.
//!
//! The formulas are parsed once, and one context serves all rows. It has no kernels, so the method's equations are
//! formulas too, and only the loop of the iteration is in Rust. It checks no ranges.

use evalexpr::{Context, ContextWithMutableVariables, HashMapContext, Node, Value, build_operator_tree};

use crate::net_mass::{NUMBERS, OUTPUTS};

const START: &str = "
    dt = t_bik - 15.0; a = -1.6208 + 0.00021592 * t_bik; b = 870960.0 + 4209.2 * t_bik; rho15 = rho_bik";

const CYCLE: &str = "
    before = rho15; inverse = 1.0 / (before * before); beta15 = 613.9723 * inverse; x = beta15 * dt;
    rho15 = rho_bik * math::exp(x * (1.0 + 0.8 * x)) * (1.0 - 0.001 * math::exp(a + b * inverse) * P_bik);
    math::abs(rho15 - before) <= 0.01";

const FINISH: &str = "
    x = beta15 * (t_line - 15.0);
    gamma = 0.001 * math::exp(-1.6208 + 0.00021592 * t_line + (870960.0 + 4209.2 * t_line) / (rho15 * rho15));
    V15 = amount / rho15 * 1000.0;
    V = V15 * (1.0 - gamma * P_line) / math::exp(-x * (1.0 + 0.8 * x));
    M_gross = amount;
    W_water = water * rho_water / ((1.0 + 0.00026 * (t_bik - 20.0)) * (1.0 - 0.000491 * P_bik)) / rho_bik;
    M_ballast = M_gross * (W_water + W_salt + W_solids) / 100.0;
    M_net = M_gross - M_ballast";

pub struct Evaluator {
    formulas: [Node; 3],
    context: HashMapContext,
}

impl Evaluator {
    pub fn new() -> Self {
        let formulas = [START, CYCLE, FINISH].map(|text| build_operator_tree(text).unwrap());
        Self { formulas, context: HashMapContext::new() }
    }

    pub fn row(&mut self, numbers: impl Iterator<Item = f64>) -> [f64; OUTPUTS.len()] {
        let ([start, cycle, finish], context) = (&self.formulas, &mut self.context);
        for ((name, _), value) in NUMBERS.iter().zip(numbers) {
            context.set_value((*name).to_owned(), Value::Float(value)).unwrap();
        }
        start.eval_with_context_mut(context).unwrap();
        cycle.eval_with_context_mut(context).unwrap();
        while !cycle.eval_boolean_with_context_mut(context).unwrap() {}
        finish.eval_with_context_mut(context).unwrap();
        OUTPUTS.map(|name| context.get_value(name).unwrap().as_float().unwrap())
    }
}
