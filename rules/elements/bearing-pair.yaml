id: bearing-pair
version: 1.0.0
title: {en: Pair of tapered or angular-contact bearings, ru: Пара радиально-упорных подшипников}
family: {en: Rolling bearings, ru: Подшипники качения}
summary:
  en: >-
    Axial loads, static safety, fatigue life and limiting speed of two tapered roller or angular-contact ball bearings that are
    adjusted against each other. If B is given only its load, it is the same bearing as A.
  ru: >-
    Осевые нагрузки, статическая прочность, ресурс и предельная частота двух конических или шариковых радиально-упорных
    подшипников, установленных враспор или врастяжку. Если для B задана только нагрузка, он такой же, как A.

include:
  - block: paired-bearing
    prefix: a_
    subscript: A
    qualifier: {en: bearing A, ru: подшипник A}
    separate: true
    shared: [rotation_factor]
    with: {F_push: F_S_B - F_K, e_stated: contamination_factor}
  - block: paired-bearing
    prefix: b_
    subscript: B
    qualifier: {en: bearing B, ru: подшипник B}
    separate: true
    shared: [rotation_factor]
    like: a_
    with: {F_push: F_S_A + F_K, e_stated: contamination_factor}
  - {block: bearing-service, last: true, with: {C_0: C_0_A, loaded: P_0_A + P_0_B > 0}}
  - {block: bearing-oil, last: true}
  - block: designation-marks
    last: true
    with:
      of_other_maker: has(a_designation, "other_maker") or has(b_designation, "other_maker")
      with_unknown_suffix: has(a_designation, "unknown_suffix") or has(b_designation, "unknown_suffix")

references:
  ntn: NTN. Ball and Roller Bearings. Catalogue 2203/E.

