# A hardened roller that runs inside a ring. The figures are illustrative.
title: Support roller in a ring
rule: line-contact
inputs:
  load: 20 kN
  length: 30 mm
  diameter: 60 mm
  counter_diameter: 400 mm
  counter_shape: concave
  elastic_modulus: 210 GPa
  load_factor: 1.3
  allowable_line_stress: 1200 MPa
  yield_strength: 1400 MPa
  case_depth: 6.5 mm
  core_shear_strength: 150 MPa
