id: thrust-pivot
version: 1.3.0
later_names: [heat_source, heat_to_shed, measured_ambient, measured_heat, measured_rise, measured_size, measurement_scaled,
  required_revolutions]
title: {en: Flat thrust pivot, ru: Плоская пята}
family: {en: Plain bearings and guides, ru: Опоры и направляющие скольжения}
summary:
  en: Pressure, pv, friction, temperature and wear life of a solid, annular or multi-collar pivot, new or run-in.
  ru: Давление, произведение pv, трение, температура и ресурс сплошной, кольцевой или гребенчатой пяты, новой или приработанной.
material_kinds: [bearing]

include:
  - {block: swinging, with: {v_r: v_max}}
  - {block: resting-pressure, last: true, with: {v_r: v_max, p_r: q_allow}}
  - {block: steady-heat, last: true, with: {d_h: 2 * r_2, l_h: 2 * r_2, N_h: N_q}}
  - {block: wear-life, last: true, with: {pv_w: pv_w, v_r: v_max, w_most: r_2 / 2}}
  - {block: wear-cycles, last: true}

references:
  pivots: >-
    Главацкий К. Ц., Бондаренко Л. Н., Посмитюха А. П. Рациональная величина расчетного радиуса трения
    плоских пят строительных и дорожных машин.

inputs:
  axial_load:
    {symbol: Q, kind: force, at_least: 0 N, label: {en: Axial load, ru: Осевая нагрузка},
     synonyms: [force, load, reaction, weight, F, P, W, сила, вес, усилие, нагрузка, реакция, thrust, Fa, осевая сила, осевое усилие],
     usual: [= 10 kPa * z * pi * (r_2^2 - r_1^2), = 1000 MPa * z * pi * r_2^2]}
  outer_radius:
    {symbol: r_2, kind: length, above: 0 mm, label: {en: Outer radius, ru: Наружный радиус},
     synonyms: [OD, outside diameter, внешний диаметр, внешний радиус], usual: [0.2 mm, 5 m]}
  inner_radius:
    {symbol: r_1, kind: length, default: 0 mm, at_least: 0 mm, label: {en: Inner radius, ru: Внутренний радиус},
     synonyms: [ID, bore, inside diameter, отверстие], usual: [= r_2 / 200, = r_2]}
  collars:
    {symbol: z, kind: count, default: 1, at_least: 1, label: {en: Number of collars, ru: Число гребней},
     synonyms: [rings, гребни, число колец], usual: [1, 30]}
  speed:
    {symbol: omega, kind: rotational_speed, optional: true, at_least: 0 rpm, label: {en: Rotational speed, ru: Частота вращения},
     synonyms: [rpm, revs, revolutions, rotation, angular velocity, n, обороты, число оборотов, частота, скорость вращения, угловая скорость],
     usual: [1e-5 rpm, [100000 rpm, "= 150 [m/s] / r_2"]]}
  friction_coefficient:
    {symbol: mu, kind: number, optional: true, above: 0, at_most: 2, usual: [0.002, 1],
     label: {en: Coefficient of friction, ru: Коэффициент трения},
     synonyms: [friction, friction factor, CoF, mu, трение, коэф. трения]}
  condition:
    kind: choice
    default: new
    label: {en: Condition, ru: Состояние пяты}
    choices:
      new: {en: new, ru: новая}
      run-in: {en: run-in, ru: приработанная}
  allowable_pressure:
    {symbol: q_allow, kind: pressure, optional: true, above: 0 MPa, example: 10 MPa, safe_end: min, usual: [0.01 MPa, 1000 MPa],
     label: {en: Allowable pressure, ru: Допускаемое давление},
     synonyms: [pressure limit, max pressure, permissible pressure, предельное давление, допустимое давление]}
  allowable_pv:
    {symbol: pv_allow, kind: pv, optional: true, above: 0 MPa*m/s, example: 10 MPa*m/s,
     label: {en: Allowable pv, ru: Допускаемое значение pv},
     synonyms: [pv limit, max pv, permissible pv, предельное pv, допустимое pv], usual: [0.001 MPa*m/s, 500 MPa*m/s]}
  allowable_speed:
    {symbol: v_allow, kind: speed, optional: true, above: 0 m/s, example: 3 m/s,
     label: {en: Allowable sliding speed, ru: Допускаемая скорость скольжения}, usual: [0.005 m/s, 150 m/s],
     synonyms: [speed limit, permissible speed, допустимая скорость, предельная скорость]}
  max_friction_torque:
    {symbol: M_allow, kind: torque, optional: true, above: 0 N*m, example: 450 N*m,
     label: {en: Allowable friction torque, ru: Допускаемый момент трения}, usual: [0 N*m, = 300 MPa * z * r_2^3]}