inputs:
  bearing_type:
    kind: choice
    label: {en: Type of the bearings, ru: Тип подшипников}
    synonyms: [type, тип]
    choices:
      tapered: {en: tapered roller, ru: роликовые конические}
      angular-ball: {en: angular-contact ball, ru: шариковые радиально-упорные}
    aliases: {tapered: [taper, конический, конические], angular-ball: [angular contact, шариковый, шариковые]}
  arrangement:
    kind: choice
    label: {en: Arrangement, ru: Схема установки}
    synonyms: [mounting, схема, установка]
    choices:
      x: {en: "X, face to face", ru: "X, враспор"}
      o: {en: "O, back to back", ru: "O, врастяжку"}
    aliases: {x: [face to face, DF, враспор], o: [back to back, DB, врастяжку]}
  axial_force:
    {symbol: F_x, kind: force, default: 0 N, usual: [= -5 * C_0_A, = 5 * C_0_A],
     label: {en: "Axial force on the shaft, from A towards B", ru: "Осевая сила на валу, от A к B"},
     synonyms: [thrust, axial load, Fa, Ka, осевая нагрузка, осевая сила, осевое усилие]}
  contact_angle:
    symbol: alpha
    kind: angle
    optional: true
    above: 0 deg
    usual: [12 deg, 40 deg]
    example: 40 deg
    synonyms: [angle, угол]
    label: &angle {en: Contact angle of ball bearings, ru: Угол контакта шарикоподшипников}
    only:
      that: bearing_type == "angular-ball"
      else: {en: A tapered bearing is given by its Y or e. Remove this., ru: Конический подшипник задаётся коэффициентом Y или e. Удалите эту величину.}
  induced_force_rule:
    kind: choice
    default: catalogue
    group: service
    label: {en: Rule for the induced axial force, ru: Правило для осевой составляющей}
    choices:
      catalogue: {en: "SKF, NTN and JTEKT", ru: "SKF, NTN и JTEKT"}
      russian: {en: Russian courses, ru: курс деталей машин}
      nsk: {en: NSK, ru: NSK}
  span:
    {symbol: l, kind: length, optional: true, above: 0 mm, example: 200 mm, usual: [= B_A / 2, = 300 * B_A],
     synonyms: [bearing distance, пролёт], label: {en: Span between the bearings' middles, ru: Расстояние между серединами подшипников}}
  required_system_life:
    {symbol: L_sys_min, kind: time, unit: h, optional: true, above: 0 h, example: 10000 h, usual: [1 min, 1e6 h], group: service,
     label: {en: Required life of the two together, ru: Требуемый ресурс пары в целом}, synonyms: [system life, ресурс пары]}
  required_static_safety:
    {symbol: s_min, kind: number, optional: true, above: 0, usual: [1, 10], group: service, example: 3,
     label: {en: "Required static safety: more under shocks or for quiet running", ru: "Требуемый статический запас: больше при ударах и для тихого хода"},
     synonyms: [static safety, static safety factor, s0, fs, статический запас]}

requires:
  - that: bearing_type != "angular-ball" or given(alpha) or given(a_designation) or given(b_designation)
    input: contact_angle
    else: {en: Ball bearings that are given by their ratings need this., ru: "Он нужен для шарикоподшипников, описанных грузоподъёмностями."}
  - that: alpha == 12 deg or alpha == 15 deg or alpha == 25 deg or alpha == 26 deg or alpha == 30 deg or alpha == 36 deg or alpha == 40 deg
    input: contact_angle
    else: {en: "The factors are known for 12°, 15°, 25°, 26°, 30°, 36° and 40°.", ru: "Коэффициенты известны для 12°, 15°, 25°, 26°, 30°, 36° и 40°."}
  - that: l_e > 0
    input: span
    else: {en: The pressure centres meet or cross. Set the bearings further apart., ru: Центры давления сходятся или перекрещиваются. Раздвиньте подшипники.}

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
  contact_angle:
    symbol: alpha
    kind: angle
    aside: true
    when: has(a_designation, "contact_angle") or has(b_designation, "contact_angle")
    label: *angle
    source: {note: {en: catalogue, ru: каталог}}
    variants:
      - {when: 'has(a_designation, "contact_angle")', formula: alpha_c_A}
      - {formula: alpha_c_B}
  force_on_b:
    symbol: F_K
    kind: force
    aside: true
    label: {en: "Axial force, positive where B takes it", ru: "Осевая сила, положительная, если её воспринимает B"}
    source: {note: {en: "a force from A towards B is taken by B in X, and by A in O", ru: "силу от A к B в схеме X воспринимает B, а в схеме O — A"}}
    variants:
      - {when: arrangement == "x", formula: F_x}
      - {formula: -F_x}
  required_static_safety:
    symbol: s_min
    kind: number
    aside: true
    label: {en: Required static safety, ru: Требуемый статический запас}
    source: {ref: static, note: {en: for ordinary running, ru: для обычных условий работы}}
    variants:
      - {when: bearing_type == "tapered", formula: 1.5}
      - {formula: 1}
  effective_span:
    {symbol: l_e, kind: length, compare: true, formula: l + delta_A + delta_B, source: {note: {en: by geometry, ru: из геометрии}},
     label: {en: Span between the pressure centres, ru: Расстояние между центрами давления}}
  system_life:
    symbol: L_sys
    kind: time
    unit: h
    digits: 3
    compare: true
    label: &system {en: Life of the two together, ru: Ресурс пары в целом}
    source: {ref: ntn, note: {en: "for basic lives; this program applies it to the others too", ru: "для базовых ресурсов; в программе применено и к остальным"}}
    variants:
      - {when: n == 0, absent: {en: The bearings are at rest., ru: Подшипники не вращаются.}}
      - {when: P_A == 0 and P_B == 0, absent: {en: There is no load., ru: Нагрузки нет.}}
      - {when: P_A == 0, formula: L_B, source: &one {note: {en: the other bearing has no load, ru: другой подшипник не нагружен}}}
      - {when: P_B == 0, formula: L_A, source: *one}
      - {when: bearing_type == "tapered", formula: L_A / (1 + (L_A / L_B)^(9/8))^(8/9)}
      - {formula: L_A / (1 + (L_A / L_B)^(10/9))^(9/10)}

checks:
  system_life: {that: L_sys >= L_sys_min, when: n > 0 and (P_A > 0 or P_B > 0), level: optional, accumulates: true, label: *system}

warnings:
  light_load:
    when: >-
      n > 0 and ((bearing_type == "tapered" and (P_A < 0.02 * C_A or P_B < 0.02 * C_B))
      or (bearing_type == "angular-ball" and (P_A < 0.01 * C_A or P_B < 0.01 * C_B)))
    text:
      en: The load on a bearing is below 2 % of its dynamic rating for rollers, or 1 % for balls, so they may skid in place of rolling.
      ru: Нагрузка на подшипник меньше 2 % динамической грузоподъёмности для роликов или 1 % для шариков, и они могут проскальзывать.
    show: [P_A, P_B]

not_checked:
  preload: {en: "preload, end play and thermal growth", ru: "преднатяг, осевая игра и тепловое удлинение"}
  shoulder: {en: "balls overrunning the shoulder, if there are any", ru: выход шариков на кромку борта у шарикоподшипников}
  own_raceway: {en: a raceway that is the shaft or the housing itself, ru: дорожка качения на самом валу или в корпусе}

assumptions:
  - en: Each bearing has one row, and the two are adjusted to no end play and no preload. A matched set side by side counts as one double-row bearing, and is outside the method.
    ru: Подшипники однорядные и отрегулированы без осевой игры и преднатяга. Сдвоенный комплект работает как один двухрядный подшипник и методом не охвачен.
  - en: The radial loads act at the pressure centres. The axial force is on the shaft; one on the housing, as in a wheel hub, has the opposite sign.
    ru: Радиальные нагрузки приложены в центрах давления. Осевая сила действует на вал; сила на корпусе, как в ступице колеса, берётся с обратным знаком.
  - en: The required life is asked of each bearing by itself. Two of equal life reach only 0.54 of it together.
    ru: Требуемый ресурс относится к каждому подшипнику в отдельности. При равных ресурсах пара в целом служит лишь 0,54 этого срока.
  - en: The rings are of good hardened steel, and the bearing turns steadily. Oscillation, wear and corrosion are outside the method.
    ru: Кольца изготовлены из качественной закалённой стали, и подшипник вращается равномерно. Качание, износ и коррозия методом не охвачены.
  - en: Ratings of one designation differ between makers. C is the rating for a million revolutions, not Timken's C90.
    ru: Грузоподъёмность одного типоразмера у разных изготовителей различна. C относится к миллиону оборотов; это не C90 фирмы Timken.

sketch:
  caption: {en: "Schematic section, not to scale: A is on the left", ru: "Схематический разрез без соблюдения масштаба: A слева"}
  let:
    u: 10 mm
  shapes:
    - {draw: rectangle, at: [-5 * u, -u, 5 * u, u]}
    - {draw: line, at: [-5.4 * u, 0, 5.4 * u, 0], style: axis}
    - {draw: polygon, at: [-4.2 * u, 1 * u, -2.8 * u, 1 * u, -2.8 * u, 1.65 * u, -4.2 * u, 1.3 * u], mirror: true, style: hatched, when: arrangement == "x"}
    - {draw: polygon, at: [-4.2 * u, 2.7 * u, -2.8 * u, 2.7 * u, -2.8 * u, 2.45 * u, -4.2 * u, 1.95 * u], mirror: true, style: hatched, when: arrangement == "x"}
    - {draw: line, at: [-3.75 * u, 2.7 * u, -2.9 * u, 0 * u], mirror: true, style: dashed, when: arrangement == "x"}
    - {draw: polygon, at: [-3.85 * u, 1.39 * u, -2.95 * u, 1.61 * u, -3.15 * u, 2.32 * u, -4.02 * u, 2.01 * u], mirror: true, style: shaded, when: arrangement == "x" and bearing_type == "tapered"}
    - {draw: polygon, at: [-2.8 * u, 1 * u, -4.2 * u, 1 * u, -4.2 * u, 1.65 * u, -2.8 * u, 1.3 * u], mirror: true, style: hatched, when: arrangement == "o"}
    - {draw: polygon, at: [-2.8 * u, 2.7 * u, -4.2 * u, 2.7 * u, -4.2 * u, 2.45 * u, -2.8 * u, 1.95 * u], mirror: true, style: hatched, when: arrangement == "o"}
    - {draw: line, at: [-3.25 * u, 2.7 * u, -4.1 * u, 0 * u], mirror: true, style: dashed, when: arrangement == "o"}
    - {draw: polygon, at: [-3.15 * u, 1.39 * u, -4.05 * u, 1.61 * u, -3.85 * u, 2.32 * u, -2.98 * u, 2.01 * u], mirror: true, style: shaded, when: arrangement == "o" and bearing_type == "tapered"}
    - {draw: circle, at: [-3.5 * u, 1.84 * u, 0.38 * u], mirror: true, when: bearing_type == "angular-ball"}
    - {draw: polygon, at: [-4.2 * u, -1 * u, -2.8 * u, -1 * u, -2.8 * u, -1.65 * u, -4.2 * u, -1.3 * u], mirror: true, style: hatched, when: arrangement == "x"}
    - {draw: polygon, at: [-4.2 * u, -2.7 * u, -2.8 * u, -2.7 * u, -2.8 * u, -2.45 * u, -4.2 * u, -1.95 * u], mirror: true, style: hatched, when: arrangement == "x"}
    - {draw: line, at: [-3.75 * u, -2.7 * u, -2.9 * u, 0 * u], mirror: true, style: dashed, when: arrangement == "x"}
    - {draw: polygon, at: [-3.85 * u, -1.39 * u, -2.95 * u, -1.61 * u, -3.15 * u, -2.32 * u, -4.02 * u, -2.01 * u], mirror: true, style: shaded, when: arrangement == "x" and bearing_type == "tapered"}
    - {draw: polygon, at: [-2.8 * u, -1 * u, -4.2 * u, -1 * u, -4.2 * u, -1.65 * u, -2.8 * u, -1.3 * u], mirror: true, style: hatched, when: arrangement == "o"}
    - {draw: polygon, at: [-2.8 * u, -2.7 * u, -4.2 * u, -2.7 * u, -4.2 * u, -2.45 * u, -2.8 * u, -1.95 * u], mirror: true, style: hatched, when: arrangement == "o"}
    - {draw: line, at: [-3.25 * u, -2.7 * u, -4.1 * u, 0 * u], mirror: true, style: dashed, when: arrangement == "o"}
    - {draw: polygon, at: [-3.15 * u, -1.39 * u, -4.05 * u, -1.61 * u, -3.85 * u, -2.32 * u, -2.98 * u, -2.01 * u], mirror: true, style: shaded, when: arrangement == "o" and bearing_type == "tapered"}
    - {draw: circle, at: [-3.5 * u, -1.84 * u, 0.38 * u], mirror: true, when: bearing_type == "angular-ball"}
    - {draw: arrow, at: [-3.5 * u, 2.7 * u, -90 deg], label: a_radial_load}
    - {draw: arrow, at: [3.5 * u, 2.7 * u, -90 deg], label: b_radial_load}
    - {draw: arrow, at: [0.8 * u, 1.4 * u, 0 deg], label: axial_force, when: F_x > 0}
    - {draw: arrow, at: [-0.8 * u, 1.4 * u, 180 deg], label: axial_force, when: F_x < 0}
    - {draw: dimension, at: [-3.5 * u, -2.7 * u, 3.5 * u, -2.7 * u], offset: -7, label: span, when: given(l)}

charts:
  - title: {en: Effect of the radial load on A, ru: Влияние радиальной нагрузки на A}
    when: F_r_A >= F_r_B and F_r_A > 0
    vary: a_radial_load
    from: 0.6 * F_r_A
    to: 1.6 * F_r_A
    show: &lives
      - {value: a_rating_life, limit: L_min}
      - {value: b_rating_life, limit: L_min}
      - {value: a_static_safety, limit: s_min}
      - {value: b_static_safety, limit: s_min}
  - title: {en: Effect of the radial load on B, ru: Влияние радиальной нагрузки на B}
    when: F_r_B > F_r_A
    vary: b_radial_load
    from: 0.6 * F_r_B
    to: 1.6 * F_r_B
    show: *lives
  - title: {en: Effect of the axial force, ru: Влияние осевой силы}
    when: F_x != 0
    vary: axial_force
    from: F_x - 0.5 * abs(F_x)
    to: F_x + 0.5 * abs(F_x)
    show: *lives

starter:
  inputs: {bearing_type: tapered, arrangement: X, a_designation: "30208", a_radial_load: 4 kN, b_radial_load: 6 kN, axial_force: 2 kN,
           speed: 600 rpm, required_life: 20000 h}

examples:
  - name: {en: Two tapered bearings back to back, ru: Два конических подшипника врастяжку}
    source: NSK, general catalogue, § 5.7, example 5
    inputs: {
      bearing_type: tapered, arrangement: O, induced_force_rule: nsk, speed: 600 rpm, axial_force: 2000 N, span: 67.75 mm,
      a_radial_load: 1569 N, a_dynamic_load_rating: 38 kN, a_static_load_rating: 40.5 kN, a_axial_factor: 0.73, a_axial_threshold: 0.83,
      a_width: 18.25 mm, a_pressure_centre: 19.9 mm,
      b_radial_load: 3931 N, b_dynamic_load_rating: 43 kN, b_static_load_rating: 47.5 kN, b_axial_factor: 1.6, b_axial_threshold: 0.38,
      b_width: 17.25 mm, b_pressure_centre: 13.9 mm}
    expect:
      classical.effective_span: 83.8 mm
      classical.a_axial_load: 3474 N
      classical.a_equivalent_load: 3164 N
      classical.b_equivalent_load: 3931 N
      classical.a_rating_life: 109750 h
      classical.b_rating_life: 80400 h
    tolerance: 0.5 %
