id: cylindrical-guide
version: 1.1.0
title: {en: Slider in a cylindrical guide, ru: Ползун в цилиндрическом желобе}
summary:
  en: Pressure under a cylindrical slider, and the force that moves it along its guide.
  ru: Давление под цилиндрическим ползуном и сила, нужная для его движения вдоль желоба.
material_kinds: [bearing]

include:
  - block: wrapped-cylinder

inputs:
  load:
    {symbol: Q, kind: force, above: 0 N, label: {en: Load across the guide, ru: Поперечная нагрузка},
     synonyms: [force, reaction, weight, side load, F, P, W, сила, усилие, реакция, вес]}
  available_force:
    {symbol: F_allow, kind: force, optional: true, above: 0 N, example: 1 kN,
     label: {en: Force that the drive can give, ru: Располагаемая сила привода},
     synonyms: [drive force, тяговое усилие, усилие привода]}
  ambient_temperature:
    {symbol: T_0, kind: temperature, optional: true, example: 20 degC,
     label: {en: Ambient temperature, ru: Температура окружающей среды},
     synonyms: [temperature, ambient, air temperature, температура, температура воздуха, температура среды]}
  allowable_temperature:
    {symbol: T_allow, kind: temperature, optional: true, example: 80 degC, safe_end: min,
     label: {en: Allowable temperature, ru: Допускаемая температура}}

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
    formula: f_prime * Q
    source: {ref: journals, eq: 16}

checks:
  driving_force: {that: F <= F_allow, level: optional, label: {en: Driving force, ru: Движущая сила}}
  temperature:
    that: T_0 < T_allow
    when: given(T_0)
    level: optional
    label: {en: Ambient temperature, ru: Температура окружающей среды}

warnings:
  warm_and_loaded:
    when: T_0 > T_allow - 20 K and p > 0.5 * p_allow
    text:
      en: The material is close to its temperature limit, where a plastic carries less than its tabulated pressure.
      ru: Материал работает вблизи предельной температуры, где пластмасса выдерживает давление ниже табличного.

not_checked:
  wear_life: {en: wear life, ru: ресурс по износу}
  pv: {en: pressure times speed, ru: произведение давления на скорость}
  jamming: {en: jamming under an offset drive, ru: заклинивание при внецентренном приводе}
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
      - {value: mean_pressure, limit: p_allow}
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
