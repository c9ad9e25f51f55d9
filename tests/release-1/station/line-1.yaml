procedure: mp-1744/channel
header: {meter_serial: А-1}
inputs:
  characteristic: constant
  role: working
  V0: 0.479042
  D: 205
  wall: 8
  material: carbon_steel
  delta_pu: 0.05
  dt_pu: 0.2
  Q_leak: 8
  drho_pp: 0.3
  rho_min: 800
  dt_pp: 0.2
  delta_ivk: 0.025
  KF_conf: 180000
  ZS: 0.009
