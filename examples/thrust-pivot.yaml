# Dimensions and loads are illustrative.
title: Step bearing of a jib crane's column
rule: thrust-pivot
material: ZCuSn10P1
document: {number: TC-001, revision: A, project: Jib crane, author: Design office, date: 2026-12-21}
inputs:
  axial_load: 120 kN
  outer_diameter: 140 mm
  inner_diameter: 60 mm
  speed: 2 rpm
  friction_coefficient: 0.1
  max_friction_torque: 750 N*m
  heat_transfer_coefficient: 12 W/(m^2*K)
  cooling_area: 0.4 m^2
  allowable_temperature: 80 degC
