id: journal-bearing
version: 1.3.0
later_names: [heat_source, heat_to_shed, measured_ambient, measured_heat, measured_rise, measured_size, measurement_scaled,
  oil_film, required_revolutions]
title: {en: Plain journal bearing, ru: Радиальный подшипник скольжения}
family: {en: Plain bearings and guides, ru: Опоры и направляющие скольжения}
summary:
  en: Pressure, pv, friction, temperature and wear life of a turning or swinging journal in a dry or boundary-lubricated bearing.
  ru: Давление, произведение pv, трение, температура и ресурс вращающейся или качающейся цапфы при сухом или граничном трении.
material_kinds: [bearing]

include:
  - {block: wrapped-cylinder, with: {p_in_force: p_lim}}
  - {block: swinging, with: {v_r: v}}
  - {block: resting-pressure, last: true, with: {v_r: v, p_r: p_allow}}
  - {block: steady-heat, last: true, with: {d_h: d, l_h: l, N_h: N_q}}
  - {block: bedding-in, last: true, with: {Q_w: Q}}
  - {block: wear-life, last: true, with: {pv_w: pv_w, v_r: v, w_most: d / 4}}
  - {block: wear-cycles, last: true}
  - {block: persson, last: true, prefix: bush_, subscript: b, with: {E_b: E_2, nu_b: nu_2}, qualifier: {en: bush, ru: втулка}}
  - {block: persson, last: true, prefix: housing_, subscript: h, method: refined, with: {E_b: E_3, nu_b: nu_3},
     qualifier: {en: housing, ru: корпус}}
  - {block: pin-contact, last: true, with: {Q_w: Q}}

inputs:
  radial_load:
    {symbol: Q, kind: force, at_least: 0 N, label: {en: Radial load, ru: Радиальная нагрузка},
     synonyms: [force, load, reaction, weight, F, P, W, R, сила, вес, усилие, нагрузка, реакция, Fr, радиальная сила],
     usual: [= 4 kPa * d * l, = 1000 MPa * d * l]}
  speed:
    {symbol: omega, kind: rotational_speed, optional: true, at_least: 0 rpm, label: {en: Rotational speed, ru: Частота вращения},
     synonyms: [rpm, revs, revolutions, rotation, angular velocity, n, обороты, число оборотов, частота, скорость вращения, угловая скорость],
     usual: [1e-5 rpm, [100000 rpm, "= 150 [m/s] / R"]]}
  allowable_pv:
    {symbol: pv_allow, kind: pv, optional: true, above: 0 MPa*m/s, example: 10 MPa*m/s,
     label: {en: Allowable pv, ru: Допускаемое значение pv},
     synonyms: [pv limit, max pv, permissible pv, предельное pv, допустимое pv], usual: [0.001 MPa*m/s, 500 MPa*m/s]}
  allowable_speed:
    {symbol: v_allow, kind: speed, optional: true, above: 0 m/s, example: 3 m/s,
     label: {en: Allowable sliding speed, ru: Допускаемая скорость скольжения}, usual: [0.005 m/s, 150 m/s],
     synonyms: [speed limit, permissible speed, допустимая скорость, предельная скорость]}
  max_friction_torque:
    {symbol: M_allow, kind: torque, optional: true, above: 0 N*m, example: 25 N*m,
     label: {en: Allowable friction torque, ru: Допускаемый момент трения}, usual: [0 N*m, = 50 MPa * d^2 * l]}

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
  heat_source:
    symbol: N_q
    kind: power
    aside: true
    when: given(operating_temperature)
    label: {en: Source of heat, ru: Источник тепла}
    source: {note: {en: the friction power is proportional to it, ru: мощность трения ему пропорциональна}}
    variants:
      - {when: given(f) or given(f_prime), formula: N}
      - {formula: Q * v}

checks:
  pv: {that: pv <= pv_allow, label: {en: Pressure times speed, ru: Произведение давления на скорость}}
  speed: {that: v_p <= v_allow, level: optional, label: {en: Sliding speed, ru: Скорость скольжения}}
  friction_torque: {that: M <= M_allow, level: optional, label: {en: Friction torque, ru: Момент трения}}

warnings:
  edge_loading:
    when: l > 2 * d
    text:
      en: The bush is longer than two diameters. A bent or tilted shaft will load its edges far above the mean pressure.
      ru: Втулка длиннее двух диаметров. При изгибе или перекосе вала давление на её кромках намного превысит среднее.
  oil_film:
    when: given(omega) and v > 2 [m/s]
    text:
      en: At this speed a journal that is fed with oil may run on a film, which this rule does not count on. If it is, check it by oil-film-bearing.
      ru: При такой скорости цапфа с подачей масла может работать на масляном слое, который здесь не учитывается. В этом случае проверьте её по правилу oil-film-bearing.
  warm_and_loaded:
    when: (T > T_allow - 20 K or T_0 > T_allow - 20 K) and p > 0.5 * p_allow
    text:
      en: The temperature is near or above its limit. Some materials, plastics above all, then carry less than their tabulated pressure.
      ru: Температура близка к предельной или выше неё. Некоторые материалы, прежде всего пластмассы, выдерживают тогда давление ниже табличного.

not_checked:
  seizure: {en: "seizure if heat or swelling closes the clearance", ru: заклинивание при выборке зазора от нагрева или набухания}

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
  - title: {en: Effect of the wrap angle, ru: Влияние угла обхвата}
    vary: wrap_angle
    from: min(30 deg, beta)
    to: 180 deg
    show:
      - {value: mean_pressure, limit: p_lim}
      - {value: mean_pressure, difference: true}
      - {value: friction_work}
      - {value: load_balance}

starter:
  material: cast-bronze
  inputs:
    radial_load: 5 kN
    diameter: 50 mm
    length: 60 mm
    speed: 20 rpm
    friction_coefficient: 0.1
    heat_transfer_coefficient: 15 W/(m^2*K)
    cooling_area: 0.06 m^2

examples:
  - name: {en: A new journal at 180°, ru: Новая цапфа при 180°}
    source: &source Dovbnia et al. Уточнения величин приведенных коэффициентов трения…
    inputs: &paper {radial_load: 5 kN, diameter: 50 mm, length: 60 mm, speed: 100 rpm, friction_coefficient: 0.1}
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
  - name: {en: Wear life of a bushing, ru: Ресурс втулки}
    source: Shigley's Mechanical Engineering Design, example 12-7
    inputs: {radial_load: 700 lbf, diameter: 1 in, length: 1 in, speed: 126.05 rpm, allowable_wear: 0.005 in, motion_factor: 1.3,
             wear_factor: 0.6e-10 in^3*min/(lbf*ft*h)}
    expect: {classical.wear_life: 2180 h}
    tolerance: 0.3 %
