id: deep-groove-bearing
version: 1.2.0
later_names: [allowable_axial_load, bearing_series, catalogue_speed, highest_speed, least_rating_factor, limiting_speed,
  oil_temperature, open_speed, other_maker, seat_diameter, required_revolutions, seal_speed_unknown, series_unknown,
  service_factor_at_rest, speed_above_catalogue, speed_needs_oil, speed_under_load, unknown_suffix]
title: {en: Deep-groove ball bearing, ru: Шариковый радиальный однорядный подшипник}
family: {en: Rolling bearings, ru: Подшипники качения}
summary:
  en: Static safety, fatigue life and limiting speed of a bought bearing under radial and axial load, by its designation, ratings or geometry.
  ru: Статическая прочность, ресурс и предельная частота покупного подшипника при радиальной и осевой нагрузке по обозначению, грузоподъёмности или геометрии.

include:
  - block: bearing-ratings
  - {block: ring-load, prefix: inner_, subscript: i, qualifier: {en: inner ring, ru: внутреннее кольцо}, with: {f_n: f_i, along: 1 / (1 - gamma)}}
  - {block: ring-load, prefix: outer_, subscript: o, qualifier: {en: outer ring, ru: наружное кольцо}, with: {f_n: f_o, along: 1 / (1 + gamma)}}
  - {block: bearing-life, last: true, with: {n_top: n_max, speed_allowed: 'given(n_lim) or not has(designation, "sealed") or has(designation, "sealed_limiting_speed") or n <= n_open'}}
  - {block: bearing-service, last: true}
  - {block: ring-rotation, last: true}
  - {block: life-factor, last: true}
  - {block: catalogue-speed, last: true}
  - {block: axial-limit, last: true}

tables:
  axial_factors:
    label: {en: Factors of the axial load, ru: Коэффициенты осевой нагрузки}
    source: {ref: dynamic, note: {en: table 3, ru: табл. 3}}
    keys: [xi]
    columns: [e, Y]
    below: hold
    rows:
      - [0.172, 0.19, 2.30]
      - [0.345, 0.22, 1.99]
      - [0.689, 0.26, 1.71]
      - [1.03, 0.28, 1.55]
      - [1.38, 0.30, 1.45]
      - [2.07, 0.34, 1.31]
      - [3.45, 0.38, 1.15]
      - [5.17, 0.42, 1.04]
      - [6.89, 0.44, 1.00]

inputs:
  radial_load:
    {symbol: F_r, kind: force, at_least: 0 N, label: {en: Radial load, ru: Радиальная нагрузка},
     synonyms: [force, load, reaction, Fr, сила, усилие, нагрузка, реакция, радиальная сила, Rr],
     usual: [= C_0 / 5000, = 5 * C_0]}
  axial_load:
    {symbol: F_a, kind: force, default: 0 N, at_least: 0 N, label: {en: Axial load, ru: Осевая нагрузка},
     synonyms: [thrust, Fa, осевая сила, осевое усилие, axial force, Ra], usual: [= C_0 / 10000, = 5 * C_0]}
  required_static_safety:
    {symbol: s_min, kind: number, default: 1, above: 0, usual: [1, 10], group: service,
     label: {en: "Required static safety: 1.5 under shocks, 2 for quiet running", ru: "Требуемый статический запас: 1,5 при ударах, 2 для тихого хода"},
     synonyms: [static safety, static safety factor, s0, fs, статический запас]}

methods:
  classical:
    title: {en: basic life, ru: базовый ресурс}
  refined:
    title: {en: life modified for lubrication and cleanliness, ru: ресурс с учётом смазки и чистоты}
    applies:
      that: given(nu) or given(nu_40)
      else:
        en: It needs the oil's viscosity and cleanliness, and may then give from 0.1 to 50 times the basic life.
        ru: Для него нужны вязкость и чистота масла; ресурс может составить от 0,1 до 50 базовых.

steps:
  static_equivalent_load:
    {symbol: P_0, kind: force, formula: "max(F_r, 0.6 * F_r + 0.5 * F_a)", source: static,
     label: {en: Equivalent static load, ru: Эквивалентная статическая нагрузка}}
  relative_axial_load:
    {symbol: xi, kind: number, when: F_a > 0 and n > 0, formula: f_0 * F_a / C_0, source: dynamic,
     label: {en: Relative axial load, ru: Относительная осевая нагрузка}}
  axial_threshold:
    {symbol: e, kind: number, formula: axial_factors.e(xi), source: dynamic,
     label: {en: Ratio of loads beyond which the axial one counts, ru: Коэффициент осевого нагружения}}
  axial_factor:
    {symbol: Y, kind: number, formula: axial_factors.Y(xi), source: dynamic,
     label: {en: Factor of the axial load, ru: Коэффициент осевой нагрузки}}
  equivalent_load:
    symbol: P
    kind: force
    compare: true
    label: {en: Equivalent dynamic load, ru: Эквивалентная динамическая нагрузка}
    source: dynamic
    variants:
      - {when: F_a == 0, formula: k_s * F_V}
      - {when: n == 0, absent: {en: The bearing is at rest., ru: Подшипник не вращается.}}
      # Y falls as the load grows, so its last value errs on the safe side. With no Y, the case can fail but not pass.
      - when: xi > 6.89
        formula: k_s * max(F_V, 0.56 * F_V + F_a)
        source: {note: {en: "an upper bound, with the table's last Y", ru: оценка сверху при последнем Y таблицы}}
      - {when: F_a <= e * F_V, formula: k_s * F_V}
      - {formula: k_s * (0.56 * F_V + Y * F_a)}

