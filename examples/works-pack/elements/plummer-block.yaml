# The figures of the table are illustrative.
id: plummer-block
version: 1.0.0
title: {en: Heating of a plummer block, ru: Нагрев корпусного подшипника}
methods: single

references:
  works: Works standard 12, clause 7.
  balance: Newton's law of cooling and the Stefan–Boltzmann law.

groups:
  cooling: {en: Cooling, ru: Охлаждение}

tables:
  convection:
    label: Heat transfer by convection
    source: works
    keys: {d: mm, w: m/s}
    columns: {h: W/(m^2*K)}
    across: [0, 1, 2.5]
    rows:
      - [25, 13.0, 22.0, 36.0]
      - [50, 11.4, 20.0, 33.5]
      - [100, 10.0, 18.0, 30.0]

inputs:
  diameter: {symbol: d, unit: mm, above: 0 mm, label: Shaft diameter}
  friction_power: {symbol: N, unit: W, above: 0 W, label: Friction power}
  air_speed: {symbol: w, unit: m/s, default: 0 m/s, label: Speed of the air, group: cooling}
  ambient_temperature: {symbol: T_0, kind: temperature, default: 20 degC, label: Air temperature, group: cooling}
  emissivity: {symbol: epsilon, kind: number, default: 80 %, at_most: 1, label: Emissivity, group: cooling}
  allowable_temperature: {symbol: T_allow, kind: temperature, optional: true, label: Allowable temperature}

steps:
  surface:
    symbol: A
    unit: m^2
    label: Outer surface
    formula: 0.0003 * d^1.5
    in_units: {d: mm, A: m^2}
    source: works
  heat_transfer:
    symbol: h
    unit: W/(m^2*K)
    label: Heat transfer by convection
    formula: convection(d, w)
    source: works
  temperature:
    symbol: T
    kind: temperature
    label: Temperature of the housing
    root_of: N == A * (h * (T - T_0) + epsilon * 5.67e-8 [W/(m^2*K^4)] * (T^4 - T_0^4))
    between: [T_0, 600 degC]
    source: balance

checks:
  temperature: {that: T <= T_allow - 10 K, label: Temperature, else: It must stay 10 K below the limit.}

not_checked:
  pressure: pressure and wear of the bush

examples:
  - name: Between the rows
    source: By calculator, from 60 °C back to the power
    inputs: {diameter: 75 mm, air_speed: 0.5 m/s, friction_power: 159.35 W, allowable_temperature: 80 degC}
    expect: {heat_transfer: 14.85 W/(m^2*K), temperature: 60 degC}
  - name: Too hot
    source: The same
    inputs: {diameter: 75 mm, air_speed: 0.5 m/s, friction_power: 159.35 W, allowable_temperature: 65 degC}
    expect: {temperature: 60 degC, temperature_limit: 55 degC}
    verdict: fail
