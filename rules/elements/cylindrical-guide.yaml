id: cylindrical-guide
version: 1.3.0
later_names: [required_revolutions]
title: {en: Slider in a cylindrical guide, ru: Ползун в цилиндрическом желобе}
family: {en: Plain bearings and guides, ru: Опоры и направляющие скольжения}
summary:
  en: Pressure, pv, driving force, jamming and wear life of a cylindrical slider in its guide.
  ru: Давление, произведение pv, движущая сила, заклинивание и ресурс цилиндрического ползуна в желобе.
material_kinds: [bearing]

include:
  - {block: wrapped-cylinder, with: {p_in_force: p_lim}}
  - {block: resting-pressure, last: true, with: {v_r: v, p_r: p_allow}}
  - {block: offset-drive, last: true}
  - {block: bedding-in, last: true, with: {Q_w: Q_e}}
  - {block: wear-life, last: true, with: {pv_w: pv_w, v_r: v, w_most: d / 4}}
  - {block: wear-cycles, last: true, with: {countable: given(nu_s), turning: 0 rpm}}
  - {block: persson, last: true, prefix: bush_, subscript: b, with: {E_b: E_2, nu_b: nu_2}, qualifier: {en: bush, ru: втулка}}
  - {block: persson, last: true, prefix: housing_, subscript: h, method: refined, with: {E_b: E_3, nu_b: nu_3},
     qualifier: {en: housing, ru: корпус}}
  - {block: pin-contact, last: true, with: {Q_w: Q_e}}

groups:
  motion: {en: Motion, ru: Движение}

inputs:
  load:
    {symbol: Q, kind: force, at_least: 0 N, label: {en: Load across the guide, ru: Поперечная нагрузка},
     synonyms: [force, reaction, weight, side load, F, P, W, сила, усилие, реакция, вес],
     usual: [= 4 kPa * d * l, = 1000 MPa * d * l]}
  available_force:
    {symbol: F_allow, kind: force, optional: true, above: 0 N, example: 1 kN,
     label: {en: Force that the drive can give, ru: Располагаемая сила привода},
     synonyms: [drive force, тяговое усилие, усилие привода], usual: [0 N, = 300 MPa * d * l]}
  ambient_temperature:
    {symbol: T_0, kind: temperature, optional: true, example: 20 degC,
     label: {en: Ambient temperature, ru: Температура окружающей среды},
     synonyms: [temperature, ambient, air temperature, температура, температура воздуха, температура среды],
     usual: [-80 degC, 400 degC]}
  allowable_temperature:
    {symbol: T_allow, kind: temperature, optional: true, example: 80 degC, safe_end: min,
     label: {en: Allowable temperature, ru: Допускаемая температура}, usual: [30 degC, 1000 degC],
     synonyms: [temperature limit, permissible temperature, допустимая температура, предельная температура]}
  sliding_speed:
    {symbol: v, kind: speed, optional: true, at_least: 0 m/s, group: motion, example: 0.2 m/s,
     label: {en: Sliding speed, ru: Скорость скольжения}, synonyms: [speed, velocity, скорость], usual: [1e-7 m/s, 50 m/s]}
  stroke:
    symbol: l_s
    kind: length
    optional: true
    above: 0 mm
    group: motion
    example: 200 mm
    usual: [0.01 mm, [30 m, = 1000 * l]]
    synonyms: [travel, длина хода]
    label: {en: Stroke, ru: Ход}
    only: &no_speed
      that: not given(v)
      else:
        en: The motion is given twice. Keep sliding_speed, or stroke with stroke_frequency.
        ru: Движение задано дважды. Оставьте sliding_speed либо stroke и stroke_frequency.
  stroke_frequency:
    {symbol: nu_s, kind: frequency, optional: true, at_least: 0 Hz, group: motion, example: 0.5 Hz, only: *no_speed,
     label: {en: "Frequency of strokes, there and back", ru: Частота двойных ходов}, synonyms: [frequency, частота],
     usual: [1e-6 Hz, 300 Hz]}
  allowable_pv:
    symbol: pv_allow
    kind: pv
    optional: true
    above: 0 MPa*m/s
    group: motion
    example: 1 MPa*m/s
    usual: [0.001 MPa*m/s, 500 MPa*m/s]
    label: {en: Allowable pv, ru: Допускаемое значение pv}
    only: &moving
      that: given(v) or given(l_s) or given(nu_s)
      else:
        en: This would be ignored without sliding_speed, or stroke with stroke_frequency. Add the motion, or remove it.
        ru: Без sliding_speed либо stroke и stroke_frequency величина не будет учтена. Задайте движение или удалите её.
  allowable_speed:
    {symbol: v_allow, kind: speed, optional: true, above: 0 m/s, group: motion, example: 3 m/s, only: *moving,
     label: {en: Allowable sliding speed, ru: Допускаемая скорость скольжения}, usual: [0.005 m/s, 150 m/s],
     synonyms: [speed limit, permissible speed, допустимая скорость, предельная скорость]}