warnings:
  least_rating_factor:
    when: F_a > 0 and n > 0 and not (given(f_0) or given(z) or has(designation, "static_rating_factor"))
    text:
      en: f₀ is not known, so the least in its table, 9.4, is taken, which gives the shortest life. Give static_rating_factor to use the maker's.
      ru: f₀ неизвестен, поэтому принят наименьший табличный, 9,4, при котором ресурс меньше всего. Чтобы учесть данные изготовителя, задайте static_rating_factor.
  light_load:
    when: n > 0 and P < 0.01 * C
    text:
      en: The load is below 1 % of the dynamic rating, so the balls may skid in place of rolling.
      ru: Нагрузка меньше 1 % динамической грузоподъёмности, и шарики могут проскальзывать.

assumptions:
  - en: The bearing has one row, a normal clearance and rings of good hardened steel, and turns steadily. Oscillation, wear and corrosion are outside the method.
    ru: Подшипник однорядный, с нормальным зазором, из качественной закалённой стали, и вращается равномерно. Качание, износ и коррозия методом не охвачены.
  - en: Ratings of one designation differ between makers, and the life with them by a factor of two. Contact seals lower the limiting speed; no suffix changes the ratings here.
    ru: Грузоподъёмность одного типоразмера у разных изготовителей различна, а ресурс — до двух раз. Контактные уплотнения снижают предельную частоту; грузоподъёмность от суффикса здесь не зависит.

sketch:
  caption: {en: "Schematic section, not to scale", ru: Схематический разрез без соблюдения масштаба}
  let:
    u: 10 mm
  shapes:
    - {draw: rectangle, at: [-u, 2 * u, u, 2.6 * u], style: hatched}
    - {draw: rectangle, at: [-u, 3.4 * u, u, 4 * u], style: hatched}
    - {draw: rectangle, at: [-u, -2 * u, u, -2.6 * u], style: hatched}
    - {draw: rectangle, at: [-u, -3.4 * u, u, -4 * u], style: hatched}
    - {draw: circle, at: [0, 3 * u, 0.6 * u]}
    - {draw: circle, at: [0, -3 * u, 0.6 * u]}
    - {draw: line, at: [u, -4 * u, u, 4 * u], mirror: true}
    - {draw: line, at: [-1.3 * u, 0, 1.3 * u, 0], style: axis}
    - {draw: arrow, at: [0, 4 * u, -90 deg], label: radial_load}
    - {draw: arrow, at: [0, -5.3 * u, 0 deg], label: axial_load, when: F_a > 0}
    - {draw: dimension, at: [u, -2 * u, u, 2 * u], offset: -7, label: bore}
    - {draw: dimension, at: [u, -4 * u, u, 4 * u], offset: -14, label: outside_diameter}
    - {draw: dimension, at: [u, -3 * u, u, 3 * u], offset: -7, label: pitch_diameter, when: given(D_pw) and not given(designation)}

charts:
  - title: {en: Effect of the radial load, ru: Влияние радиальной нагрузки}
    when: F_r >= F_a
    vary: radial_load
    from: 0.6 * F_r
    to: 1.6 * F_r
    show: &against_load
      - {value: rating_life, limit: L_min}
      - {value: static_safety, limit: s_min}
  - title: {en: Effect of the axial load, ru: Влияние осевой нагрузки}
    when: F_r < F_a
    vary: axial_load
    from: 0.6 * F_a
    to: 1.6 * F_a
    show: *against_load

starter:
  inputs: {designation: "6208", radial_load: 2500 N, axial_load: 1 kN, speed: 900 rpm, required_life: 10000 h}

examples:
  - name: {en: A radial load, ru: Радиальная нагрузка}
    source: JTEKT, catalogue BS004RU-0CR, example 1
    inputs: &jtekt {radial_load: 3500 N, speed: 800 rpm, dynamic_load_rating: 50.9 kN, static_load_rating: 24 kN, static_rating_factor: 13.2}
    expect: {classical.rating_life: 64100 h}
    tolerance: 0.2 %
  - name: {en: A combined load, ru: Комбинированная нагрузка}
    source: JTEKT, catalogue BS004RU-0CR, example 2
    inputs: {<<: *jtekt, axial_load: 1000 N}
    expect: {classical.equivalent_load: 3780 N, classical.rating_life: 50900 h}
    tolerance: 0.5 %
  - name: {en: The modified life, ru: Модифицированный ресурс}
    source: JTEKT, catalogue BS004RU-0CR, example 3
    inputs: {<<: *jtekt, axial_load: 1000 N, operating_viscosity: 20 mm^2/s, reliability: 96 %, pitch_diameter: 65 mm,
             contamination_factor: 0.5, fatigue_load_limit: 1850 N}
    expect: {refined.viscosity_ratio: 0.92, refined.life_factor: 7.7, refined.rating_life: 216000 h}
    tolerance: 1.5 %
  - name: {en: A 6208 by its designation, ru: Подшипник 6208 по обозначению}
    source: NSK, general catalogue, example 3
    inputs: {designation: "6208", radial_load: 2500 N, axial_load: 1 kN, speed: 900 rpm}
    expect: {classical.rating_life: 15800 h}
    tolerance: 0.5 %
  - name: {en: Ratings of a 6205 from its geometry, ru: Грузоподъёмность 6205 по его геометрии}
    source: NSK, general catalogue, bearing 6205
    inputs: {radial_load: 1 kN, speed: 800 rpm, ball_count: 9, ball_diameter: 7.94 mm, pitch_diameter: 39.04 mm}
    expect: {classical.dynamic_load_rating: 14000 N, classical.static_load_rating: 7850 N}
    tolerance: 0.6 %