requires:
  - that: r_1 < r_2
    else:
      en: The inner radius must be smaller than the outer radius.
      ru: Внутренний радиус должен быть меньше наружного.

methods:
  classical:
    title: {en: exact lever arm of the friction forces, ru: точное плечо сил трения}
  refined:
    title: {en: radius at which work or pressure averages out, ru: радиус по равенству работ или среднему давлению}
    applies:
      that: condition == "new" or r_1 > 0
      else:
        en: Its radius has no value for a run-in solid pivot, where ln(r₂/r₁) is infinite.
        ru: Для приработанной сплошной пяты радиус не определён, так как ln(r₂/r₁) бесконечен.

steps:
  friction_radius:
    symbol: r
    kind: length
    compare: true
    label: {en: Friction radius, ru: Средний радиус трения}
    variants:
      - method: classical
        when: condition == "new"
        formula: 2/3 * ((r_2^3 - r_1^3) / (r_2^2 - r_1^2))
        source: {ref: pivots, eq: 14}
      - method: classical
        when: condition == "run-in"
        formula: (r_1 + r_2) / 2
        source: {ref: pivots, note: {en: "uniform wear, corrected", ru: "равномерный износ, исправлено"}}
      - method: refined
        when: condition == "new"
        formula: cbrt((r_1^3 + r_2^3) / 2)
        source: {ref: pivots, eq: "4, 5"}
      - method: refined
        when: condition == "run-in"
        formula: (r_2 - r_1) / ln(r_2 / r_1)
        source: {ref: pivots, eq: 12}
  mean_pressure:
    symbol: q
    kind: pressure
    compare: true
    label: {en: Mean pressure, ru: Среднее давление}
    variants:
      - method: refined
        when: condition == "run-in"
        formula: Q * ln(r_2 / r_1) / (2 * pi * z * (r_2 - r_1)^2)
        source: {ref: pivots, eq: 11}
      - formula: Q / (z * pi * (r_2^2 - r_1^2))
        source: {note: {en: load over area, ru: нагрузка на площадь}}
  peak_pressure:
    symbol: q_max
    kind: pressure
    compare: true
    label: {en: Peak pressure, ru: Наибольшее давление}
    variants:
      - when: condition == "new"
        formula: q
        source: {note: {en: uniform pressure, ru: давление равномерно}}
      - when: r_1 > 0
        formula: Q / (2 * pi * z * r_1 * (r_2 - r_1))
        source: {ref: pivots, eq: 8}
      - absent: &no_peak
          en: A run-in solid pivot has no finite peak pressure at its centre. A central recess removes the peak.
          ru: У приработанной сплошной пяты давление в центре не имеет конечного значения. Пик устраняется выточкой в центре.
  friction_torque:
    symbol: M
    kind: torque
    compare: true
    label: {en: Friction torque, ru: Момент сил трения}
    formula: mu * Q * r
    source: pivots
  friction_power:
    symbol: N
    kind: power
    compare: true
    label: {en: Friction power, ru: Мощность сил трения}
    formula: M * omega
    source: pivots
  sliding_speed:
    symbol: v
    kind: speed
    compare: true
    label: {en: Sliding speed at the friction radius, ru: Скорость скольжения на радиусе трения}
    formula: omega * r
    source: &definition {note: {en: by definition, ru: по определению}}
  pv:
    symbol: pv
    kind: pv
    compare: true
    label: {en: Pressure times speed, ru: Произведение давления на скорость}
    formula: q * v
    source: *definition
  rim_speed:
    symbol: v_max
    kind: speed
    label: {en: Sliding speed at the rim, ru: Скорость скольжения на наружном радиусе}
    formula: omega * r_2
    source: *definition
  wear_pv:
    symbol: pv_w
    kind: pv
    aside: true
    when: given(w_allow)
    label: {en: "Pressure times speed once run in, the same all over the face", ru: "Произведение pv после приработки, одинаковое по всей поверхности"}
    formula: Q * omega / (2 * pi * z * (r_2 - r_1))
    source: {note: {en: uniform wear, ru: равномерный износ}}
  heat_source:
    symbol: N_q
    kind: power
    aside: true
    when: given(operating_temperature)
    label: {en: Source of heat, ru: Источник тепла}
    source: {note: {en: the friction power is proportional to it, ru: мощность трения ему пропорциональна}}
    variants:
      - {when: given(mu), formula: N}
      - {formula: Q * v}

