id: site/bare
version: 1.0.0
extends: mp-1744/channel
use: [common/grubbs, common/rounding]
override:
  inputs: {ZS: {default: 0.034}}
  steps:
    delta_limit: {formula: 0.2}
    K_P: {formula: 1 + D / (E * wall) * gauge(P_pu)}
  functions:
    temperature_error: {formula: beta_max * (dt_first + dt_second) * 100}
  tables:
    student_table: {rows: {14: 2.15}}
    z_table: {rows: {5: 0.79}}
  checks:
    repeatability: {at_most: 0.02}
    leak_flow: remove
  protocol:
    ПРОТОКОЛ ПОВЕРКИ: {title: "ПРОТОКОЛ № {header.number} по МП 42"}
    Таблица 1: {table: Таблица 1 – Постоянные}
    Рисунок 1: remove
steps:
  - spread: {title: Размах, unit: имп/т, formula: max(KF_j) - min(KF_j)}
