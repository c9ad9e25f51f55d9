id: site/capacity
version: 1.0.0
document: Своя методика
use: [common/forms, common/rounding, common/product, common/prover, common/error-budget]
steps:
  - each: runs
    V: {unit: м³, formula: V0_run * K_t * K_P}
  - eps: {unit: "%", formula: student_for(n_total) * stdev(N / V) / mean(N / V) * 100}
