id: conical-pivot
version: 1.0.0
title: {en: Conical pivot, ru: Коническая пята}
material_kinds: [bearing]

references:
  khurmi: Khurmi, Gupta. Theory of Machines, chapter 10.

inputs:
  axial_load: {symbol: Q, kind: force, above: 0 N, label: Axial load}
  radius: {symbol: R, kind: length, above: 0 mm, label: Radius of the cone's base}
  cone_angle: {symbol: theta, kind: angle, above: 0 deg, at_most: 180 deg, label: Full angle of the cone}
  speed: {symbol: omega, kind: rotational_speed, at_least: 0 rpm, label: Rotational speed}
  friction_coefficient: {symbol: mu, kind: number, above: 0, usual: [0.002, 1], label: Coefficient of friction}
  condition: {kind: choice, choices: {new: new, run-in: run-in}, default: new, label: Condition}
  allowable_pressure: {symbol: q_allow, kind: pressure, optional: true, label: Allowable pressure}

steps:
  pressure:
    symbol: q
    kind: pressure
    label: Mean pressure
    formula: Q / (pi * R^2)
    source: khurmi
  friction_radius:
    symbol: r
    kind: length
    label: Friction radius
    source: khurmi
    variants:
      - {when: condition == "new", formula: 2/3 * R}
      - {when: condition == "run-in", formula: R / 2}
  friction_torque:
    symbol: M
    kind: torque
    label: Friction torque
    formula: mu * Q * r / sin(theta / 2)
    source: khurmi
  friction_power:
    symbol: N
    kind: power
    label: Friction power
    formula: M * omega
    source: khurmi

checks:
  pressure: {that: q <= q_allow, label: Mean pressure}

not_checked:
  wear_life: wear life
  temperature: heating

sketch:
  let:
    h: R / tan(theta / 2)
  shapes:
    - {draw: polygon, at: [0, 0, R, h, R, h + R / 2, -R, h + R / 2, -R, h]}
    - {draw: arrow, at: [0, h + R / 2, -90 deg], label: axial_load}
    - {draw: dimension, at: [0, 0, R, 0], offset: -6, label: radius}

charts:
  - title: Friction against the angle of the cone
    vary: cone_angle
    from: min(60 deg, theta)
    to: 180 deg
    show: [{value: friction_torque}, {value: friction_power}]

examples:
  - name: New
    source: Khurmi, Gupta. Theory of Machines, example 10.18
    material: cast-bronze
    inputs: &cone {axial_load: 30 kN, diameter: 200 mm, cone_angle: 120 deg, speed: 140 rpm, friction_coefficient: 0.025}
    expect: {classical.friction_power: 846 W}
  - name: Run-in
    source: Khurmi, Gupta. Theory of Machines, example 10.18
    inputs: {<<: *cone, condition: run-in}
    expect: {classical.friction_power: 634.8 W}
  - name: Overloaded
    source: 30 000 N over π·100² mm², by calculator
    inputs: {<<: *cone, allowable_pressure: 0.9 MPa}
    expect: {classical.pressure: 0.9549 MPa}
    verdict: fail
