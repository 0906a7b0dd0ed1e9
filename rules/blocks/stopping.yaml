# One stop of a disc brake from the speed ω, under a constant torque, and the life of its pads.
id: stopping
defaults: {slips: "false", slows: "false", omega_f: 0 rpm}  # as in `stop-motion`
reads: [C, D, M, S, S_y, condition, disc_thickness, n, omega, rho_1, y_1, y_2]

include:
  - {block: stop-motion, with: {slips: slips, slows: slows, omega_f: omega_f}}

groups:
  pad_life: {en: Pad life, ru: Ресурс накладок}

inputs:
  braked_mass:
    symbol: m_b
    kind: mass
    optional: true
    above: 0 kg
    group: stop
    example: 400 kg
    usual: [1 kg, 300000 kg]
    synonyms: [vehicle mass, тормозимая масса]
    label: {en: Mass that this brake stops, ru: "Масса, приходящаяся на этот тормоз"}
    only:
      that: not given(I)
      else: {en: This stands in place of inertia. Keep one of them., ru: Она задаётся вместо inertia. Оставьте что-то одно.}
  specific_wear:
    {symbol: q_v, kind: wear_factor, unit: cm^3/MJ, optional: true, above: 0 cm^3/MJ, usual: [0.001 cm^3/MJ, 5 cm^3/MJ],
     safe_end: max, group: pad_life, example: 0.1 cm^3/MJ, label: {en: Specific wear of the lining, ru: Удельный износ накладки}}
  allowable_wear:
    {symbol: h_allow, kind: length, optional: true, above: 0 mm, safe_end: min, one_for_life: true, group: pad_life, example: 10 mm,
     label: {en: Allowable depth of wear, ru: Допускаемый износ}, usual: [0.05 mm, 100 mm],
     synonyms: [wear limit, wear allowance, permissible wear, допустимый износ, предельный износ]}
  required_stops:
    {symbol: Z_min, kind: count, optional: true, at_least: 1, group: pad_life, example: 20000,
     label: {en: Required number of stops, ru: Требуемое число торможений}, usual: [1, 1e8],
     synonyms: [stops, число торможений]}

requires:
  - that: not (slips and given(Z_min))
    input: required_stops
    else:
      en: The life of the pads is counted in stops, and would leave out the wear of steady slip. Check the slip in a case of its own.
      ru: Ресурс накладок считается в торможениях, и износ при длительном скольжении в него бы не вошёл. Проверьте скольжение отдельным расчётом.

steps:
  inertia:
    {symbol: I, kind: inertia, aside: true, when: given(m_b), formula: m_b * D^2 / 4,
     label: {en: Moment of inertia that this brake stops, ru: "Момент инерции, приходящийся на этот тормоз"},
     source: &mechanics {note: {en: equation of motion, ru: из уравнения движения}}}
  lever_torque:
    symbol: M_0
    kind: torque
    aside: true
    values_of: classical
    when: condition == "new" and (given(I) or given(m_b) or given(M_L) or slips)
    label: {en: Torque on the true lever arm, ru: Момент на истинном плече}
    formula: M
    source: {note: {en: the classical torque, ru: классический момент}}
  stopping_torque:
    symbol: M_s
    kind: torque
    aside: true
    when: given(I) or given(m_b) or given(M_L) or slips
    label: {en: Torque that stops, ru: Останавливающий момент}
    source: *mechanics
    variants:
      - {when: condition == "new", formula: M_0}
      - {formula: M}
  wear_unevenness:
    symbol: kappa
    kind: number
    method: refined
    aside: true
    when: condition == "run-in" and (given(h_allow) or given(disc_thickness))
    label: {en: Largest wear over the mean, ru: Отношение наибольшего износа к среднему}
    source: {ref: brakes, eq: 1}
    variants:
      - {when: C == 0, formula: 1, source: {note: {en: even wear, ru: равномерный износ}}}
      - {when: C >= 0, formula: (1 + C * (y_2 - rho_1)) / (1 + C * (S_y / S - rho_1))}
      - {formula: (1 + C * (y_1 - rho_1)) / (1 + C * (S_y / S - rho_1))}
  pad_life:
    symbol: Z
    kind: number
    digits: 2
    compare: true
    label: &pad_life {en: "Life of the pads, in stops", ru: Ресурс накладок в торможениях}
    source: {note: {en: wear follows friction work, ru: износ пропорционален работе трения}}
    variants:
      - {when: omega == 0, absent: {en: Nothing wears at rest., ru: В покое износа нет.}}
      - {method: refined, when: condition == "run-in", formula: n * S * h_allow / (kappa * q_v * E)}
      - {formula: n * S * h_allow / (q_v * E)}

checks:
  pad_life: {that: Z >= Z_min, when: omega > 0, level: optional, accumulates: true, label: *pad_life}

warnings:
  wear_scatter:
    when: Z > 0
    text:
      en: Published figures of specific wear differ tenfold, and so may the life. It is an estimate, printed to two digits.
      ru: Опубликованные значения удельного износа, а с ними и ресурс, различаются вдесятеро. Ресурс — оценка с двумя значащими цифрами.

not_checked:
  pad_life: {en: pad life, ru: ресурс накладок}
