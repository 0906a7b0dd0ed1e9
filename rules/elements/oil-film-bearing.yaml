id: oil-film-bearing
version: 1.0.0
title: {en: Oil-film journal bearing, ru: Радиальный подшипник жидкостного трения}
family: {en: Plain bearings and guides, ru: Опоры и направляющие скольжения}
summary:
  en: Least film, friction, oil flow and oil temperature of a full journal bearing that runs on a hydrodynamic film under a steady load. The clearance may be a fit, and the oil an ISO VG grade.
  ru: Наименьшая толщина слоя, трение, расход и температура масла в полноохватном гидродинамическом подшипнике при постоянной нагрузке. Зазор можно задать посадкой, а масло — классом ISO VG.
material_kinds: [bearing]

include:
  - {block: film-balance}
  - {block: film-balance, last: true, prefix: design_, subscript: d, with: {p: p_d},
     qualifier: {en: design load, ru: расчётная нагрузка}}

references:
  trumpler:
    en: Trumpler. Design of Film Bearings, read in public transcriptions.
    ru: Trumpler. Design of Film Bearings, по открытым изложениям.
  solution:
    en: >-
      This program's table for the finite bearing: a numerical solution of Reynolds' equation with rupture of the film. It was
      compared with public transcriptions of Raimondi and Boyd's (Trans. ASLE 1, 1958) at l/d = 1/4, 1/2 and 1, and differs in S by
      up to 1.4 % for ε ≤ 0.9, and 3.1 % at 0.97.
    ru: >-
      Таблица этой программы для подшипника конечной длины: численное решение уравнения Рейнольдса с обрывом слоя. Сопоставлена с
      открытыми изложениями таблицы Raimondi и Boyd (Trans. ASLE 1, 1958) при l/d = 1/4, 1/2 и 1; расхождение по S не более
      1,4 % при ε ≤ 0,9 и 3,1 % при 0,97.

groups:
  oil: {en: Oil, ru: Масло}
  start: {en: Starting, ru: Пуск}
  lining: {en: Lining, ru: Вкладыш}

tables:
  finite_bearing:
    label: {en: Finite bearing, ru: Подшипник конечной длины}
    source: solution
    file: finite-bearing.csv
    keys: [epsilon, Lambda]
    between: [log-odds, log]
    smooth: true
    below: [hold, none]

