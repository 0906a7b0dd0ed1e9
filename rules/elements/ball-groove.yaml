id: ball-groove
version: 1.2.0
later_names: [binding_case_depth, core_shear, poisson_ratio_defaulted, taken_as_steel]
title: {en: Ball in a straight groove, ru: Шарик в прямом желобе}
family: {en: Wheels and contacts, ru: Колёса и контакт}
summary:
  en: Hertz contact stress, allowable load and rolling resistance of one ball in a straight groove or on a flat.
  ru: Контактное напряжение по Герцу, допускаемая нагрузка и сопротивление качению шарика в прямом желобе или на плоскости.
material_kinds: [contact]

include:
  - block: ball-contact
  - {block: hertz, with: {P_n: P, r_c: r_g, across: c_x, along: c_y}}
  - {block: tabor, with: {b_n: b}, method: refined}
  - {block: subsurface, last: true, with: {p_n: sigma, b_n: b, k_n: k, b_r: b, beta_r: k, t_n: 0.1 * d}}
  - {block: bare-core, last: true, with: {tau_n: tau_max}}

inputs:
  load:
    {symbol: P, kind: force, at_least: 0 N, label: {en: Load on the ball, ru: Нагрузка на шарик},
     synonyms: [force, reaction, weight, F, Q, сила, усилие, реакция, вес], usual: [= 5e-8 * E * d^2, = 0.01 * E * d^2]}
  groove:
    kind: choice
    optional: true
    example: flat
    label: {en: "Groove, in place of its radius", ru: "Желоб, вместо его радиуса"}
    choices:
      flat: {en: flat, ru: плоскость}
  handbook_resistance_coefficient:
    {symbol: w_0, kind: number, default: 0.006, above: 0,
     label: {en: Handbook resistance coefficient, ru: Справочный коэффициент сопротивления}, usual: [0.0002, 0.1]}

requires:
  - that: given(r_g) or given(groove)
    input: groove_radius
    else:
      en: "This input is missing. Give the groove's radius, or `groove: flat`."
      ru: "Величина не задана. Задайте радиус желоба или `groove: flat`."
  - that: not (given(groove) and (given(r_g) or given(h_g)))
    input: groove
    else:
      en: A flat has no groove_radius or groove_depth. Remove one or the other.
      ru: У плоскости нет groove_radius и groove_depth. Удалите одно или другое.

