# A gearbox shaft's bearing, through a duty cycle. The figures are illustrative.
title: Bearing of a gearbox shaft
rule: deep-groove-bearing
inputs:
  designation: 6208-2RS/C3
  radial_load: 2.5 kN
  axial_load: 1 kN
  speed: 900 rpm
  required_life: 10000 h
  reliability: 95 %
  viscosity_40: 68 mm^2/s
  viscosity_100: 8.6 mm^2/s
  operating_temperature: 60 degC
  cleanliness: high
load_cases:
  idle: {share: 60 %, radial_load: 1 kN, axial_load: 0 N}
  working: {share: 40 %}
  jammed: {radial_load: 12 kN, speed: 0 rpm}
