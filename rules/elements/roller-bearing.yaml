id: roller-bearing
version: 1.0.0
title: {en: Radial roller bearing, ru: Роликовый радиальный подшипник}
family: {en: Rolling bearings, ru: Подшипники качения}
summary:
  en: Static safety, fatigue life and limiting speed of a bought cylindrical, needle or spherical roller bearing.
  ru: Статическая прочность, ресурс и предельная частота покупного цилиндрического, игольчатого или сферического роликоподшипника.

include:
  - block: listed-bearing
  - block: bearing-life
    last: true
    with:
      element: '"roller"'
      n_top: n_max
      speed_allowed: 'given(n_lim) or not has(designation, "sealed") or has(designation, "sealed_limiting_speed") or n <= n_open'
  - {block: bearing-service, last: true}
  - {block: ring-rotation, last: true}
  - {block: bearing-oil, last: true}
  - {block: modified-life, last: true, with: {element: '"roller"'}}
  - {block: catalogue-speed, last: true}
  - {block: designation-marks, last: true}

references:
  skf: SKF. Rolling bearings. PUB BU/P1 17000/1 EN.
  ntn: NTN. Ball and Roller Bearings. Catalogue 2203/E.

groups:
  thrust: {en: "The maker's factors, for an axial load", ru: Коэффициенты изготовителя для осевой нагрузки}

