# Dimensions and loads are illustrative.
title: Bushing of a conveyor drum
rule: journal-bearing
material: cast-bronze
document: {number: TC-002, revision: A, project: Belt conveyor, author: Design office, date: 2026-12-21}
inputs:
  radial_load: 14 kN
  diameter: 60 mm
  length: 70 mm
  wrap_angle: 150 deg
  speed: 30 rpm
  friction_coefficient: 0.08
  condition: run-in
  heat_transfer_coefficient: 18 W/(m^2*K)
  cooling_area: 0.15 m^2
