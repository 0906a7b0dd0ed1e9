id: thrust-bearing
version: 1.0.0
title: {en: Rolling thrust bearing, ru: Упорный подшипник качения}
family: {en: Rolling bearings, ru: Подшипники качения}
summary:
  en: Static safety, fatigue life and limiting speed of a bought ball or roller thrust bearing, by its maker's ratings.
  ru: Статическая прочность, ресурс и предельная частота покупного упорного шарико- или роликоподшипника по данным изготовителя.

include:
  - {block: bearing-life, last: true, with: {element: bearing_type, direction: '"thrust"'}}
  - {block: bearing-service, last: true}
  - {block: bearing-oil, last: true}
  - {block: modified-life, last: true, with: {element: bearing_type, direction: '"thrust"', sized: given(D_pw)}}

references:
  nsk: NSK. Rolling Bearings. Catalogue E1102e.
  ntn: NTN. Ball and Roller Bearings. Catalogue 2203/E.

inputs:
  bearing_type:
    kind: choice
    label: {en: Type of bearing, ru: Тип подшипника}
    synonyms: [type, тип]
    choices:
      ball: {en: ball, ru: шариковый}
      roller: {en: cylindrical or needle roller, ru: с цилиндрическими или игольчатыми роликами}
      spherical-roller: {en: spherical roller, ru: со сферическими роликами}
    aliases: {roller: [cylindrical, needle, роликовый, игольчатый], spherical-roller: [spherical, сферический]}
  axial_load:
    {symbol: F_a, kind: force, at_least: 0 N, label: {en: Axial load, ru: Осевая нагрузка}, usual: [= C_0 / 2000, = 5 * C_0],
     synonyms: [force, load, thrust, Fa, axial force, Ra, сила, усилие, нагрузка, осевая сила, осевое усилие]}
  radial_load:
    {symbol: F_r, kind: force, default: 0 N, at_least: 0 N, label: {en: Radial load, ru: Радиальная нагрузка},
     synonyms: [Fr, Rr, radial force, радиальная сила], usual: [= C_0 / 10000, = 5 * C_0]}
  dynamic_load_rating:
    {symbol: C, kind: force, optional: true, above: 0 N, example: 47.5 kN, usual: [= C_0 / 20, = 5 * C_0],
     label: {en: Axial dynamic load rating, ru: Осевая динамическая грузоподъёмность},
     synonyms: [Ca, Cdyn, dynamic rating, dynamic capacity, load rating, грузоподъёмность]}
  static_load_rating:
    {symbol: C_0, kind: force, optional: true, above: 0 N, example: 98.5 kN, usual: [100 N, 50000 kN],
     label: {en: Axial static load rating, ru: Осевая статическая грузоподъёмность},
     synonyms: [Co, C0a, Coa, Cstat, static rating, static capacity]}
  pitch_diameter:
    {symbol: D_pw, kind: length, optional: true, above: 0 mm, group: lubrication, example: 54 mm,
     label: {en: Pitch diameter, ru: Диаметр окружности центров тел качения},
     usual: [= sqrt(C_0 / 5 MPa) / 10, = 20 * sqrt(C_0 / 5 MPa)], synonyms: [PCD, pitch circle, mean diameter, средний диаметр]}
  required_static_safety:
    {symbol: s_min, kind: number, optional: true, above: 0, usual: [1, 10], group: service, example: 4,
     label: {en: "Required static safety: more under shocks or for quiet running", ru: "Требуемый статический запас: больше при ударах и для тихого хода"},
     synonyms: [static safety, static safety factor, s0, fs, статический запас]}