tables:
  catalogue:
    label: {en: Catalogue, ru: Каталог}
    source: {note: {en: NSK's general catalogue, ru: общий каталог NSK}}
    keys: [designation]
    file: cylindrical-nsk.csv
    optional_columns: {sealed_limiting_speed: rpm, grease_limiting_speed: rpm, oil_limiting_speed: rpm}

inputs:
  bearing_type:
    kind: choice
    label: {en: Type of bearing, ru: Тип подшипника}
    synonyms: [type, тип]
    choices:
      cylindrical: {en: "cylindrical, NU or N", ru: "цилиндрический, NU или N"}
      cylindrical-locating: {en: "cylindrical and locating, NJ or NUP", ru: "цилиндрический фиксирующий, NJ или NUP"}
      needle: {en: needle, ru: игольчатый}
      drawn-cup: {en: "needle, with a drawn cup", ru: игольчатый со штампованным кольцом}
      spherical: {en: spherical, ru: сферический}
    aliases: {cylindrical: [NU, цилиндрический], cylindrical-locating: [NJ, NUP]}
  designation:
    kind: choice
    optional: true
    choices_from: catalogue
    sized_by: [outside_diameter, width, bore]
    name_with: dynamic_load_rating
    suffixes: [C2, CN, C3, C4, C5, P0, P6, P5, P4]
    # The letter after the E is the cage. Without the E it is an older and weaker design.
    aliases: {
      NU204ET: NU204E, NU205EW: NU205E, NU206EW: NU206E, NU207EW: NU207E, NU208EW: NU208E, NU209EW: NU209E, NU210EW: NU210E,
      NU211EW: NU211E, NU212EW: NU212E, NU213EW: NU213E, NU214EM: NU214E, NU215EM: NU215E, NU216EM: NU216E, NU217EM: NU217E,
      NU218EM: NU218E, NU219EM: NU219E, NU220EM: NU220E, NU304ET: NU304E, NU305EW: NU305E, NU306EW: NU306E, NU307EW: NU307E,
      NU308EW: NU308E, NU309EW: NU309E, NU310EW: NU310E, NU311EW: NU311E, NU312EM: NU312E, NU313EM: NU313E, NU314EM: NU314E,
      NU315EM: NU315E, NU316EM: NU316E, NU317EM: NU317E, NU318EM: NU318E, NU319EM: NU319E, NU320EM: NU320E}
    traded:
      maker: NSK
      other_makers: [SKF, FAG, INA, NTN, SNR, KOYO, JTEKT, NACHI, TIMKEN, NKE, ZKL, ZVL, CX, FBJ, ISB, CRAFT, ГПЗ, ЕПК, СПЗ, ВПЗ]
      marks: {sealed: [RS, DU, DD, LU, LH, NSE, NSL, RD, RK, EE, PP, UU, LLE, РС, SEAL, УПЛ, ЗАКР, ГЕРМ, РЕЗИН]}
      other_parts: [SS, S, H, CE, "*Ю*", STAINLESS, INOX, "AISI*", "CERAM*", "НЕРЖ*", "КЕРАМ*"]
    example: NU208EW
    else:
      en: Give its maker's dynamic_load_rating and static_load_rating beside it.
      ru: Задайте рядом с ним dynamic_load_rating и static_load_rating по каталогу изготовителя.
    label: {en: Designation, ru: Обозначение подшипника}
    synonyms: [bearing, bearing number, подшипник, номер подшипника, brg, подш, типоразмер]
  radial_load:
    {symbol: F_r, kind: force, at_least: 0 N, label: {en: Radial load, ru: Радиальная нагрузка},
     synonyms: [force, load, reaction, Fr, сила, усилие, нагрузка, реакция, радиальная сила, Rr],
     usual: [= C_0 / 2000, = 5 * C_0]}
  axial_load:
    {symbol: F_a, kind: force, default: 0 N, at_least: 0 N, label: {en: Axial load, ru: Осевая нагрузка},
     synonyms: [thrust, Fa, осевая сила, осевое усилие, axial force, Ra], usual: [= C_0 / 10000, = 5 * C_0]}
  required_static_safety:
    {symbol: s_min, kind: number, optional: true, above: 0, usual: [1, 10], group: service, example: 3,
     label: {en: "Required static safety: 3 under shocks or for quiet running", ru: "Требуемый статический запас: 3 при ударах и для тихого хода"},
     synonyms: [static safety, static safety factor, s0, fs, статический запас]}
  axial_threshold:
    symbol: e
    kind: number
    optional: true
    above: 0
    usual: [0.1, 0.8]
    group: thrust
    example: 0.28
    label: &threshold {en: Ratio of loads beyond which the axial one counts in full, ru: Коэффициент осевого нагружения}
    only: &takes_thrust
      that: bearing_type == "cylindrical-locating" or bearing_type == "spherical"
      else: {en: This type takes no axial load. Remove this., ru: Подшипник этого типа не несёт осевой нагрузки. Удалите эту величину.}
  axial_factor:
    {symbol: Y, kind: number, optional: true, above: 0, usual: [[0.3, = 0.1 / e], = 1.2 / e], group: thrust, example: 3.6, only: *takes_thrust,
     label: &factor {en: Factor of the axial load beyond e, ru: Коэффициент осевой нагрузки свыше e}, synonyms: [Y2]}
  low_axial_factor:
    symbol: Y_1
    kind: number
    optional: true
    above: 0
    usual: [= 0.55 / e, = 0.8 / e]
    group: thrust
    example: 2.4
    synonyms: [Y3]
    label: &low {en: Factor of the axial load up to e, ru: Коэффициент осевой нагрузки до e}
    only: &spherical
      that: bearing_type == "spherical"
      else: {en: Only a spherical bearing has this factor. Remove it., ru: Этот коэффициент есть только у сферического подшипника. Удалите его.}
  static_axial_factor:
    {symbol: Y_0, kind: number, optional: true, above: 0, usual: [= 0.55 / e, = 0.8 / e], group: thrust, example: 2.4, only: *spherical,
     label: &static {en: Factor of the static axial load, ru: Коэффициент статической осевой нагрузки}}

requires:
  - that: not given(designation) or bearing_type == "cylindrical"
    input: designation
    else:
      en: The catalogue holds only the type cylindrical. For another, give its maker's dynamic_load_rating and static_load_rating.
      ru: В каталоге есть только тип cylindrical. Для другого задайте dynamic_load_rating и static_load_rating по данным изготовителя.
  - that: bearing_type == "cylindrical-locating" or bearing_type == "spherical" or F_a == 0
    input: axial_load
    else:
      en: This type takes no axial load. Give it to the other bearing, or take the type cylindrical-locating or spherical.
      ru: Подшипник этого типа не несёт осевой нагрузки. Передайте её другой опоре либо возьмите тип cylindrical-locating или spherical.
  - that: bearing_type != "cylindrical-locating" or (given(e) and given(Y)) or not (given(e) or given(Y))
    input: axial_factor
    else:
      en: Give both axial_threshold and axial_factor, or neither. The series 22 and 23 have 0.3 and 0.4.
      ru: Задайте и axial_threshold, и axial_factor либо ни один из них. У серий 22 и 23 они равны 0,3 и 0,4.
  - that: bearing_type != "spherical" or given(e) or F_a == 0
    input: axial_threshold
    else: {en: An axial load on a spherical bearing needs its maker's e., ru: При осевой нагрузке на сферический подшипник нужен коэффициент e изготовителя.}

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
  axial_threshold:
    {symbol: e, kind: number, aside: true, when: bearing_type == "cylindrical-locating", label: *threshold, formula: 0.2,
     source: &narrow {ref: skf, note: {en: "for the series 2, 3 and 4", ru: "для серий 2, 3 и 4"}}}
  contact_cotangent:
    {symbol: c, kind: number, aside: true, when: bearing_type == "spherical", formula: 1.5 / e, source: dynamic,
     label: {en: Cotangent of the contact angle, ru: Котангенс угла контакта}}
  axial_factor:
    symbol: Y
    kind: number
    aside: true
    when: bearing_type == "cylindrical-locating" or bearing_type == "spherical"
    label: *factor
    variants:
      - {when: bearing_type == "spherical", formula: 0.67 * c, source: dynamic}
      - {formula: 0.6, source: *narrow}
  low_axial_factor: {symbol: Y_1, kind: number, aside: true, label: *low, formula: 0.45 * c, source: dynamic}
  static_axial_factor: {symbol: Y_0, kind: number, aside: true, label: *static, formula: 0.44 * c, source: static}
  required_static_safety:
    symbol: s_min
    kind: number
    aside: true
    label: {en: Required static safety, ru: Требуемый статический запас}
    source: {ref: static, note: {en: for ordinary running, ru: для обычных условий работы}}
    variants:
      - {when: bearing_type == "drawn-cup", formula: 3}
      - {formula: 1.5}
  static_equivalent_load:
    symbol: P_0
    kind: force
    label: {en: Equivalent static load, ru: Эквивалентная статическая нагрузка}
    source: static
    variants:
      - {when: bearing_type == "spherical" and F_a > 0, formula: F_r + Y_0 * F_a}
      - {formula: F_r}
  equivalent_load:
    symbol: P
    kind: force
    compare: true
    label: {en: Equivalent dynamic load, ru: Эквивалентная динамическая нагрузка}
    source: dynamic
    variants:
      - {when: F_a == 0, formula: k_s * F_V}
      - {when: bearing_type == "spherical" and F_a <= e * F_V, formula: k_s * (F_V + Y_1 * F_a)}
      - {when: bearing_type == "spherical", formula: k_s * (0.67 * F_V + Y * F_a)}
      - {when: bearing_type == "cylindrical-locating" and F_a > e * F_V, formula: k_s * (0.92 * F_V + Y * F_a), source: skf}
      - {formula: k_s * F_V, source: skf}
  minimum_load:
    {symbol: P_min, kind: force, formula: 0.02 * C, source: skf,
     label: {en: Least load under which the rollers roll, ru: "Наименьшая нагрузка, при которой ролики катятся"}}
  allowable_axial_load:
    {symbol: F_a_allow, kind: force, when: bearing_type == "cylindrical-locating", formula: 0.4 * F_r, source: ntn,
     label: {en: Axial load that the radial one allows, ru: "Осевая нагрузка, допускаемая при этой радиальной"}}

checks:
  axial_ratio:
    that: F_a <= F_a_allow
    when: bearing_type == "cylindrical-locating" and (F_r > 0 or F_a > 0)
    label: {en: Axial load against the radial, ru: Осевая нагрузка относительно радиальной}
    else:
      en: The rollers may skew under so much thrust. Take a bearing that is made for it.
      ru: При такой осевой нагрузке ролики могут перекоситься. Возьмите подшипник, рассчитанный на неё.

warnings:
  light_load:
    when: n > 0 and P < P_min
    text:
      en: The load is below 2 % of the dynamic rating, so the rollers may skid in place of rolling. With no cage they need 4 %.
      ru: Нагрузка меньше 2 % динамической грузоподъёмности, и ролики могут проскальзывать. Без сепаратора нужно 4 %.

not_checked:
  ribs: {en: "heating and strength of the ribs, under any axial load", ru: нагрев и прочность бортов при осевой нагрузке}
  own_raceway: {en: a raceway that is the shaft or the housing itself, ru: дорожка качения на самом валу или в корпусе}

assumptions:
  - en: The rings are of good hardened steel, and the bearing turns steadily. Oscillation, wear and corrosion are outside the method.
    ru: Кольца изготовлены из качественной закалённой стали, и подшипник вращается равномерно. Качание, износ и коррозия методом не охвачены.
  - en: Ratings of one designation differ between makers. C is the rating for a million revolutions, not Timken's C90.
    ru: Грузоподъёмность одного типоразмера у разных изготовителей различна. C относится к миллиону оборотов; это не C90 фирмы Timken.

sketch:
  caption: {en: "Schematic section, not to scale", ru: Схематический разрез без соблюдения масштаба}
  let:
    u: 10 mm
  shapes:
    - {draw: rectangle, at: [-u, 2 * u, u, 2.55 * u], style: hatched}
    - {draw: rectangle, at: [-u, 3.45 * u, u, 4 * u], style: hatched}
    - {draw: rectangle, at: [-u, -2 * u, u, -2.55 * u], style: hatched}
    - {draw: rectangle, at: [-u, -3.45 * u, u, -4 * u], style: hatched}
    - {draw: rectangle, at: [-0.6 * u, 2.55 * u, 0.6 * u, 3.45 * u], style: shaded, when: bearing_type != "spherical"}
    - {draw: rectangle, at: [-0.6 * u, -2.55 * u, 0.6 * u, -3.45 * u], style: shaded, when: bearing_type != "spherical"}
    - {draw: polygon, at: [0.1 * u, 2.7 * u, 0.75 * u, 2.55 * u, 0.9 * u, 3.3 * u, 0.25 * u, 3.45 * u], style: shaded, mirror: true,
       when: bearing_type == "spherical"}
    - {draw: polygon, at: [0.1 * u, -2.7 * u, 0.75 * u, -2.55 * u, 0.9 * u, -3.3 * u, 0.25 * u, -3.45 * u], style: shaded, mirror: true,
       when: bearing_type == "spherical"}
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
  inputs: {bearing_type: cylindrical, designation: NU208EW, radial_load: 4 kN, speed: 1450 rpm, required_life: 20000 h}

examples:
  - name: {en: A spherical bearing under a combined load, ru: Сферический подшипник при комбинированной нагрузке}
    source: NSK, general catalogue, § 5.7, example 4
    inputs: {bearing_type: spherical, dynamic_load_rating: 505 kN, static_load_rating: 825 kN, axial_threshold: 0.28, low_axial_factor: 2.4,
             radial_load: 45 kN, axial_load: 8 kN, speed: 500 rpm}
    expect: {classical.equivalent_load: 64200 N, classical.rating_life: 32000 h}
    tolerance: 1 %