inputs:
  radial_load:
    {symbol: Q, kind: force, at_least: 0 N, label: {en: Radial load, ru: Радиальная нагрузка},
     synonyms: [force, load, reaction, weight, F, P, W, сила, вес, усилие, нагрузка, реакция, Fr, радиальная сила],
     usual: [= 4 kPa * d * l, = 100 MPa * d * l]}
  diameter:
    {symbol: d, kind: length, above: 0 mm, label: {en: Diameter, ru: Диаметр},
     synonyms: [bore, dia, D, ID, shaft, journal, Ø, диам., вал, цапфа, отверстие], usual: [3 mm, 2 m]}
  length:
    {symbol: l, kind: length, above: 0 mm, label: {en: Length, ru: Длина},
     synonyms: [width, B, L, ширина], usual: [= d / 10, = 4 * d]}
  diametral_clearance:
    {symbol: Delta, kind: length, unit: µm, above: 0 mm, fit_of: diameter, usual: [= d / 10000, = d / 100],
     label: {en: Diametral clearance, ru: Диаметральный зазор}, synonyms: [clearance, fit, gap, play, зазор, посадка],
     else: {en: A film needs clearance at both ends of a fit. Choose a looser one., ru: Слою нужен зазор при обоих пределах посадки. Выберите более свободную.}}
  speed:
    {symbol: omega, kind: rotational_speed, at_least: 0 rpm, label: {en: Rotational speed, ru: Частота вращения},
     synonyms: [rpm, revs, revolutions, rotation, angular velocity, n, обороты, число оборотов, частота, скорость вращения, угловая скорость],
     usual: [1 rpm, [100000 rpm, "= 150 [m/s] / R"]]}
  viscosity_40:
    {symbol: nu_40, kind: kinematic_viscosity, iso_vg: true, above: 1 mm^2/s, usual: [2 mm^2/s, 3200 mm^2/s], group: oil,
     label: {en: Viscosity at 40 °C, ru: Вязкость при 40 °C},
     synonyms: [viscosity, oil grade, viscosity grade, ISO VG, VG, KV40, вязкость, класс вязкости]}
  viscosity_100:
    {symbol: nu_100, kind: kinematic_viscosity, above: 1 mm^2/s, usual: [1 mm^2/s, [300 mm^2/s, = nu_40 / 2]], group: oil,
     label: {en: Viscosity at 100 °C, ru: Вязкость при 100 °C}, synonyms: [KV100]}
  inlet_temperature:
    {symbol: T_in, kind: temperature, usual: [0 degC, 150 degC], group: oil,
     label: {en: Temperature of the oil at the inlet, ru: Температура масла на входе},
     synonyms: [oil temperature, supply temperature, feed temperature, sump temperature, температура масла, температура подачи]}
  oil_density:
    {symbol: rho, kind: density, default: 860 kg/m^3, above: 0 kg/m^3, usual: [700 kg/m^3, 1300 kg/m^3], group: oil,
     label: {en: Density of the oil, ru: Плотность масла}, synonyms: [density, плотность]}
  oil_heat_capacity:
    {symbol: C_v, unit: MJ/(m^3*K), default: 1.51 MJ/(m^3*K), above: 0 MJ/(m^3*K), usual: [1.2 MJ/(m^3*K), 2.5 MJ/(m^3*K)], group: oil,
     label: {en: Heat capacity of the oil by volume, ru: Объёмная теплоёмкость масла}, synonyms: [heat capacity, теплоёмкость]}
  design_factor:
    {symbol: k_d, kind: number, default: 2, at_least: 1, usual: [1, 10],
     label: {en: Factor on the load for the film, ru: Коэффициент запаса по нагрузке для слоя},
     synonyms: [safety factor, load factor, коэффициент запаса, запас]}
  allowable_film:
    {symbol: h_allow, kind: length, unit: µm, optional: true, above: 0 µm, example: 10 µm, safe_end: max, usual: [1 µm, 500 µm],
     label: {en: "Allowable film, in place of Trumpler's", ru: "Допускаемая толщина слоя, вместо предела Трамплера"},
     synonyms: [film limit, minimum film, допустимая толщина слоя]}
  allowable_oil_temperature:
    {symbol: T_oil_allow, kind: temperature, default: 121 degC, binding: true, safe_end: min, usual: [40 degC, 200 degC], group: oil,
     label: {en: Allowable temperature of the oil, ru: Допускаемая температура масла},
     synonyms: [oil temperature limit, предельная температура масла]}
  starting_load:
    {symbol: Q_st, kind: force, optional: true, at_least: 0 N, example: 1 kN, usual: [= 4 kPa * d * l, = 100 MPa * d * l], group: start,
     label: {en: Load at starting, ru: Нагрузка при пуске}, synonyms: [static load, start load, пусковая нагрузка]}
  allowable_starting_pressure:
    {symbol: p_st_allow, kind: pressure, default: 2.07 MPa, above: 0 MPa, binding: true, safe_end: min, usual: [0.1 MPa, 50 MPa],
     group: start, label: {en: Allowable pressure at starting, ru: Допускаемое давление при пуске}}
  allowable_pressure:
    {symbol: p_allow, kind: pressure, optional: true, above: 0 MPa, example: 10 MPa, safe_end: min, usual: [0.01 MPa, 1000 MPa],
     group: lining, label: {en: Allowable pressure on the lining, ru: Допускаемое давление на вкладыш},
     synonyms: [pressure limit, max pressure, permissible pressure, предельное давление, допустимое давление]}
  allowable_static_pressure:
    {symbol: p_0_allow, kind: pressure, optional: true, above: 0 MPa, safe_end: min, usual: [0.01 MPa, 1000 MPa], group: lining,
     label: {en: Allowable pressure on the lining at rest, ru: Допускаемое давление на вкладыш в покое}}
  allowable_temperature:
    {symbol: T_allow, kind: temperature, optional: true, example: 110 degC, safe_end: min, usual: [30 degC, 1000 degC],
     group: lining, label: {en: Allowable temperature of the lining, ru: Допускаемая температура вкладыша},
     synonyms: [temperature limit, permissible temperature, допустимая температура, предельная температура]}

