id: lead-screw
version: 1.0.0
title: {en: Lead screw, ru: Передача винт — гайка}
family: {en: "Shafts, screws and fits", ru: "Валы, винты и посадки"}
summary:
  en: Torque and self-holding of a sliding screw, the pressure and wear of its nut, and the strength, buckling and whirling of its core.
  ru: Момент и самоторможение винта скольжения, давление и износ гайки, прочность, устойчивость и критическая частота стержня.

include:
  - {block: screw-core, last: true}
  - {block: wear-life, last: true, with: {pv_w: pv, v_r: v, w_most: P / 2}}

groups:
  collar: {en: Thrust collar, ru: Упорный бурт}

tables:
  crest_clearance:
    label: {en: Clearance at the crest, ru: Зазор по вершинам}
    source: &trapezoidal {note: {en: "ISO 2904, in public tables", ru: ISO 2904 по открытым таблицам}}
    keys: {P: mm}
    columns: {a_c: mm}
    between: up
    below: hold
    # A coarser pitch takes the standard's largest clearance.
    above: hold
    rows: [[1.5, 0.15], [5, 0.25], [12, 0.5], [14, 1]]

inputs:
  axial_load:
    {symbol: Q, kind: force, at_least: 0 N, label: {en: Axial load, ru: Осевая нагрузка}, usual: [= 10 kPa * d^2, = 1000 MPa * d^2],
     synonyms: [force, load, thrust, weight, F, сила, усилие, нагрузка, вес]}
  diameter:
    {symbol: d, kind: length, above: 0 mm, usual: [2 mm, 700 mm], label: {en: Major diameter, ru: Наружный диаметр резьбы}}
  pitch:
    {symbol: P, kind: length, above: 0 mm, usual: [= d / 100, = d / 2], synonyms: [шаг],
     label: {en: "Pitch, from one crest to the next", ru: "Шаг, между соседними вершинами"}}
  starts:
    {symbol: z, kind: count, default: 1, at_least: 1, usual: [1, 12], label: {en: Number of starts, ru: Число заходов},
     synonyms: [lead, number of threads, ход, заходы, заходность]}
  thread:
    kind: choice
    default: trapezoidal
    label: {en: Thread, ru: Резьба}
    aliases: {trapezoidal: [Tr]}
    choices:
      trapezoidal: {en: trapezoidal, ru: трапецеидальная}
      acme: {en: Acme, ru: Acme}
      square: {en: square, ru: прямоугольная}
      buttress: {en: "metric buttress", ru: упорная}
  friction_coefficient:
    {symbol: mu, kind: number, above: 0, at_most: 1, usual: [0.02, 0.5], label: {en: Coefficient of friction in the thread, ru: Коэффициент трения в резьбе},
     synonyms: [friction, friction factor, CoF, mu, трение, коэф. трения]}
  nut_length:
    {symbol: H, kind: length, optional: true, above: 0 mm, example: 54 mm, usual: [= P, = 5 * d],
     label: {en: Length of the nut, ru: Высота гайки}, synonyms: [nut height, длина гайки]}
  allowable_pressure:
    {symbol: p_allow, kind: pressure, optional: true, above: 0 MPa, example: 6 MPa, usual: [0.2 MPa, 60 MPa],
     label: {en: Allowable mean pressure, ru: Допускаемое среднее давление},
     synonyms: [pressure limit, max pressure, permissible pressure, предельное давление, допустимое давление]}
  load_held_by:
    kind: choice
    default: thread
    label: {en: The load is held by, ru: Груз удерживает}
    choices:
      thread: {en: the thread, ru: резьба}
      brake: {en: a brake, ru: тормоз}
  root_diameter:
    {symbol: d_3, kind: length, optional: true, above: 0 mm, example: 28.5 mm, usual: [= d / 4, = d],
     label: &root {en: Root diameter, ru: Внутренний диаметр резьбы}, synonyms: [minor diameter, core diameter]}
  speed:
    {symbol: omega, kind: rotational_speed, optional: true, at_least: 0 rpm, example: 20 rpm, usual: [0.001 rpm, "= 20 [m/s] / d"],
     label: {en: Rotational speed, ru: Частота вращения}, synonyms: [rpm, обороты, скорость вращения]}
  allowable_pv:
    {symbol: pv_allow, kind: pv, optional: true, above: 0 MPa*m/s, example: 0.5 MPa*m/s, usual: [0.005 MPa*m/s, 50 MPa*m/s],
     label: {en: Allowable pv, ru: Допускаемое значение pv}, synonyms: [pv limit, max pv, permissible pv, предельное pv, допустимое pv]}
  allowable_speed:
    {symbol: v_allow, kind: speed, optional: true, above: 0 m/s, example: 0.25 m/s, usual: [0.005 m/s, 20 m/s],
     label: {en: Allowable sliding speed, ru: Допускаемая скорость скольжения}}
  max_torque:
    {symbol: M_allow, kind: torque, optional: true, above: 0 N*m, example: 100 N*m, usual: [0 N*m, = 200 MPa * d^3],
     label: {en: Torque that the drive can give, ru: Располагаемый момент привода}}
  collar_diameter:
    {symbol: d_c, kind: length, optional: true, above: 0 mm, group: collar, example: 40 mm, usual: [= d / 10, = 10 * d],
     label: {en: Mean friction diameter of the collar, ru: Средний диаметр трения бурта}}
  collar_friction_coefficient:
    {symbol: mu_c, kind: number, optional: true, at_least: 0, at_most: 1, group: collar, example: 0.08, usual: [0.001, 0.5],
     label: {en: Coefficient of friction of the collar, ru: Коэффициент трения бурта}}

