id: ball-bearing
version: 1.2.0
later_names: [inner_binding_case_depth, inner_core_shear, outer_axis_ratio_along, outer_binding_case_depth, outer_core_shear,
  poisson_ratio_defaulted, taken_as_steel]
title: {en: Radial ball bearing, ru: Радиальный шариковый подшипник}
family: {en: Rolling bearings, ru: Подшипники качения}
summary:
  en: Contact stress on both rings under the most loaded ball, the number of balls, and rolling resistance.
  ru: Контактные напряжения на обоих кольцах под наиболее нагруженным шариком, число шариков и сопротивление качению.
material_kinds: [contact]

include:
  - block: ball-contact
  - {block: hertz, prefix: inner_, subscript: i, qualifier: &inner {en: inner ring, ru: внутреннее кольцо},
     with: {P_n: P, r_c: r_g, across: c_x_i, along: c_y_i}}
  - {block: hertz, prefix: outer_, subscript: o, qualifier: &outer {en: outer ring, ru: наружное кольцо},
     with: {P_n: P, r_c: r_g_o, across: c_x_o, along: c_y_o}}
  - {block: tabor, prefix: inner_, subscript: i, qualifier: *inner, with: {b_n: b_w_i}}
  - {block: tabor, prefix: outer_, subscript: o, qualifier: *outer, with: {b_n: b_w_o}}
  - {block: ring-clearance, last: true}
  - {block: subsurface, last: true, prefix: inner_, subscript: i, qualifier: *inner,
     with: {p_n: sigma_i, b_n: b_i, k_n: k_i, b_r: b_i, beta_r: k_i, t_n: 0.1 * d}}
  - {block: subsurface, last: true, prefix: outer_, subscript: o, qualifier: *outer,
     with: {p_n: sigma_o, b_n: b_o, k_n: k_o, b_r: b_r_o, beta_r: k_along_o, t_n: 0.1 * d}}
  - {block: bare-core, last: true, prefix: inner_, qualifier: *inner, with: {tau_n: tau_max_i}}
  - {block: bare-core, last: true, prefix: outer_, qualifier: *outer, with: {tau_n: tau_max_o}}

