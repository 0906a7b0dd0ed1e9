# A hoist's brake that stops a falling load every two minutes. The figures are illustrative.
title: Hoist brake with repeated stops
rule: disc-brake
material: resin-pad
inputs:
  clamp_force: 10 kN
  friction_coefficient: 0.35
  inner_radius: 170 mm
  outer_radius: 310 mm
  pad_angle: 60 deg
  allowable_pressure: 1 MPa
  required_torque: 1400 N*m
  speed: 730 rpm
  inertia: 25 kg*m^2
  load_torque: 800 N*m
  disc_material: grey-iron
  disc_thickness: 20 mm
  stop_interval: 2 min
  heat_transfer_coefficient: 20 W/(m^2*K)
  cooling_area: 0.6 m^2
  specific_wear: 0.1 cm^3/MJ
  allowable_wear: 10 mm
  required_stops: 30000