checks:
  pressure: {that: q <= p_lim, label: {en: Mean pressure, ru: Среднее давление}}
  pv: {that: pv <= pv_allow, label: {en: Pressure times speed, ru: Произведение давления на скорость}}
  speed: {that: v_p <= v_allow, level: optional, label: {en: Sliding speed, ru: Скорость скольжения}}
  friction_torque: {that: M <= M_allow, level: optional, label: {en: Friction torque, ru: Момент трения}}
  peak_pressure:
    that: q_max <= p_lim
    level: advisory
    every_basis: true
    label: {en: Peak pressure, ru: Наибольшее давление}
    provided: {that: condition == "new" or r_1 > 0, else: *no_peak}
    else:
      en: The peak pressure exceeds the allowable pressure, which is set for the mean.
      ru: Наибольшее давление превышает допускаемое, установленное для среднего давления.

warnings:
  collars_without_shaft:
    when: z > 1 and r_1 == 0
    text:
      en: Several collars need a shaft, yet the inner radius is zero. The bearing area may be overstated.
      ru: Гребни не могут быть без вала, а внутренний радиус равен нулю. Опорная площадь может быть завышена.
  warm_and_loaded:
    when: (T > T_allow - 20 K or T_0 > T_allow - 20 K) and q > 0.5 * q_allow
    text:
      en: The temperature is near or above its limit. Some materials, plastics above all, then carry less than their tabulated pressure.
      ru: Температура близка к предельной или выше неё. Некоторые материалы, прежде всего пластмассы, выдерживают тогда давление ниже табличного.

assumptions:
  - en: The faces are flat and rigid, the load is central, and the collars share it equally.
    ru: Поверхности плоские и жёсткие, нагрузка центральная и делится между гребнями поровну.
  - en: Friction is dry or boundary, with one coefficient over the whole face. No oil film carries load.
    ru: Трение сухое или граничное, коэффициент трения одинаков по всей поверхности. Несущего масляного слоя нет.
  - en: A new pivot has uniform pressure. A run-in pivot wears uniformly, so its pressure falls as 1/ρ.
    ru: У новой пяты давление равномерно. У приработанной равномерен износ, и давление убывает как 1/ρ.

remarks:
  - when: condition == "new"
    source: {ref: pivots, eq: "1, 2"}
    printed: 2/3 * (r_1 + r_2)
    instead_of: friction_radius
    text:
      en: The printed radius holds for a solid pivot only, and lies outside the ring once r₁ > r₂/2.
      ru: Напечатанная формула верна только для сплошной пяты; при r₁ > r₂/2 радиус выходит за пределы кольца.
  - when: condition == "new"
    source: {ref: pivots, eq: 6}
    printed: sqrt((r_1^2 + r_2^2) / 2)
    instead_of: friction_radius
    method: refined
    text:
      en: The paper prints the equal-area radius. Equating its own (4) and (5) gives the cube root.
      ru: В статье напечатан радиус равных площадей. Из равенства её же выражений (4) и (5) следует кубический корень.
  - when: condition == "run-in"
    source: pivots
    printed: (r_2 - r_1) / 2
    instead_of: friction_radius
    text:
      en: The uniform-wear radius is printed with a minus. It is half the sum of the radii.
      ru: Радиус при равномерном износе напечатан со знаком минус. Он равен полусумме радиусов.
  - when: condition == "run-in"
    source: {ref: pivots, eq: 13}
    text:
      en: The proposed form has the dimension of a force, not of a force per length. It is not used.
      ru: Предложенное выражение имеет размерность силы, а не погонной нагрузки. Оно не используется.
  - source: pivots
    text:
      en: >-
        The refined radii describe where work and pressure average out; the classical radius is the exact lever arm.
        The refined torque is up to 19 % higher for a new pivot, and lower for a run-in one.
      ru: >-
        Уточнённые радиусы показывают, где усредняются работа и давление; точным плечом сил трения является
        классический радиус. Уточнённый момент у новой пяты выше (до 19 %), у приработанной — ниже.