requires:
  - that: nu_40 > nu_100
    input: viscosity_100
    else: {en: An oil is thinner at 100 °C than at 40 °C. Check the two., ru: "При 100 °C масло жиже, чем при 40 °C. Проверьте обе величины."}

methods:
  classical:
    title: {en: Ocvirk's short bearing, ru: короткий подшипник по Оквирку}
  refined:
    title: {en: the bearing of finite length, ru: подшипник конечной длины}

steps:
  journal_radius:
    {symbol: R, kind: length, formula: d / 2, label: {en: Radius, ru: Радиус},
     source: &definition {note: {en: by definition, ru: по определению}}}
  radial_clearance:
    {symbol: c, kind: length, unit: µm, formula: Delta / 2, source: *definition, label: {en: Radial clearance, ru: Радиальный зазор}}
  length_ratio:
    {symbol: Lambda, kind: number, formula: l / d, source: *definition, label: {en: Length over diameter, ru: Относительная длина}}
  revolutions:
    {symbol: n, kind: frequency, formula: omega / (2 * pi), source: *definition,
     label: {en: Revolutions a second, ru: Число оборотов в секунду}}
  mean_pressure:
    symbol: p
    kind: pressure
    label: {en: Mean pressure, ru: Среднее давление}
    variants:
      - {when: Q > 1 Pa * d * l, formula: Q / (d * l), source: *definition}
      # With no load at all the Sommerfeld number is infinite.
      - formula: 1 Pa
        source: {note: {en: "taken for no load, on which the friction then does not depend", ru: "принято при отсутствии нагрузки, от которой трение тогда не зависит"}}
  outlet_temperature:
    {symbol: T_out, kind: temperature, compare: true, formula: T_in + ΔT, source: shigley,
     label: {en: Temperature of the oil at the outlet, ru: Температура масла на выходе}}
  friction_power:
    {symbol: N, kind: power, compare: true, formula: F * p * d * l * c * omega, source: *definition,
     label: {en: Friction power, ru: Мощность сил трения}}
  side_flow:
    symbol: V_s
    unit: L/min
    compare: true
    label: {en: "Side flow, which the supply must deliver", ru: "Торцевой расход, который должна обеспечить подача"}
    variants:
      - method: classical
        formula: 2 * pi * epsilon * R * c * n * l
        source: &short {note: {en: Reynolds' equation for a short bearing, ru: уравнение Рейнольдса для короткого подшипника}}
      - when: epsilon < 0.02
        formula: finite_bearing.s(epsilon, Lambda) * epsilon / 0.02 * R * c * n * l
        source: &reynolds {note: {en: Reynolds' equation, ru: уравнение Рейнольдса}}
      - {formula: "finite_bearing.s(epsilon, Lambda) * R * c * n * l", source: *reynolds}
  peak_cosine:
    symbol: z
    kind: number
    method: classical
    label: {en: Cosine of the angle of the peak pressure, ru: Косинус угла наибольшего давления}
    formula: -6 * epsilon / (1 + sqrt(1 + 24 * epsilon^2))
    source: *short
  peak_pressure:
    symbol: p_max
    kind: pressure
    compare: true
    label: {en: Peak pressure in the film, ru: Наибольшее давление в слое}
    variants:
      - {method: classical, formula: 6 * pi * p * S * Lambda^2 * epsilon * sqrt(1 - z^2) / (1 + epsilon * z)^3, source: *short}
      - {formula: "p / finite_bearing.k(epsilon, Lambda)", source: *reynolds}
  design_pressure:
    {symbol: p_d, kind: pressure, formula: k_d * p, source: trumpler,
     label: {en: Mean pressure under the design load, ru: Среднее давление при расчётной нагрузке}}
  trumpler_film:
    {symbol: h_T, kind: length, unit: µm, formula: 5.08 µm + 0.00004 * d, source: trumpler,
     label: {en: Trumpler's least film, ru: Наименьший слой по Трамплеру}}
  film_limit:
    symbol: h_lim
    kind: length
    unit: µm
    aside: true
    label: {en: Allowable film, ru: Допускаемая толщина слоя}
    source: {note: {en: a material may only tighten it, ru: материал может лишь ужесточить предел}}
    variants:
      - {when: from_material(h_allow), formula: "max(h_allow, h_T)"}
      - {when: given(h_allow), formula: h_allow}
      - {formula: h_T}
  starting_pressure:
    {symbol: p_st, kind: pressure, formula: Q_st / (d * l), source: *definition,
     label: {en: Mean pressure at starting, ru: Среднее давление при пуске}}
  lining_pressure:
    symbol: p_l
    kind: pressure
    aside: true
    label: {en: Highest mean pressure on the lining, ru: Наибольшее среднее давление на вкладыш}
    source: *definition
    variants:
      - {when: given(Q_st), formula: "max(p, p_st)"}
      - {formula: p}

# Ocvirk overstates the film, twofold in a square bearing near its limit, so the finite bearing has a say on every basis.
checks:
  film:
    that: design_film_thickness >= h_lim
    every_basis: true
    source: trumpler
    label: {en: Film under the design load, ru: Масляный слой при расчётной нагрузке}
    provided:
      - that: omega > 0
        else:
          en: A journal at rest has no film. Give the load that it then bears as starting_load.
          ru: У неподвижной цапфы масляного слоя нет. Задайте нагрузку в покое как starting_load.
      - that: design_eccentricity_ratio <= 0.97
        else:
          en: The eccentricity ratio is above 0.97, so the film does not carry the load. Take a larger bearing, a thicker oil or a higher speed.
          ru: Относительный эксцентриситет больше 0,97, слой не несёт нагрузку. Увеличьте подшипник, вязкость масла или частоту вращения.
  oil_temperature:
    that: T_out <= T_oil_allow
    every_basis: true
    source: trumpler
    label: {en: Temperature of the oil, ru: Температура масла}
    utilisation: ΔT / (T_oil_allow - T_in)
    provided:
      that: T_oil_allow > T_in
      else: &hot_inlet
        en: The oil comes in at or above the allowable temperature. Cool it.
        ru: Температура масла на входе не ниже допускаемой. Охладите его.
  starting_pressure:
    {that: p_st <= p_st_allow, level: optional, source: trumpler,
     label: {en: Pressure at starting, ru: Давление при пуске}}
  static_pressure:
    {that: p_st <= p_0_allow, when: given(Q_st) and given(p_0_allow), level: optional,
     label: {en: Pressure on the lining at rest, ru: Давление на вкладыш в покое}}
  pressure:
    {that: p_l <= p_allow, level: optional, label: {en: Pressure on the lining, ru: Давление на вкладыш}}
  temperature:
    that: T_out <= T_allow
    when: given(T_allow) or given(material)
    level: optional
    every_basis: true
    label: {en: Temperature of the lining, ru: Температура вкладыша}
    utilisation: ΔT / (T_allow - T_in)
    provided: {that: T_allow > T_in, else: *hot_inlet}

warnings:
  light_load:
    when: epsilon < 0.02
    text:
      en: The journal runs almost centred, at an eccentricity ratio below 0.02, so the friction is Petroff's. Such a journal is prone to whirl, which is not checked.
      ru: Цапфа вращается почти по центру (относительный эксцентриситет меньше 0,02), поэтому трение найдено по Петрову. Такая цапфа склонна к масляному вихрю, который не проверяется.
  thin_oil:
    when: nu < 2 mm^2/s or design_operating_viscosity < 2 mm^2/s
    text:
      en: The oil thins to less than 2 mm²/s, below the range of Walther's equation. Confirm its viscosity with the maker.
      ru: Вязкость масла падает ниже 2 мм²/с, за пределы применимости уравнения Вальтера. Уточните её у изготовителя.
  turbulent:
    when: omega * R * c / nu > 1000
    text:
      en: The film's Reynolds number ωRc/ν is above 1000, where turbulence begins. The method is laminar, and then understates the heat.
      ru: Число Рейнольдса слоя ωRc/ν больше 1000, и начинается турбулентность. Метод ламинарный и тогда занижает нагрев.
  laxer_than_trumpler:
    when: k_d < 2 or h_lim < h_T or T_oil_allow > 250 degF or (given(Q_st) and p_st_allow > 2.07 MPa)
    text:
      en: "The case is laxer than Trumpler's criteria: a factor of 2, a film of 5.08 µm + 0.00004·d, oil at 121 °C, and 2.07 MPa at starting."
      ru: "Требования мягче критериев Трамплера: запас 2, слой 5,08 мкм + 0,00004·d, масло 121 °C и 2,07 МПа при пуске."

not_checked:
  starting_pressure: {en: wear at starting and stopping, ru: износ при пуске и останове}
  pressure: {en: pressure on the lining, ru: давление на вкладыш}
  temperature: {en: softening of the lining, ru: размягчение вкладыша}
  lining_speed: {en: the lining's limits of speed and pv, ru: пределы скорости и pv вкладыша}
  whirl: {en: oil whirl, ru: масляный вихрь}
  turbulence: {en: turbulence, ru: турбулентность}
  starvation: {en: too little or dirty oil, ru: недостаток или загрязнение масла}
  edge_loading: {en: misalignment and bending of the shaft, ru: перекос и изгиб вала}
  fatigue: {en: fatigue and cavitation under a varying load, ru: усталость и кавитация при переменной нагрузке}
  seizure: {en: seizure if heat closes the clearance, ru: заклинивание при выборке зазора от нагрева}

assumptions:
  - en: The bearing is a full, rigid, aligned cylinder with no groove in the loaded zone, flooded at the widest gap. The load is steady and the flow laminar.
    ru: Подшипник полноохватный, жёсткий, без перекоса и без канавок в нагруженной зоне; масло подаётся в избытке в наибольший зазор. Нагрузка постоянна, течение ламинарное.
  - en: The oil carries off all the heat, and has the viscosity of its mean temperature throughout. The lining is as warm as the oil at the outlet; its hottest spot is not found.
    ru: Всё тепло отводится маслом, вязкость которого всюду соответствует средней температуре. Вкладыш нагрет как масло на выходе; наиболее горячая точка не определяется.
  - en: The clearance is that in running. An ISO VG grade is taken at its middle viscosity.
    ru: Зазор задан в рабочем состоянии. Для класса ISO VG принята его средняя вязкость.
  - en: Ocvirk's method overstates the film, so the film and the temperatures are judged by both methods on every basis.
    ru: Метод Оквирка завышает толщину слоя, поэтому слой и температуры всегда проверяются обоими методами.

sketch:
  caption: {en: The clearance is drawn enlarged, ru: Зазор показан увеличенным}
  let:
    bore: 1.16 * R
    shell: 1.45 * R
    shift: 0.075 * R
    side: 2.9 * R
  shapes:
    - {draw: sector, at: [0, 0, bore, shell, 0 deg, 360 deg], style: hatched}
    - {draw: circle, at: [0, 0, bore], style: shaded}
    - {draw: circle, at: [shift, -shift, R]}
    - {draw: line, at: [0, -1.1 * shell, 0, 1.1 * shell], style: axis}
    - {draw: line, at: [-1.1 * shell, 0, 1.1 * shell, 0], style: axis}
    - {draw: leader, at: [-0.75 * R, 0.75 * R, 135 deg], label: diametral_clearance}
    - {draw: rectangle, at: [side, -shell, side + l, -bore], style: hatched}
    - {draw: rectangle, at: [side, bore, side + l, shell], style: hatched}
    - {draw: rectangle, at: [side - 0.8 * R, -R - shift, side + l + 0.25 * R, R - shift]}
    - {draw: line, at: [side - 0.95 * R, -shift, side + l + 0.4 * R, -shift], style: axis}
    - {draw: arrow, at: [side - 0.5 * R, -shift, -90 deg], label: radial_load}
    - {draw: dimension, at: [side, -shell, side + l, -shell], offset: -7, label: length}
    - {draw: dimension, at: [side + l + 0.25 * R, -R - shift, side + l + 0.25 * R, R - shift], offset: -8, label: diameter}

charts:
  - title: {en: Effect of the clearance, ru: Влияние зазора}
    vary: diametral_clearance
    from: min(d / 2500, Delta)
    to: max(d / 250, Delta)
    show: &panels
      - {value: design_film_thickness, limit: h_lim}
      - {value: outlet_temperature, limit: T_oil_allow}
      - {value: friction_power}
      - {value: side_flow}
  - title: {en: Effect of the speed, ru: Влияние частоты вращения}
    vary: speed
    from: omega / 4
    to: 2 * omega
    show: *panels

starter:
  inputs:
    radial_load: 3 kN
    diameter: 50 mm
    length: 40 mm
    diametral_clearance: 75 ± 25 µm
    speed: 3000 rpm
    viscosity_40: 32 mm^2/s
    viscosity_100: 5.4 mm^2/s
    inlet_temperature: 50 degC
    starting_load: 1 kN

# The sources give the viscosity in the film. Each inlet temperature here makes the mean one 40 °C, by the source's own figures.
examples:
  - name: {en: "A square bearing at ε = 0.6", ru: "Подшипник с l/d = 1 при ε = 0,6"}
    source: &boyd
      en: Raimondi and Boyd's table, applied to a bearing of our choice
      ru: Таблица Raimondi и Boyd, применённая к выбранному нами подшипнику
    inputs: &square {radial_load: 4264 N, diameter: 50 mm, length: 50 mm, diametral_clearance: 100 µm, speed: 1800 rpm,
                     viscosity_40: ISO VG 32, viscosity_100: 5.4 mm^2/s, inlet_temperature: 32 degC}
    expect: {refined.sommerfeld_number: 0.121, refined.film_thickness: 20 µm, refined.friction_power: 129.4 W,
             refined.side_flow: 0.3312 L/min, refined.peak_pressure: 4.11 MPa, refined.temperature_rise: 16.0 K,
             refined.outlet_temperature: 48 degC}
    tolerance: 0.5 %
    verdict: pass
  - name: {en: "A short bearing at ε = 0.8 under twice its load", ru: "Подшипник с l/d = 1/2 при ε = 0,8 под двойной нагрузкой"}
    source: *boyd
    inputs: {<<: *square, radial_load: 1397.6 N, length: 25 mm, inlet_temperature: 30.04 degC}
    expect: {refined.design_film_thickness: 10 µm, refined.design_temperature_rise: 19.92 K, trumpler_film: 7.08 µm}
    tolerance: 1 %
  - name: {en: Heating of the oil at 4 µreyn, ru: Нагрев масла с вязкостью 4 мкрейн}
    source: Shigley's Mechanical Engineering Design, the bearing of example 12-1, from readings of its charts
    inputs: {radial_load: 500 lbf, diameter: 1.5 in, length: 1.5 in, diametral_clearance: 0.003 in, speed: 1800 rpm,
             viscosity_40: 32.07 mm^2/s, viscosity_100: 5.4 mm^2/s, inlet_temperature: 90.08 degF}
    expect: {refined.sommerfeld_number: 0.135, refined.temperature_rise: 15.47 K}
    tolerance: 1 %
