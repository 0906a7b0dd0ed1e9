# A brake as drawn: low friction governs stopping, and high friction governs wheel lock. The figures are illustrative.
title: Disc brake within its tolerances
rule: disc-brake
inputs:
  clamp_force: 10 kN ± 5 %
  friction_coefficient: {min: 0.29, max: 0.33, distribution: normal}
  inner_radius: 170 ± 0.5 mm
  outer_diameter: 620 +0/-1.1 mm
  pad_angle: 60 ± 1 deg
  allowable_pressure: 1 MPa
  required_torque: 1300 N*m
  max_torque: 1700 N*m