requires:
  - that: 0 < d_3 < d_2
    input: pitch
    else:
      en: The root diameter must be above zero and below the pitch diameter. Check the pitch and root_diameter.
      ru: Внутренний диаметр должен быть больше нуля и меньше среднего. Проверьте шаг и root_diameter.
  - that: H >= P
    input: nut_length
    else: {en: The nut must hold at least one turn., ru: В гайке должен быть хотя бы один виток.}
  - that: (given(d_c) and given(mu_c)) or not (given(d_c) or given(mu_c))
    input: collar_diameter
    else: {en: Give collar_diameter and collar_friction_coefficient together., ru: Задайте collar_diameter и collar_friction_coefficient вместе.}
  - that: lambda + rho_prime < 90 deg
    input: starts
    else: {en: The lead is so steep that no torque can drive the load., ru: "Подъём резьбы так крут, что никакой момент не сдвинет груз."}
  - that: w_allow < P / 2
    input: allowable_wear
    else: {en: That is the whole thickness of the thread or more., ru: Это вся толщина витка или больше.}

methods:
  classical: {title: {en: the flank angle in the axial section; a bare core, ru: угол профиля в осевом сечении; гладкий стержень}}
  refined: {title: {en: the flank angle normal to the thread; a loaded core, ru: угол профиля в нормальном сечении; нагруженный стержень}}