methods:
  classical:
    title: {en: uniform or cosine pressure, ru: равномерное или косинусоидальное давление}
  refined:
    title: {en: "the pressure law (9) of [1]", ru: "закон давления (9) из работы [1]"}

steps:
  driving_force:
    symbol: F
    kind: force
    compare: true
    label: {en: Driving force, ru: Движущая сила}
    variants:
      - {when: given(e) and xi > 1, formula: f_prime * Q * ((1 + xi^2) / (2 * xi)), source: {note: {en: equilibrium, ru: из равновесия}}}
      - {formula: f_prime * Q, source: {ref: journals, eq: 16}}
  sliding_speed:
    symbol: v
    kind: speed
    when: given(l_s) or given(nu_s)
    label: {en: Mean sliding speed, ru: Средняя скорость скольжения}
    formula: 2 * l_s * nu_s
    source: {note: {en: two strokes in each cycle, ru: два хода за цикл}}
  peak_speed:
    symbol: v_p
    kind: speed
    aside: true
    label: {en: Peak sliding speed, ru: Наибольшая скорость скольжения}
    source: {note: {en: sinusoidal motion, ru: синусоидальное движение}}
    variants:
      - {when: given(l_s), formula: pi / 2 * v}
      - {formula: v}
  pv:
    symbol: pv
    kind: pv
    compare: true
    label: &pv {en: Pressure times speed, ru: Произведение давления на скорость}
    formula: p * v
    source: {note: {en: by definition, ru: по определению}}

checks:
  driving_force: {that: F <= F_allow, level: optional, label: {en: Driving force, ru: Движущая сила}}
  pv: {that: pv <= pv_allow, when: &in_motion given(v) or given(l_s), level: optional, label: *pv}
  speed: {that: v_p <= v_allow, when: *in_motion, level: optional, label: {en: Sliding speed, ru: Скорость скольжения}}
  temperature:
    that: T_0 < T_allow
    when: given(T_0)
    level: optional
    label: {en: Ambient temperature, ru: Температура окружающей среды}

warnings:
  warm_and_loaded:
    when: T_0 > T_allow - 20 K and p > 0.5 * p_allow
    text:
      en: The temperature is near or above its limit. Some materials, plastics above all, then carry less than their tabulated pressure.
      ru: Температура близка к предельной или выше неё. Некоторые материалы, прежде всего пластмассы, выдерживают тогда давление ниже табличного.

not_checked:
  pv: {en: pressure times speed, ru: произведение давления на скорость}
  heating: {en: heating by friction, ru: нагрев от трения}

assumptions:
  - en: The slider moves steadily.
    ru: Ползун движется равномерно.

sketch:
  let:
    side: 2.1 * R
  shapes:
    - {draw: sector, at: [0, 0, R, 1.3 * R, -90 deg - beta / 2, -90 deg + beta / 2], style: hatched}
    - {draw: circle, at: [0, 0, R]}
    - {draw: angle, at: [0, 0, 1.5 * R, -90 deg - beta / 2, -90 deg + beta / 2], label: wrap_angle}
    - {draw: line, at: [0, -1.4 * R, 0, R], style: axis}
    - {draw: arrow, at: [0, R, -90 deg], label: load}
    - {draw: rectangle, at: [side - 0.4 * R, -1.3 * R, side + l + 0.4 * R, -R], style: hatched}
    - {draw: rectangle, at: [side, -R, side + l, R]}
    - {draw: line, at: [side - 0.4 * R, 0, side + l + 0.4 * R, 0], style: axis}
    - {draw: dimension, at: [side, -1.3 * R, side + l, -1.3 * R], offset: -7, label: length}
    - {draw: dimension, at: [side + l, -R, side + l, R], offset: -8, label: diameter}

charts:
  - title: {en: Pressure and force against the wrap angle, ru: Давление и сила в зависимости от угла обхвата}
    vary: wrap_angle
    from: min(30 deg, beta)
    to: 180 deg
    show:
      - {value: mean_pressure, limit: p_lim}
      - {value: mean_pressure, difference: true}
      - {value: driving_force, limit: F_allow}
      - {value: load_balance}

starter:
  material: cast-bronze
  inputs: &paper {load: 5 kN, diameter: 50 mm, length: 60 mm, friction_coefficient: 0.1}

examples:
  - name: {en: "Driving force at 180°, from f′ = 1.57 f and 0.78 f", ru: "Движущая сила при 180°, по f′ = 1,57 f и 0,78 f"}
    source: Dovbnia et al. Уточнения величин приведенных коэффициентов трения…
    inputs: *paper
    expect: {classical.driving_force: 785 N, refined.driving_force: 390 N}
    tolerance: 1 %
