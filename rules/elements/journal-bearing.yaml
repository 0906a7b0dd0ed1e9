id: journal-bearing
version: 1.0.0
title: {en: Plain journal bearing, ru: Радиальный подшипник скольжения}
summary:
  en: Pressure, pv, friction torque and temperature of a journal in a dry or boundary-lubricated bearing.
  ru: Давление, произведение pv, момент трения и температура цапфы при сухом или граничном трении.
material_kinds: [bearing]

include:
  - block: wrapped-cylinder

inputs:
  radial_load:
    {symbol: Q, kind: force, above: 0 N, label: {en: Radial load, ru: Радиальная нагрузка},
     synonyms: [force, load, reaction, F, P, сила, усилие, нагрузка, реакция, Fr, радиальная сила]}
  speed:
    {symbol: omega, kind: rotational_speed, at_least: 0 rpm, label: {en: Rotational speed, ru: Частота вращения},
     synonyms: [rpm, revs, revolutions, rotation, angular velocity, n, обороты, число оборотов, частота, скорость вращения, угловая скорость]}
  heat_transfer_coefficient:
    {symbol: k, kind: heat_transfer_coefficient, optional: true, above: 0 W/(m^2*K), example: 20 W/(m^2*K),
     label: {en: Heat transfer coefficient, ru: Коэффициент теплоотдачи}}
  cooling_area:
    {symbol: A, kind: area, unit: m^2, optional: true, above: 0 m^2, example: 0.2 m^2,
     label: {en: Cooling area, ru: Площадь охлаждения}}
  ambient_temperature:
    {symbol: T_0, kind: temperature, default: 20 degC, label: {en: Ambient temperature, ru: Температура окружающей среды}}
  allowable_pv:
    {symbol: pv_allow, kind: pv, optional: true, above: 0 MPa*m/s, example: 10 MPa*m/s,
     label: {en: Allowable pv, ru: Допускаемое значение pv},
     synonyms: [pv limit, max pv, permissible pv, предельное pv, допустимое pv]}
  allowable_speed:
    {symbol: v_allow, kind: speed, optional: true, above: 0 m/s, example: 3 m/s,
     label: {en: Allowable sliding speed, ru: Допускаемая скорость скольжения}}
  max_friction_torque:
    {symbol: M_allow, kind: torque, optional: true, above: 0 N*m, example: 25 N*m,
     label: {en: Allowable friction torque, ru: Допускаемый момент трения}}
  allowable_temperature:
    {symbol: T_allow, kind: temperature, optional: true, example: 80 degC,
     label: {en: Allowable temperature, ru: Допускаемая температура}}

methods:
  classical:
    title: {en: uniform or cosine pressure, ru: равномерное или косинусоидальное давление}
  refined:
    title: {en: "the pressure law (9) of [1]", ru: "закон давления (9) из работы [1]"}

steps:
  friction_torque:
    symbol: M
    kind: torque
    compare: true
    label: {en: Friction torque, ru: Момент сил трения}
    formula: f_prime * Q * R
    source: journals
  friction_work:
    symbol: U
    kind: energy
    label: {en: Friction work in one revolution, ru: Работа сил трения за один оборот}
    formula: 2 * pi * M
    source: &definition {note: {en: by definition, ru: по определению}}
  friction_power:
    symbol: N
    kind: power
    compare: true
    label: {en: Friction power, ru: Мощность сил трения}
    formula: M * omega
    source: *definition
  sliding_speed:
    symbol: v
    kind: speed
    label: {en: Sliding speed, ru: Скорость скольжения}
    formula: omega * R
    source: *definition
  pv:
    symbol: pv
    kind: pv
    compare: true
    label: {en: Pressure times speed, ru: Произведение давления на скорость}
    formula: p * v
    source: *definition
  temperature:
    symbol: T
    kind: temperature
    compare: true
    label: {en: Bearing temperature, ru: Температура подшипника}
    formula: T_0 + N / (k * A)
    source: {note: {en: steady heat balance, ru: из теплового баланса}}

checks:
  pv: {that: pv <= pv_allow, label: {en: Pressure times speed, ru: Произведение давления на скорость}}
  speed: {that: v <= v_allow, level: optional, label: {en: Sliding speed, ru: Скорость скольжения}}
  friction_torque: {that: M <= M_allow, level: optional, label: {en: Friction torque, ru: Момент трения}}
  temperature:
    that: T <= T_allow
    level: optional
    label: {en: Temperature, ru: Температура}
    utilisation: (T - T_0) / (T_allow - T_0)
    provided:
      that: T_allow > T_0
      else:
        en: The allowable temperature is not above the ambient one.
        ru: Допускаемая температура не выше температуры окружающей среды.

sketch:
  let:
    side: 2.1 * R
  shapes:
    - {draw: sector, at: [0, 0, R, 1.3 * R, -90 deg - beta / 2, -90 deg + beta / 2], style: hatched}
    - {draw: circle, at: [0, 0, R]}
    - {draw: angle, at: [0, 0, 1.5 * R, -90 deg - beta / 2, -90 deg + beta / 2], label: wrap_angle}
    - {draw: line, at: [0, -1.4 * R, 0, R], style: axis}
    - {draw: arrow, at: [0, R, -90 deg], label: radial_load}
    - {draw: rectangle, at: [side, -1.3 * R, side + l, -R], style: hatched}
    - {draw: rectangle, at: [side - 0.25 * R, -R, side + l + 0.25 * R, R]}
    - {draw: line, at: [side - 0.4 * R, 0, side + l + 0.4 * R, 0], style: axis}
    - {draw: dimension, at: [side, -1.3 * R, side + l, -1.3 * R], offset: -7, label: length}
    - {draw: dimension, at: [side + l + 0.25 * R, -R, side + l + 0.25 * R, R], offset: -8, label: diameter}

charts:
  - title: {en: Pressure and friction against the wrap angle, ru: Давление и трение в зависимости от угла обхвата}
    vary: wrap_angle
    from: min(30 deg, beta)
    to: 180 deg
    show:
      - {value: mean_pressure, limit: p_allow}
      - {value: mean_pressure, difference: true}
      - {value: friction_work}
      - {value: load_balance}

starter:
  material: ZCuSn10P1
  inputs: &paper
    radial_load: 5 kN
    diameter: 50 mm
    length: 60 mm
    speed: 100 rpm
    friction_coefficient: 0.1

examples:
  - name: {en: A new journal at 180°, ru: Новая цапфа при 180°}
    source: &source Dovbnia et al. Уточнения величин приведенных коэффициентов трения…
    inputs: *paper
    expect: {classical.reduced_friction_coefficient: 0.157, refined.reduced_friction_coefficient: 0.078}
    tolerance: 1 %
  - name: {en: A run-in journal at 180°, ru: Приработанная цапфа при 180°}
    source: *source
    inputs: {<<: *paper, condition: run-in}
    expect: {classical.reduced_friction_coefficient: 0.127}
    tolerance: 0.5 %
  - name: {en: Peak pressure in a run-in bushing, ru: Наибольшее давление в приработанной втулке}
    source: Shigley's Mechanical Engineering Design, example 12-7
    inputs: {radial_load: 700 lbf, diameter: 1 in, length: 1 in, speed: 100 rpm, friction_coefficient: 0.1, condition: run-in}
    expect: {classical.peak_pressure: 891 psi}