methods:
  classical:
    title: {en: a fixed handbook resistance coefficient, ru: постоянный справочный коэффициент сопротивления}
  refined:
    title: {en: Tabor's resistance from the width of the contact, ru: сопротивление по Табору через ширину контакта}

steps:
  curvature_across:
    symbol: c_x
    kind: per_length
    label: {en: Sum of curvatures across the groove, ru: Сумма кривизн поперёк желоба}
    source: &geometry {note: {en: geometry, ru: из геометрии}}
    variants:
      - {when: groove == "flat", formula: 1/r}
      - {formula: 1/r - 1/r_g}
  curvature_along:
    symbol: c_y
    kind: per_length
    label: {en: Sum of curvatures along the groove, ru: Сумма кривизн вдоль желоба}
    formula: 1/r
    source: *geometry
  allowable_load:
    symbol: P_allow
    kind: force
    compare: true
    label: {en: Allowable load, ru: Допускаемая нагрузка}
    variants:
      - {when: P == 0, absent: &unloaded {en: It is scaled from a load above zero., ru: Величина пересчитывается от ненулевой нагрузки.}}
      - {formula: P * (sigma_allow / sigma)^3}
    source: {ref: balls, eq: 1}
  resistance_coefficient:
    symbol: w
    kind: number
    compare: true
    method: classical
    label: {en: Resistance coefficient, ru: Коэффициент сопротивления движению}
    formula: w_0
    source: {ref: balls, note: {en: the tower-crane figure, ru: значение для башенных кранов}}
  rolling_resistance:
    symbol: W
    kind: force
    unit: N
    compare: true
    label: {en: Rolling resistance, ru: Сопротивление качению}
    formula: w * P
    source: {ref: balls, eq: 4}
  limit_resistance_coefficient:
    symbol: w_lim
    kind: number
    label: {en: Resistance coefficient at the allowable load, ru: Коэффициент сопротивления при допускаемой нагрузке}
    source: {ref: balls, eq: 5}
    variants:
      - {method: classical, formula: w}
      - {method: refined, when: P == 0, absent: *unloaded}
      - {method: refined, formula: w * sigma_allow / sigma}
  limit_rolling_resistance:
    symbol: W_lim
    kind: force
    unit: N
    label: {en: Rolling resistance at the allowable load, ru: Сопротивление качению при допускаемой нагрузке}
    formula: w_lim * P_allow
    source: {ref: balls, eq: 4}

checks:
  contact_size:
    that: a <= r
    every_basis: true
    label: {en: Size of the contact, ru: Размер пятна контакта}
    else:
      en: The ellipse is larger than the ball, so the stress found is too low. Widen the groove.
      ru: Эллипс контакта больше шарика, поэтому найденное напряжение занижено. Увеличьте радиус желоба.
  rolling_resistance:
    {that: W <= W_allow, level: optional, label: {en: Rolling resistance, ru: Сопротивление качению}}
  groove_shoulder:
    {that: h <= h_g, level: optional, label: {en: Contact within the groove, ru: Пятно в пределах желоба}}

remarks:
  - source: balls
    text:
      en: >-
        For d = 38.1 mm at 1820 MPa and r_g/d from 0.510 to 0.525, the paper finds w from 0.00593 to 0.00577.
        The exact solution gives 0.00587 to 0.00581.
      ru: >-
        При d = 38,1 мм, 1820 МПа и r_g/d от 0,510 до 0,525 в статье получено w от 0,00593 до 0,00577.
        Точное решение даёт от 0,00587 до 0,00581.

sketch:
  let:
    half: min(0.85 * r_g, 1.3 * r)
  shapes:
    - {draw: sector, at: [0, r_g, r_g, r_g + 0.4 * r, -90 deg - asin(half / r_g), -90 deg + asin(half / r_g)], style: hatched}
    - {draw: rectangle, at: [-1.3 * r, -0.4 * r, 1.3 * r, 0], style: hatched, when: groove == "flat"}
    - {draw: circle, at: [0, r, r]}
    - {draw: line, at: [0, -0.6 * r, 0, 2 * r], style: axis}
    - {draw: line, at: [-1.15 * r, r, 1.15 * r, r], style: axis}
    - {draw: arrow, at: [0, 2 * r, -90 deg], label: load}
    - {draw: dimension, at: [0, 0, 0, 2 * r], offset: 7, label: ball_diameter}
    - {draw: leader, at: [half, r_g - sqrt(r_g^2 - half^2), 30 deg], label: groove_radius}

charts:
  - title:
      en: Effect of the groove radius
      ru: Влияние радиуса желоба
    vary: groove_radius
    from: min(0.505 * d, r_g)
    to: max(0.535 * d, r_g)
    show:
      - {value: contact_stress, limit: sigma_allow}
      - {value: allowable_load, limit: P}
      - {value: limit_rolling_resistance}
      - {value: limit_resistance_coefficient}
  - title: {en: Stress and resistance against the load, ru: Напряжение и сопротивление в зависимости от нагрузки}
    when: groove == "flat" and P > 0
    vary: load
    from: 0.2 * P
    to: 2 * P
    show:
      - {value: contact_stress, limit: sigma_allow}
      - {value: rolling_resistance, limit: W_allow}

starter:
  material: 15ХФ
  inputs: {load: 10 kN, ball_diameter: 38.1 mm, groove_radius: 19.62 mm}

examples:
  - name: {en: "Resistance at the allowable load, groove 0.510 d", ru: "Сопротивление при допускаемой нагрузке, желоб 0,510 d"}
    source: &paper Зависимость сопротивления качению сферического тела от радиуса цилиндрического и кругового желоба
    material: 15ХФ
    inputs: {load: 16.5 kN, ball_diameter: 38.1 mm, groove_radius: 19.431 mm}
    expect: {refined.resistance_coefficient: 0.00593, refined.limit_resistance_coefficient: 0.00593}
    tolerance: 1.5 %
    verdict: pass
  - name: {en: "Resistance at the allowable load, groove 0.525 d", ru: "Сопротивление при допускаемой нагрузке, желоб 0,525 d"}
    source: *paper
    material: 15ХФ
    inputs: {load: 9 kN, ball_diameter: 38.1 mm, groove_radius: 20.0025 mm}
    expect: {refined.limit_resistance_coefficient: 0.00577}
    tolerance: 1.5 %
  - name: {en: A ball on a flat, ru: Шарик на плоскости}
    source: Hamrock. Fundamentals of Fluid Film Lubrication, NASA RP-1255, table 19-4
    inputs: {load: 222.4111 N, ball_diameter: 12.7 mm, groove: flat, elastic_modulus: 199.927 GPa}
    expect: {refined.contact_stress: 2340 MPa, refined.semi_minor: 0.213 mm}
    tolerance: 0.3 %
    checks: {contact_stress: not-checked}