requires:
  - {that: given(C), input: dynamic_load_rating, else: &missing {en: This input is missing. Take it from the maker's catalogue., ru: Величина не задана. Возьмите её из каталога изготовителя.}}
  - {that: given(C_0), input: static_load_rating, else: *missing}
  - that: bearing_type == "spherical-roller" or F_r == 0
    input: radial_load
    else:
      en: This type takes no radial load. Give it to a radial bearing, or take the type spherical-roller.
      ru: Подшипник этого типа не несёт радиальной нагрузки. Передайте её радиальному подшипнику либо возьмите тип spherical-roller.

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
  required_static_safety:
    symbol: s_min
    kind: number
    aside: true
    label: {en: Required static safety, ru: Требуемый статический запас}
    source: {ref: static, note: {en: for ordinary running, ru: для обычных условий работы}}
    variants:
      - {when: bearing_type == "ball", formula: 1}
      - {when: bearing_type == "roller", formula: 1.5}
      - {formula: 4}
  static_equivalent_load:
    symbol: P_0
    kind: force
    label: {en: Equivalent static load, ru: Эквивалентная статическая нагрузка}
    variants:
      - {when: F_r > 0, formula: F_a + 2.7 * F_r, source: ntn}
      - {formula: F_a, source: static}
  equivalent_load:
    symbol: P
    kind: force
    compare: true
    label: {en: Equivalent dynamic load, ru: Эквивалентная динамическая нагрузка}
    variants:
      - {when: F_r > 0, formula: k_s * (F_a + 1.2 * F_r), source: ntn}
      - {formula: k_s * F_a, source: dynamic}
  minimum_load:
    symbol: F_a_min
    kind: force
    label: {en: Least axial load against skidding, ru: Наименьшая осевая нагрузка против проскальзывания}
    source: nsk
    variants:
      - {when: bearing_type == "ball" and given(n_lim), formula: "max(C_0 / 1000, C_0 / 100 * (n / n_lim)^2)"}
      - when: bearing_type == "roller"
        formula: C_0 / 1000
        source: {note: {en: "this program's choice, as for the other types", ru: "принято в программе, как для других типов"}}
      - {formula: C_0 / 1000}
  allowable_radial_load:
    {symbol: F_r_allow, kind: force, when: bearing_type == "spherical-roller", formula: 0.55 * F_a, source: ntn,
     label: {en: Radial load that the axial one allows, ru: "Радиальная нагрузка, допускаемая при этой осевой"}}

checks:
  radial_ratio:
    that: F_r <= F_r_allow
    when: bearing_type == "spherical-roller" and P_0 > 0
    label: {en: Radial load against the axial, ru: Радиальная нагрузка относительно осевой}
    else:
      en: The equivalent loads do not hold under so much radial load. Give it to a radial bearing.
      ru: При такой радиальной нагрузке формулы эквивалентных нагрузок неприменимы. Передайте её радиальному подшипнику.

warnings:
  light_load:
    when: n > 0 and F_a < F_a_min
    text:
      en: The axial load is too light to keep the balls or rollers from skidding. Preload the bearing.
      ru: Осевая нагрузка слишком мала, и тела качения могут проскальзывать. Создайте предварительный натяг.
    show: [F_a_min]

not_checked:
  tilting: {en: a tilting moment or an eccentric load, ru: опрокидывающий момент или внецентренная нагрузка}
  seats: {en: flatness of the seats, ru: плоскостность опорных поверхностей}
  own_raceway: {en: a raceway that is the shaft or the housing itself, ru: дорожка качения на самом валу или в корпусе}

assumptions:
  - en: The load is central, and acts the way that the bearing can take it. Balls and cylindrical rollers have a contact angle of 90°; angles from 45° to 90° are outside the method.
    ru: Нагрузка центральная и направлена так, как подшипник может её нести. Угол контакта шариков и цилиндрических роликов равен 90°; углы от 45° до 90° методом не охвачены.
  - en: The rings are of good hardened steel, and the bearing turns steadily. Oscillation, wear and corrosion are outside the method.
    ru: Кольца изготовлены из качественной закалённой стали, и подшипник вращается равномерно. Качание, износ и коррозия методом не охвачены.
  - en: Ratings of one designation differ between makers. C is the rating for a million revolutions, not Timken's C90.
    ru: Грузоподъёмность одного типоразмера у разных изготовителей различна. C относится к миллиону оборотов; это не C90 фирмы Timken.

sketch:
  caption: {en: "Schematic section, not to scale", ru: Схематический разрез без соблюдения масштаба}
  let:
    u: 10 mm
  shapes:
    - {draw: rectangle, at: [2 * u, 0.45 * u, 4 * u, u], style: hatched, mirror: true}
    - {draw: rectangle, at: [2 * u, -0.45 * u, 4 * u, -u], style: hatched, mirror: true}
    - {draw: circle, at: [3 * u, 0, 0.6 * u], mirror: true, when: bearing_type == "ball"}
    - {draw: rectangle, at: [2.4 * u, -0.45 * u, 3.6 * u, 0.45 * u], style: shaded, mirror: true, when: bearing_type != "ball"}
    - {draw: line, at: [-4 * u, u, 4 * u, u]}
    - {draw: line, at: [-4 * u, -u, 4 * u, -u]}
    - {draw: line, at: [0, -1.4 * u, 0, u], style: axis}
    - {draw: arrow, at: [0, u, -90 deg], label: axial_load}
    - {draw: arrow, at: [-4 * u, 0.7 * u, 0 deg], label: radial_load, when: F_r > 0}
    - {draw: dimension, at: [-3 * u, -u, 3 * u, -u], offset: -9, label: pitch_diameter, when: given(D_pw)}

charts:
  - title: {en: Effect of the axial load, ru: Влияние осевой нагрузки}
    vary: axial_load
    from: 0.6 * F_a
    to: 1.6 * F_a
    show:
      - {value: rating_life, limit: L_min}
      - {value: static_safety, limit: s_min}

starter:
  inputs: {bearing_type: ball, axial_load: 5 kN, speed: 500 rpm, required_life: 10000 h, dynamic_load_rating: 47.5 kN, static_load_rating: 98.5 kN}

examples:
  - name: {en: "A slewing ring, beyond the range of the life formula", ru: Опорно-поворотный подшипник за пределами формулы ресурса}
    source: INA, Slewing rings, catalogue 404, p. 19
    inputs: {bearing_type: roller, dynamic_load_rating: 270 kN, static_load_rating: 680 kN, axial_load: 264 kN, speed: 2 rpm}
    expect: {classical.rating_life: 8980 h}
    verdict: fail
    checks: {load_range: fail}
