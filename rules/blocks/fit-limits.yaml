# The least and the greatest interference on the diameter d: as typed, or from a fit of ISO 286.
id: fit-limits
reads: [d, diameter]

inputs:
  fit:
    kind: choice
    optional: true
    fit_of: diameter
    fits: [H6/n5, H6/p5, H6/r5, H6/s5, H7/p6, H7/r6, H7/s6, H7/s7, H7/t6, H7/u6, H7/u7, H8/s7, H8/u8, H8/x8, H8/z8]
    sized_by: [max_interference, min_interference]
    example: H7/s6
    synonyms: [tolerance, ISO 286, ISO fit, поле допуска, допуск]
    label: {en: Fit, ru: Посадка}
  min_interference:
    {symbol: delta_min, kind: length, unit: µm, optional: true, example: 18 µm, usual: [= -d / 100, = d / 100],
     label: &least {en: "Least interference, on the diameter", ru: "Наименьший натяг, диаметральный"}}
  max_interference:
    {symbol: delta_max, kind: length, unit: µm, optional: true, above: 0 µm, example: 59 µm, usual: [= d / 50000, = d / 50],
     label: &greatest {en: "Greatest interference, on the diameter", ru: "Наибольший натяг, диаметральный"}}

requires:
  - that: (given(fit) and not (given(delta_min) or given(delta_max))) or (given(delta_min) and given(delta_max) and not given(fit))
    input: fit
    else:
      en: Give a fit such as H7/s6, or else both min_interference and max_interference.
      ru: Задайте посадку, например H7/s6, либо min_interference и max_interference.
  - that: not given(fit) or delta_min < delta_max
    input: fit
    else:
      en: The table of ISO 286 has no such fit at this diameter. It ends at 500 mm, and t starts above 24 mm. Give the two interferences.
      ru: В таблице ISO 286 нет такой посадки для этого диаметра. Она кончается на 500 мм, а t начинается свыше 24 мм. Задайте оба натяга.
  - that: given(fit) or delta_min <= delta_max
    input: min_interference
    else: {en: The least interference cannot exceed the greatest., ru: Наименьший натяг не может превышать наибольший.}

steps:
  hole_lower_deviation:
    {symbol: EI, kind: length, unit: µm, aside: true, formula: "hole_lower_deviation(fit, d)",
     source: &iso {note: {en: the table of ISO 286, ru: по таблице ISO 286}}, label: {en: Lower deviation of the hole, ru: Нижнее отклонение отверстия}}
  hole_upper_deviation:
    {symbol: ES, kind: length, unit: µm, aside: true, formula: "hole_upper_deviation(fit, d)", source: *iso,
     label: {en: Upper deviation of the hole, ru: Верхнее отклонение отверстия}}
  shaft_lower_deviation:
    {symbol: ei, kind: length, unit: µm, aside: true, formula: "shaft_lower_deviation(fit, d)", source: *iso,
     label: {en: Lower deviation of the shaft, ru: Нижнее отклонение вала}}
  shaft_upper_deviation:
    {symbol: es, kind: length, unit: µm, aside: true, formula: "shaft_upper_deviation(fit, d)", source: *iso,
     label: {en: Upper deviation of the shaft, ru: Верхнее отклонение вала}}
  min_interference:
    {symbol: delta_min, kind: length, unit: µm, when: given(fit), formula: ei - ES, label: *least,
     source: &definition {note: {en: by definition, ru: по определению}}}
  max_interference:
    {symbol: delta_max, kind: length, unit: µm, when: given(fit), formula: es - EI, label: *greatest, source: *definition}
