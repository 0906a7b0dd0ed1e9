# The pin of a hoist's jib: it swings, has a clearance, and works through a duty cycle. The figures are illustrative.
title: Jib pin of a hoist
rule: journal-bearing
material: oiles-500
require: [wear_life]
inputs:
  radial_load: 20 kN
  diameter: 50 mm
  length: 60 mm
  swing_angle: 60 deg
  swing_frequency: 6 1/min
  motion_factor: 1.5
  environment_factor: 4
  allowable_wear: 0.3 mm
  required_life: 20000 h
  diametral_clearance: 0.1 mm
  elastic_modulus: 105 GPa
  poisson_ratio: 0.34
  allowable_contact_pressure: 60 MPa
load_cases:
  idle: {share: 50 %, swing_frequency: 0 Hz}
  light: {share: 40 %}
  rated: {share: 10 %, radial_load: 40 kN}
  test lift: {radial_load: 50 kN, swing_frequency: 1 1/min}