inputs:
  radial_load:
    {symbol: F, kind: force, at_least: 0 N, label: {en: Radial load, ru: Радиальная нагрузка},
     synonyms: [force, load, reaction, Fr, Q, сила, усилие, нагрузка, реакция, радиальная сила],
     usual: [= 1e-8 * z * E * d^2, = 0.01 * z * E * d^2]}
  ball_count:
    {symbol: z, kind: count, at_least: 1, at_most: 1000, label: {en: Number of balls, ru: Число шариков},
     synonyms: [balls, шарики, количество шариков, число тел качения], usual: [3, 500]}
  inner_raceway_radius:
    {symbol: r_i, kind: length, optional: true, above: 0 mm,
     label: &raceway {en: Inner raceway radius at the groove's bottom, ru: Радиус внутренней беговой дорожки по дну желоба},
     usual: [= d / 4, = 200 * d]}
  pitch_diameter:
    symbol: D_pw
    kind: length
    optional: true
    above: 0 mm
    example: 238.1 mm
    usual: [= 1.5 * d, = 400 * d]
    synonyms: [PCD, pitch circle, диаметр по центрам шариков]
    label: {en: "Pitch diameter, in place of the raceway's radius", ru: "Диаметр окружности центров шариков, вместо радиуса дорожки"}
    only:
      that: not given(r_i)
      else: {en: This stands in place of inner_raceway_radius. Keep one of them., ru: Он задаётся вместо inner_raceway_radius. Оставьте что-то одно.}
  outer_groove_radius:
    {symbol: r_g_o, kind: length, same_as: groove_radius, above: 0 mm, example: 19.8 mm,
     label: {en: Groove radius of the outer ring, ru: Радиус желоба наружного кольца}, usual: [= d / 2, = 50 * d]}
  load_factor:
    {symbol: k_S, kind: number, default: 5, above: 0, label: {en: Stribeck's load factor, ru: Коэффициент Штрибека},
     usual: [1, 20],
     synonyms: [Stribeck factor]}

requires:
  - that: given(r_g)
    input: groove_radius
    else: {en: This input is missing. Give the radius of the groove., ru: Величина не задана. Задайте радиус желоба.}
  - that: given(r_i) or given(D_pw)
    input: inner_raceway_radius
    else: {en: This input is missing. Give it or pitch_diameter., ru: Величина не задана. Задайте её или pitch_diameter.}
  - that: D_pw > d
    input: pitch_diameter
    else: {en: The pitch diameter must be larger than the ball., ru: Диаметр окружности центров должен быть больше диаметра шарика.}
  - that: not given(r_g_o) or r_g_o > d / 2
    else:
      en: The outer groove's radius must be larger than the ball's radius.
      ru: Радиус желоба наружного кольца должен быть больше радиуса шарика.

methods:
  classical:
    title: {en: resistance summed ball by ball, ru: сопротивление суммируется по шарикам}
  refined:
    title: {en: resistance with the whole load on one ball, ru: сопротивление при всей нагрузке на одном шарике}

steps:
  inner_raceway_radius:
    {symbol: r_i, kind: length, aside: true, when: given(D_pw), label: *raceway, formula: (D_pw - d) / 2, source: {note: {en: geometry, ru: из геометрии}}}
  ball_load:
    symbol: P
    kind: force
    label: {en: Load on the most loaded ball, ru: Нагрузка на наиболее нагруженный шарик}
    variants:
      - {method: refined, when: given(P_d) and F > 0, formula: y * F, source: {note: {en: equilibrium, ru: из равновесия}}}
      - {formula: k_S * F / z, source: {note: {en: Stribeck, ru: по Штрибеку}}}
  effective_load_factor:
    symbol: k_P
    kind: number
    compare: true
    when: given(P_d)
    label: {en: Load on the most loaded ball over the mean, ru: Отношение наибольшей нагрузки на шарик к средней}
    variants:
      - {when: F == 0, absent: {en: There is no load., ru: Нагрузки нет.}}
      - {formula: z * P / F}
    source: {note: {en: by definition, ru: по определению}}
  inner_curvature_across:
    symbol: c_x_i
    kind: per_length
    label: {en: "Sum of curvatures across the groove, inner ring", ru: "Сумма кривизн поперёк желоба, внутреннее кольцо"}
    formula: 1/r - 1/r_g
    source: &geometry {note: {en: geometry, ru: из геометрии}}
  inner_curvature_along:
    symbol: c_y_i
    kind: per_length
    label: {en: "Sum of curvatures along the groove, inner ring", ru: "Сумма кривизн вдоль желоба, внутреннее кольцо"}
    formula: 1/r + 1/r_i
    source: *geometry
  outer_curvature_across:
    symbol: c_x_o
    kind: per_length
    label: {en: "Sum of curvatures across the groove, outer ring", ru: "Сумма кривизн поперёк желоба, наружное кольцо"}
    formula: 1/r - 1/r_g_o
    source: *geometry
  outer_curvature_along:
    symbol: c_y_o
    kind: per_length
    label: {en: "Sum of curvatures along the groove, outer ring", ru: "Сумма кривизн вдоль желоба, наружное кольцо"}
    formula: 1/r - 1/(r_i + d)
    source: *geometry
  inner_allowable_ball_load:
    symbol: P_i_allow
    kind: force
    label: {en: "Allowable ball load, inner ring", ru: "Допускаемая нагрузка на шарик, внутреннее кольцо"}
    variants:
      - {when: P == 0, absent: &unloaded {en: It is scaled from a load above zero., ru: Величина пересчитывается от ненулевой нагрузки.}}
      - {formula: P * (sigma_allow / sigma_i)^3}
    source: {ref: balls, eq: 6}
  outer_allowable_ball_load:
    symbol: P_o_allow
    kind: force
    label: {en: "Allowable ball load, outer ring", ru: "Допускаемая нагрузка на шарик, наружное кольцо"}
    variants:
      - {when: P == 0, absent: *unloaded}
      - {formula: P * (sigma_allow / sigma_o)^3}
    source: {ref: balls, eq: 8}
  largest_semi_major:
    symbol: a_max
    kind: length
    label: {en: Larger of the major semi-axes, ru: Наибольшая полуось пятна контакта}
    formula: max(a_i, a_o)
    source: *geometry
  largest_contact_height:
    symbol: h_max
    kind: length
    label: {en: Larger of the contact heights, ru: Наибольшая высота пятна контакта}
    formula: max(h_i, h_o)
    source: *geometry
  most_balls:
    symbol: z_max
    kind: number
    label: {en: Number of balls that fill the ring, ru: "Число шариков, заполняющих кольцо"}
    formula: pi / asin(r / (r_i + r))
    source: *geometry
  load_sum:
    symbol: S_P
    kind: number
    method: classical
    label: {en: Sum that balances the radial load, ru: Сумма из условия равновесия}
    formula: loaded_cosine_sum(z, 2.5)
    solves: [S_P == sum(cos(psi_j)^2.5), psi_j == 2 * pi * j / z, abs(psi_j) < pi / 2]
    source: &sharing {note: {en: load shared by Hertz contacts, ru: распределение нагрузки по Герцу}}
  resistance_sum:
    symbol: S_W
    kind: number
    method: classical
    label: {en: Sum of the balls' resistances over that of the most loaded, ru: Сумма сопротивлений шариков в долях наибольшего}
    formula: loaded_cosine_sum(z, 2)
    solves: S_W == sum(cos(psi_j)^2)
    source: *sharing
  resisting_load:
    symbol: P_w
    kind: force
    label: {en: Ball load for the resistance, ru: Нагрузка на шарик для расчёта сопротивления}
    variants:
      - {method: classical, formula: F / S_P, source: {note: {en: equilibrium, ru: из равновесия}}}
      - {method: refined, formula: F, source: balls}
  inner_rolling_half_width:
    symbol: b_w_i
    kind: length
    label: {en: "Half-width along the motion, inner ring", ru: "Полуширина пятна вдоль движения, внутреннее кольцо"}
    variants:
      - &no_width {when: P == 0, formula: 0 mm, source: {note: {en: no load, ru: нагрузки нет}}}
      - {formula: b_i * cbrt(P_w / P)}
    source: {ref: balls, eq: 7}
  outer_semi_axis_along:
    symbol: b_r_o
    kind: length
    aside: true
    label: {en: "Semi-axis along the motion, outer ring", ru: "Полуось пятна вдоль движения, наружное кольцо"}
    source: *geometry
    variants:
      - {when: c_x_o <= c_y_o, formula: b_o}
      # In a groove flatter than the ring, the ellipse lies along the motion.
      - {formula: a_o}
  outer_axis_ratio_along:
    symbol: k_along_o
    kind: number
    aside: true
    label: {en: "Semi-axis along the motion over that across it, outer ring", ru: "Отношение полуоси вдоль движения к поперечной, наружное кольцо"}
    source: *geometry
    variants:
      - {when: c_x_o <= c_y_o, formula: k_o}
      - {formula: 1 / k_o}
  outer_rolling_half_width:
    symbol: b_w_o
    kind: length
    label: {en: "Half-width along the motion, outer ring", ru: "Полуширина пятна вдоль движения, наружное кольцо"}
    source: {note: {en: Hertz, ru: по Герцу}}
    variants:
      - *no_width
      - {when: c_x_o <= c_y_o, formula: b_o * cbrt(P_w / P)}
      - {formula: a_o * cbrt(P_w / P)}
  inner_rolling_resistance:
    symbol: W_i
    kind: force
    unit: N
    compare: true
    label: {en: "Rolling resistance, inner ring", ru: "Сопротивление качению, внутреннее кольцо"}
    source: {ref: balls, eq: 4}
    variants:
      - {method: classical, formula: S_W * w_i * P_w}
      - {method: refined, formula: w_i * P_w}
  outer_rolling_resistance:
    symbol: W_o
    kind: force
    unit: N
    compare: true
    label: {en: "Rolling resistance, outer ring", ru: "Сопротивление качению, наружное кольцо"}
    source: {ref: balls, eq: 4}
    variants:
      - {method: classical, formula: S_W * w_o * P_w}
      - {method: refined, formula: w_o * P_w}
  rolling_resistance:
    symbol: W
    kind: force
    unit: N
    compare: true
    label: {en: Rolling resistance of both rings, ru: Сопротивление качению по обоим кольцам}
    formula: W_i + W_o
    source: {note: {en: by definition, ru: по определению}}
  limit_resistance_coefficient:
    symbol: w_lim
    kind: number
    method: refined
    label:
      en: Resistance coefficient of one ball at its allowable load, inner ring
      ru: Коэффициент сопротивления шарика при допускаемой нагрузке, внутреннее кольцо
    formula: w_i * cbrt(P_i_allow / P_w)
    source: {ref: balls, eq: 5}
  limit_rolling_resistance:
    symbol: W_lim
    kind: force
    unit: N
    method: refined
    label:
      en: Resistance of one ball at its allowable load, inner ring
      ru: Сопротивление шарика при допускаемой нагрузке, внутреннее кольцо
    formula: w_lim * P_i_allow
    source: {ref: balls, eq: 4}

checks:
  ball_count:
    that: 10 <= z <= 20
    every_basis: true
    source: balls
    label: {en: Number of balls, ru: Число шариков}
    else:
      en: This is the limit of the paper [1] for its own method, not of bearings. Check a bought bearing by the rule deep-groove-bearing.
      ru: Это предел статьи [1] для её метода, а не для подшипников вообще. Покупной подшипник проверяйте по правилу deep-groove-bearing.
  ball_fit:
    that: z <= z_max
    every_basis: true
    label: {en: Balls fit the ring, ru: Размещение шариков}
  contact_size:
    that: a_max <= r
    every_basis: true
    label: {en: Size of the contact, ru: Размер пятна контакта}
    else:
      en: An ellipse is larger than the ball, so the stress found is too low. Widen the groove.
      ru: Эллипс контакта больше шарика, поэтому найденное напряжение занижено. Увеличьте радиус желоба.
  rolling_resistance:
    {that: W <= W_allow, level: optional, label: {en: Rolling resistance, ru: Сопротивление качению}}
  groove_shoulder:
    {that: h_max <= h_g, level: optional, label: {en: Contact within the groove, ru: Пятно в пределах желоба}}

warnings:
  load_factor:
    when: k_S < 4.37
    text:
      en: The load factor is below 4.37, Stribeck's value for no clearance, so the ball load is understated.
      ru: Коэффициент меньше 4,37 — значения Штрибека для нулевого зазора, поэтому нагрузка на шарик занижена.
  stribeck_too_low:
    when: basis == "classical" and given(P_d) and k_P > k_S
    text:
      en: With this clearance the most loaded ball carries more than Stribeck's factor gives.
      ru: При этом зазоре наиболее нагруженный шарик несёт больше, чем даёт коэффициент Штрибека.
  outer_groove_ratio:
    when: given(r_g_o) and not 0.510 <= r_g_o / d <= 0.525
    text:
      en: The outer ring's groove radius lies outside the range that the paper studied.
      ru: Радиус желоба наружного кольца лежит вне диапазона, исследованного в статье.
  light_duty_groove:
    when: duty == "light" and given(r_g_o) and r_g_o < r_g_min
    text:
      en: The outer ring's groove is tighter than the paper advises for light duty.
      ru: Желоб наружного кольца теснее, чем рекомендует статья для лёгкого режима работы.

not_checked:
  axial_load: {en: axial load, ru: осевая нагрузка}

assumptions:
  - en: The load is purely radial, the rings are rigid, and one ball lies on the load line.
    ru: Нагрузка чисто радиальная, кольца жёсткие, один шарик лежит на линии действия нагрузки.

remarks:
  - source: {ref: balls, eq: 8}
    text:
      en: >-
        For d = 38.1 mm, r_i = 100 mm and r_g = 0.515 d the paper gives 1320 MPa on the outer ring at 10.25 kN, and
        59.5 kN as that ring's allowable load. The exact values are 1573 MPa and 15.87 kN. Both are errors on the unsafe
        side: by the cube law the paper's own 1320 MPa would give 26.9 kN. Its 10.25 kN for the inner ring is sound (exactly, 10.19 kN).
      ru: >-
        При d = 38,1 мм, r_i = 100 мм и r_g = 0,515 d в статье получено 1320 МПа на наружном кольце при 10,25 кН и
        допускаемая нагрузка для него 59,5 кН. Точные значения — 1573 МПа и 15,87 кН. Обе ошибки не в запас: по закону
        куба из 1320 МПа следует 26,9 кН. Значение 10,25 кН для внутреннего кольца верно (точно — 10,19 кН).
  - source: balls
    text:
      en: >-
        The paper puts the whole load on one ball, which makes the resistance an upper estimate (38 % above the sum
        for 15 balls). That load is used for resistance only, never for stress.
      ru: >-
        В статье вся нагрузка приложена к одному шарику, что даёт верхнюю оценку сопротивления (на 38 % выше суммы
        для 15 шариков). Эта нагрузка используется только для сопротивления, но не для напряжений.

sketch:
  caption: {en: Section through the bottoms of the grooves, ru: Сечение по дну желобов}
  let:
    pitch: r_i + r
    rim: r_i + d + 0.12 * (r_i + d)
  shapes:
    - {draw: sector, at: [0, 0, r_i + d, rim, 0 deg, 360 deg], style: hatched}
    - {draw: sector, at: [0, 0, 0.82 * r_i, r_i, 0 deg, 360 deg], style: hatched}
    - {draw: circle, at: [pitch * sin(2 * pi * j / z), -pitch * cos(2 * pi * j / z), r], repeat: z}
    - {draw: circle, at: [0, 0, pitch], style: axis}
    - {draw: arrow, at: [0, rim, -90 deg], label: radial_load}
    - {draw: dimension, at: [0, -r_i, 0, 0], offset: -8, label: inner_raceway_radius}
    - {draw: line, at: [-0.2 * r_i, 0, 0.2 * r_i, 0], style: axis}
    - {draw: line, at: [0, -0.2 * r_i, 0, 0.2 * r_i], style: axis}
    - {draw: dimension, at: [-r, -pitch, r, -pitch], offset: -6, label: ball_diameter}
    - {draw: leader, at: [-pitch * sin(2 * pi * ceil(z / 3) / z), -pitch * cos(2 * pi * ceil(z / 3) / z), 150 deg], label: ball_count}

charts:
  - title:
      en: The inner ring against its groove radius
      ru: Внутреннее кольцо в зависимости от радиуса желоба
    vary: groove_radius
    from: min(0.505 * d, r_g)
    to: max(0.535 * d, r_g)
    show:
      - {value: inner_allowable_ball_load, limit: P}
      - {value: inner_rolling_resistance}
      - {value: limit_rolling_resistance}
      - {value: limit_resistance_coefficient}

starter:
  material: 15ХФ
  inputs: &slewing_ring
    radial_load: 25 kN
    ball_diameter: 38.1 mm
    groove_radius: 19.6215 mm
    inner_raceway_radius: 100 mm
    ball_count: 15

examples:
  - name: {en: Allowable load on the inner ring, ru: Допускаемая нагрузка на внутреннее кольцо}
    source: Зависимость сопротивления качению сферического тела от радиуса цилиндрического и кругового желоба
    material: 15ХФ
    inputs: *slewing_ring
    expect: {refined.inner_allowable_ball_load: 10.25 kN}
    tolerance: 1 %
    verdict: pass
  - name: {en: A ball on an outer race, ru: Шарик на наружной дорожке}
    source: Hamrock. Fundamentals of Fluid Film Lubrication, NASA RP-1255, table 19-4
    inputs: {radial_load: 444.8222 N, ball_diameter: 12.7 mm, groove_radius: 6.6 mm, inner_raceway_radius: 26.2 mm,
             ball_count: 10, elastic_modulus: 199.927 GPa}
    expect: {refined.outer_contact_stress: 922 MPa}
    tolerance: 0.2 %
