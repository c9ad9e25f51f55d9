procedure: site/capacity
inputs: {product: fuel, V0: 1.2, D: 300, wall: 10, material: carbon_steel, dt_pu: 0.2, delta_ivk: 0.025, runs: diesel-runs.csv}
