id: site/deviation
version: 1.0.0
use: [common/prover]
steps:
  - each: points
    suspect: {formula: n >= 3}
  - each: runs
    U: {formula: abs(M_ref - M_mean) / M_spread}
  - each: points
    M_mean: {unit: т, formula: mean(M_ref)}
    M_spread: {unit: т, formula: stdev(M_ref)}
