# One shoe of `shoe-brake`. Its friction mu_s is μ where the shoe leads and −μ where it trails; `acts` holds if any shoe does so.
id: shoe
parameters: [mu_s, acts]
reads: [F, K_F, K_N, K_T, K_p, b, l, mu, r]

steps:
  locking_ratio:
    {symbol: lambda, kind: number, aside: true, formula: mu_s * K_F / K_N, label: {en: Locking ratio, ru: Показатель самозатягивания},
     source: {note: {en: the moment of friction over that of pressure, ru: отношение момента сил трения к моменту сил давления}}}
  reference_pressure:
    symbol: p_0
    kind: pressure
    aside: true
    when: &exists acts or lambda < 1
    label: {en: Reference pressure, ru: Масштаб давления}
    variants:
      - when: lambda < 1
        formula: F * l / (b * r * K_N * (1 - lambda))
        source: {note: {en: moments about the pivot, ru: из равновесия моментов относительно оси}}
      - absent: {en: The shoe locks., ru: Колодка самозатягивается.}
  torque:
    {symbol: M, kind: torque, when: *exists, formula: mu * b * r^2 * K_T * p_0, label: {en: Torque, ru: Момент},
     source: {note: {en: friction summed over the lining, ru: сумма сил трения по накладке}}}
  pressure:
    {symbol: p, kind: pressure, when: *exists, formula: K_p * p_0, label: {en: Peak pressure, ru: Наибольшее давление},
     source: {note: {en: by definition, ru: по определению}}}
