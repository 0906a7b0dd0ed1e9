# One Hertz contact of the ball of `ball-contact`: under the load P_n, in a groove of radius r_c.
# The curvature sums across the groove and along it come from the rule.
id: hertz
parameters: [P_n, r_c, across, along]
reads: [E_star, groove_depth, sigma_allow]

include:
  - {block: hertz-ellipse, with: {P_n: P_n, across: across, along: along}}

steps:
  width_factor:
    symbol: n_b
    kind: number
    label: {en: Handbook factor of the width, ru: Справочный коэффициент ширины}
    formula: cbrt(2 * k * e / pi)
    source: {ref: balls, eq: 2}
  stress_factor:
    symbol: n_P
    kind: number
    label: {en: Handbook factor of the stress, ru: Справочный коэффициент напряжения}
    formula: k / n_b^2
    source: {ref: balls, eq: 1}
  contact_height:
    symbol: h
    kind: length
    when: given(groove_depth)
    label: {en: Height that the contact reaches up the groove, ru: Высота подъёма пятна контакта по желобу}
    source: {note: {en: geometry, ru: из геометрии}}
    variants:
      - {when: a < r_c, formula: r_c - sqrt(r_c^2 - a^2)}
      - {formula: a}