sketch:
  let:
    h: r_2 * min(0.24, 0.55 / z)
    top: (2 * min(z, 12) - 1) * h + 0.3 * r_2
  shapes:
    - {draw: rectangle, at: [-0.6 * r_2, 0, 0.6 * r_2, top], when: z == 1}
    - {draw: rectangle, at: [-r_1, -0.7 * h, r_1, top], when: z > 1}
    - {draw: rectangle, at: [-r_2, 2 * j * h, r_2, (2 * j + 1) * h], repeat: "min(z, 12)"}
    - {draw: rectangle, at: [r_1, (2 * j - 0.7) * h, 1.2 * r_2, 2 * j * h], repeat: "min(z, 12)", style: hatched, mirror: true}
    - {draw: line, at: [r_1, 2 * j * h, r_2, 2 * j * h], repeat: "min(z, 12)", style: bold, mirror: true}
    - {draw: line, at: [0, -0.7 * h - 0.2 * r_2, 0, top], style: axis}
    - {draw: arrow, at: [0, top, -90 deg], label: axial_load}
    - {draw: dimension, at: [0, 0, r_2, 0], offset: -7, label: outer_radius}
    - {draw: dimension, at: [0, 0, -r_1, 0], offset: 7, label: inner_radius, when: r_1 > 0}
    - {draw: leader, at: [r_2, top - 0.3 * r_2 - h / 2, 45 deg], label: collars, when: z > 1}

charts:
  - title: {en: Effect of the inner radius, ru: Влияние внутреннего радиуса}
    vary: inner_radius
    from: 0 mm
    to: max(0.9 * r_2, r_1)
    show:
      - {value: friction_radius}
      - {value: friction_torque, limit: M_allow}
      - {value: friction_power}
      - {value: mean_pressure, limit: q_allow}

plots:
  - title: {en: Wear against time, ru: Износ в зависимости от времени}
    across: {like: wear_life, label: {en: Time, ru: Время}}
    up: {like: allowable_wear, label: {en: Depth of wear, ru: Износ}}
    limit: w_allow
    lines:
      - {x: j * L, y: j * w_allow}

starter:
  material: cast-bronze
  inputs:
    axial_load: 50 kN
    outer_radius: 50 mm
    inner_radius: 20 mm
    speed: 5 rpm
    friction_coefficient: 0.1
    heat_transfer_coefficient: 15 W/(m^2*K)
    cooling_area: 0.15 m^2

examples:
  - name: {en: A new solid pivot, ru: Новая сплошная пята}
    source: Khurmi, Gupta. Theory of Machines, example 10.16
    inputs: {axial_load: 20 kN, outer_diameter: 150 mm, speed: 100 rpm, friction_coefficient: 0.05}
    expect: {classical.friction_power: 523.6 W}
    verdict: incomplete
  - name: {en: Peak pressure on a run-in ring, ru: Наибольшее давление на приработанном кольце}
    source: Khurmi, Gupta. Theory of Machines, example 10.22
    inputs: {axial_load: 4 kN, outer_radius: 100 mm, inner_radius: 50 mm, speed: 100 rpm,
             friction_coefficient: 0.1, condition: run-in}
    expect: {classical.peak_pressure: 0.2546 MPa}