steps:
  flank_angle:
    symbol: beta
    kind: angle
    label: {en: Angle of the loaded flank, ru: Угол наклона рабочей стороны профиля}
    source: &profile {note: {en: the thread's profile, ru: по профилю резьбы}}
    variants:
      - {when: thread == "trapezoidal", formula: 15 deg}
      - {when: thread == "acme", formula: 14.5 deg}
      - {when: thread == "buttress", formula: 3 deg}
      - {formula: 0 deg}
  working_depth:
    symbol: H_1
    kind: length
    label: {en: Working depth of the thread, ru: Рабочая высота профиля}
    source: *profile
    variants:
      - {when: thread == "buttress", formula: 0.75 * P}
      - {formula: P / 2}
  pitch_diameter:
    {symbol: d_2, kind: length, formula: d - H_1, source: *profile, label: {en: Pitch diameter, ru: Средний диаметр резьбы}}
  root_diameter:
    symbol: d_3
    kind: length
    label: *root
    source: *profile
    assumes:
      en: The root diameter is the largest that the thread's tolerances allow. For a slender screw give the least one as root_diameter.
      ru: Внутренний диаметр — наибольший по допускам резьбы. Для тонкого винта задайте наименьший как root_diameter.
    variants:
      - {when: thread == "trapezoidal", formula: d - P - 2 * crest_clearance(P), source: *trapezoidal}
      - {when: thread == "acme" and P >= 2.54 mm, formula: d - P - 0.508 mm, source: &acme {note: {en: Dependable Acme's table, ru: таблица Dependable Acme}}}
      - {when: thread == "acme", formula: d - P - 0.254 mm, source: *acme}
      - {when: thread == "buttress", formula: d - 1.735534 * P}
      - {formula: d - P}
  lead_angle:
    {symbol: lambda, kind: angle, formula: atan(z * P / (pi * d_2)), source: budynas, label: {en: Lead angle, ru: Угол подъёма резьбы}}
  normal_flank_angle:
    {symbol: beta_n, kind: angle, method: refined, formula: atan(tan(beta) * cos(lambda)), source: juvinall,
     label: {en: Flank angle normal to the thread, ru: Угол профиля в нормальном сечении}}
  friction_angle:
    symbol: rho_prime
    kind: angle
    label: {en: Reduced angle of friction, ru: Приведённый угол трения}
    variants:
      - {method: classical, formula: atan(mu / cos(beta)), source: budynas}
      - {method: refined, formula: atan(mu / cos(beta_n)), source: juvinall}
  thread_torque:
    {symbol: M_t, kind: torque, formula: Q * (d_2 / 2) * tan(lambda + rho_prime), source: budynas,
     label: {en: Torque in the thread, ru: Момент в резьбе}}
  collar_torque:
    symbol: M_c
    kind: torque
    aside: true
    aside_unless: given(d_c)
    label: {en: Torque of the collar, ru: Момент трения бурта}
    variants:
      - {when: given(d_c), formula: mu_c * Q * d_c / 2, source: budynas}
      - {formula: 0 N*m, source: {note: {en: no collar, ru: бурта нет}}}
  raising_torque:
    symbol: M
    kind: torque
    compare: true
    label: &raising {en: Torque to raise the load, ru: Момент при подъёме}
    source: budynas
    variants:
      - {when: given(d_c), formula: M_t + M_c}
      - {formula: M_t}
  lowering_torque:
    symbol: M_d
    kind: torque
    compare: true
    label: {en: "Torque to lower it, negative if it runs down", ru: "Момент при опускании, минус — груз идёт сам"}
    source: budynas
    variants:
      - {when: given(d_c), formula: Q * (d_2 / 2) * tan(rho_prime - lambda) + M_c}
      - {formula: Q * (d_2 / 2) * tan(rho_prime - lambda)}
  efficiency:
    {symbol: eta, kind: number, compare: true, when: Q > 0, formula: Q * z * P / (2 * pi * M), source: budynas, label: {en: Efficiency, ru: КПД}}
  holding_ratio:
    {symbol: k_h, kind: number, compare: true, formula: tan(rho_prime) / tan(lambda), source: &definition {note: {en: by definition, ru: по определению}},
     label: {en: Holding ratio, ru: Запас самоторможения}}
  bearing_depth:
    symbol: H_b
    kind: length
    aside: true
    label: {en: Depth of the flank that bears, ru: Несущая высота профиля}
    source: {note: {en: no more than the thread's own depth, ru: не больше высоты самого витка}}
    variants:
      - {when: given(d_3), formula: "min(H_1, (d - d_3) / 2)"}
      - {formula: H_1}
  mean_pressure:
    {symbol: p, kind: pressure, compare: true, formula: Q * P / (pi * d_2 * H_b * H), source: juvinall,
     label: &pressure {en: Mean pressure in the nut, ru: Среднее давление в гайке}}
  sliding_speed:
    {symbol: v, kind: speed, formula: omega * d_2 / (2 * cos(lambda)), source: {note: {en: along the helix, ru: вдоль винтовой линии}},
     label: &speed {en: Sliding speed, ru: Скорость скольжения}}
  pv:
    {symbol: pv, kind: pv, compare: true, formula: p * v, source: *definition, label: &pv {en: Pressure times speed, ru: Произведение давления на скорость}}

checks:
  holds_load:
    that: k_h >= 1
    when: load_held_by == "thread"
    label: {en: The thread holds the load, ru: Самоторможение резьбы}
    else:
      en: "The load drives the screw back. Take a finer lead; or fit a brake, and write `load_held_by: brake`."
      ru: "Груз раскручивает винт. Уменьшите ход резьбы либо поставьте тормоз и задайте `load_held_by: brake`."
  pressure: {that: p <= p_allow, label: *pressure}
  torque: {that: M <= M_allow, level: optional, label: *raising}
  pv: {that: pv <= pv_allow, level: optional, label: *pv}
  speed: {that: v <= v_allow, level: optional, label: *speed}

warnings:
  shallow_thread:
    when: given(d_3) and d_3 > d - 2 * H_1
    text:
      en: root_diameter is larger than this thread's form allows. That is right only for a stub thread.
      ru: root_diameter больше, чем допускает профиль этой резьбы. Так бывает только у резьбы с укороченным профилем.

not_checked:
  holds_load: {en: holding of the load by its brake, ru: удержание груза тормозом}
  pv: {en: pv, ru: произведение pv}
  threads: {en: "strength of the threads and the nut, peak load on the first turn", ru: "прочность витков и гайки, перегрузка первого витка"}
  fatigue: {en: "fatigue, side load, loosening by vibration", ru: "усталость, боковая нагрузка, отвинчивание от вибрации"}
  heating: {en: heating, ru: нагрев}
  collar: {en: pressure on the collar, ru: давление на бурт}

assumptions:
  - en: The screw slides in its nut; this is no ball screw. Wear has evened the load out over the turns. The collar gives no help in holding.
    ru: Винт скользит в гайке; это не шариковая передача. Износ выровнял нагрузку по виткам. Бурт в самоторможении не учтён.

sketch:
  shapes:
    - {draw: rectangle, at: [-d, -d_3 / 2, 5 * d, d_3 / 2]}
    - {draw: line, at: [-1.2 * d, 0, 5 * d, 0], style: axis}
    - {draw: polygon, repeat: "floor(min(6 * d / P, 60))",
       at: [-d + j * P, d_3 / 2, -d + (j + 0.15) * P, d / 2, -d + (j + 0.5) * P, d / 2, -d + (j + 0.65) * P, d_3 / 2]}
    - {draw: polygon, repeat: "floor(min(6 * d / P, 60))",
       at: [-d + j * P, -d_3 / 2, -d + (j + 0.15) * P, -d / 2, -d + (j + 0.5) * P, -d / 2, -d + (j + 0.65) * P, -d_3 / 2]}
    - {draw: rectangle, at: [0, d / 2, H, 0.85 * d], style: hatched}
    - {draw: rectangle, at: [0, -0.85 * d, H, -d / 2], style: hatched}
    - {draw: arrow, at: [5 * d, 0, 180 deg], label: axial_load, when: loading == "compression"}
    - {draw: leader, at: [5 * d, 0, 20 deg], label: axial_load, when: loading == "tension"}
    - {draw: dimension, at: [-d, -d / 2, -d, d / 2], offset: 7, label: diameter}
    - {draw: dimension, at: [0, 0.85 * d, H, 0.85 * d], offset: 6, label: nut_length}
    - {draw: leader, at: [3.5 * d, d / 2, 60 deg], label: pitch}
    - {draw: leader, at: [3.5 * d, -d_3 / 2, -60 deg], label: root_diameter}

charts:
  - title: {en: Effect of the coefficient of friction, ru: Влияние коэффициента трения}
    vary: friction_coefficient
    from: 0.3 * mu
    to: min(1.6 * mu, 1)
    show:
      - {value: holding_ratio, limit: 1}
      - {value: raising_torque, limit: M_allow}
      - {value: efficiency}
  - title: {en: Effect of the load, ru: Влияние нагрузки}
    when: Q > 0
    vary: axial_load
    from: 0.2 * Q
    to: 2 * Q
    show:
      - {value: mean_pressure, limit: p_allow}
      - {value: equivalent_stress, limit: sigma_allow}

starter:
  inputs:
    axial_load: 20 kN
    diameter: 36 mm
    pitch: 6 mm
    friction_coefficient: 0.10..0.16
    nut_length: 54 mm
    allowable_pressure: 10 MPa
    screw_yield_strength: 350 MPa
    free_length: 1 m
    end_fixity: pinned-pinned

examples:
  - name: {en: A square thread with two starts, ru: Двухзаходная прямоугольная резьба}
    source: Shigley's Mechanical Engineering Design, example 8-1
    inputs: {axial_load: 6.4 kN, diameter: 32 mm, pitch: 4 mm, thread: square, starts: 2, friction_coefficient: 0.08,
             collar_diameter: 40 mm, collar_friction_coefficient: 0.08}
    expect: {classical.raising_torque: 26.18 N*m, classical.lowering_torque: 9.77 N*m, classical.efficiency: 0.311,
             classical.axial_stress: 10.39 MPa, classical.torsional_stress: 6.07 MPa}
    tolerance: 0.2 %
    verdict: fail
    checks: {holds_load: fail}
  - name: {en: An Acme jack with two starts, ru: Домкрат с двухзаходной резьбой Acme}
    source: Juvinall, Marshek. Fundamentals of Machine Component Design, 5th ed., sample problem 10.1
    inputs: {axial_load: 1000 lbf, diameter: 1 in, pitch: 0.2 in, thread: acme, starts: 2, friction_coefficient: 0.16,
             collar_diameter: 1.5 in, collar_friction_coefficient: 0.12}
    expect: {refined.raising_torque: 231.3 lbf*in, refined.thread_torque: 141.3 lbf*in, refined.lowering_torque: 100.4 lbf*in}
    checks: {holds_load: pass}
