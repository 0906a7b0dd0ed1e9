# Hertz's ellipse under the load P_n, from the sums of curvatures across the rolling and along it.
id: hertz-ellipse
parameters: [P_n, across, along]
reads: [E_star, sigma_allow]

steps:
  smaller_curvature:
    symbol: A
    kind: per_length
    label: {en: Smaller half-sum of curvatures, ru: Меньшая полусумма кривизн}
    formula: min(across, along) / 2
    source: &hertz {note: {en: Hertz, ru: по Герцу}}
  larger_curvature:
    symbol: B
    kind: per_length
    label: {en: Larger half-sum of curvatures, ru: Большая полусумма кривизн}
    formula: max(across, along) / 2
    source: *hertz
  curvature_ratio:
    symbol: tau
    kind: number
    label: {en: Ratio of curvatures, ru: Отношение кривизн}
    formula: A / B
    source: *hertz
  curvature_sum:
    symbol: S
    kind: per_length
    label: {en: Sum of all curvatures, ru: Сумма всех кривизн}
    formula: 2 * (A + B)
    source: *hertz
  axis_ratio:
    symbol: k
    kind: number
    label: {en: Ratio of the ellipse's axes, ru: Отношение осей эллипса контакта}
    formula: hertz_axis_ratio(tau)
    solves: [B / A == (E(m) / k^2 - K(m)) / (K(m) - E(m)), m == 1 - k^2]
    source: *hertz
  elliptic_integral:
    symbol: e
    kind: number
    label: {en: Complete elliptic integral of the second kind, ru: Полный эллиптический интеграл второго рода}
    formula: elliptic_e(k)
    solves: e == E(m)
    source: *hertz
  semi_major:
    symbol: a
    kind: length
    label: {en: Major semi-axis of the contact, ru: Большая полуось пятна контакта}
    formula: cbrt(3 * P_n * e / (pi * k^2 * E_star * S))
    source: *hertz
  semi_minor:
    symbol: b
    kind: length
    label: {en: Minor semi-axis of the contact, ru: Малая полуось пятна контакта}
    formula: k * a
    source: *hertz
  contact_stress:
    symbol: sigma
    kind: pressure
    compare: true
    label: {en: Contact stress, ru: Контактное напряжение}
    source: *hertz
    variants:
      - {when: a == 0, formula: 0 MPa, source: {note: {en: no load, ru: нагрузки нет}}}
      - {formula: 3 * P_n / (2 * pi * a * b)}

checks:
  contact_stress:
    {that: sigma <= sigma_allow, label: {en: Contact stress, ru: Контактное напряжение}}
