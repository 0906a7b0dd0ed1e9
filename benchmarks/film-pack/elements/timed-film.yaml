# For timing alone: a root whose equation holds a heat balance and a look-up, by two methods. It is no design method.
id: timed-film
version: 1
title: An oil film, for timing
tables:
  short_bearing:
    source: Ocvirk's formula, tabulated
    keys: [eps, ratio]
    columns: [S]
    across: [0.25, 0.5, 1, 2]
    between: [log, log]
    rows:
      - [0.001, 1621, 405.3, 101.3, 25.33]
      - [0.02, 80.98, 20.25, 5.061, 1.265]
      - [0.1, 15.84, 3.96, 0.99, 0.2475]
      - [0.2, 7.379, 1.845, 0.4612, 0.1153]
      - [0.4, 2.727, 0.6818, 0.1705, 0.04262]
      - [0.6, 1, 0.2501, 0.06253, 0.01563]
      - [0.8, 0.2222, 0.05554, 0.01388, 0.003471]
      - [0.9, 0.05304, 0.01326, 0.003315, 0.0008287]
      - [0.97, 0.004638, 0.001159, 0.0002898, 7.246e-05]
inputs:
  radial_load: {symbol: Q, kind: force, above: 0 N, label: Load}
  diameter: {symbol: d, kind: length, above: 0 mm, label: Diameter}
  length: {symbol: l, kind: length, above: 0 mm, label: Length}
  diametral_clearance: {symbol: Delta, kind: length, above: 0 mm, fit_of: diameter, label: Clearance}
  speed: {symbol: omega, kind: rotational_speed, above: 0 rpm, label: Speed}
steps:
  rise:
    symbol: ΔT
    kind: temperature_difference
    label: Rise of the oil's temperature
    source: heat balance
    formula: Q / (l * d) * (40 * S_e / sqrt(1 - eps^2) + eps) / (1.51 [MPa/K] * (1 + 0.5 * eps))
  viscosity: {symbol: eta, kind: viscosity, label: Viscosity, formula: "0.018 [Pa*s] / (1 + ΔT / 40 K)^2", source: a fit}
  sommerfeld_number:
    symbol: S_e
    kind: number
    label: Sommerfeld's number
    source: by Ocvirk
    variants:
      - {method: classical, formula: (1 - eps^2)^2 / (pi * (l / d)^2 * eps * sqrt(pi^2 * (1 - eps^2) + 16 * eps^2))}
      - {formula: "short_bearing(eps, l / d)"}
  eccentricity:
    symbol: eps
    kind: number
    label: Eccentricity
    source: by definition
    root_of: ln(S_e) == ln((d / Delta)^2 * eta * omega * l * d / (2 * pi * Q))
    between: [0.001, 0.97]
    meant: Sommerfeld's number takes revolutions.
  film: {symbol: h, kind: length, label: Film, formula: Delta / 2 * (1 - eps), source: by definition}
checks:
  film: {that: h >= 5 µm, label: Film}
  rise: {that: ΔT <= 150 K, label: Heating}
