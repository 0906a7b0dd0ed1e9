# A roller of radius R_1 and the body that it presses on, each of its own material. limit_2 is the other's allowable stress.
id: two-bodies
parameters: [limit_2]
reads: [R_1, sigma_y, t_c]

groups:
  counter: {en: The other body, ru: Второе тело}

inputs:
  elastic_modulus:
    {symbol: E_1, kind: modulus, above: 0 GPa, safe_end: max, example: 210 GPa, usual: &moduli [1 GPa, 700 GPa],
     label: {en: Elastic modulus of the roller, ru: Модуль упругости ролика}, synonyms: [Young's modulus, модуль Юнга]}
  poisson_ratio:
    {symbol: nu, kind: number, default: 0.3, at_least: 0, at_most: 0.5, safe_end: max,
     label: {en: Poisson's ratio of the roller, ru: Коэффициент Пуассона ролика}, usual: [0.05, 0.5]}
  load_factor:
    {symbol: k_F, kind: number, default: 1, at_least: 1, usual: [1, 5],
     label: {en: Factor for shocks and edge loading, ru: Коэффициент динамичности и неравномерности нагрузки},
     synonyms: [application factor, shock factor, overload factor, dynamic factor, impact factor, duty factor, fw,
       fd, KA, Kd, Кб, Кд, коэффициент нагрузки, коэффициент перегрузки, динамический коэффициент, service factor,
       коэффициент динамичности, коэффициент безопасности]}
  counter_radius:
    {symbol: R_2, kind: length, optional: true, above: 0 mm, group: counter, example: 200 mm,
     else: {en: "For a hollow track, add `counter_shape: concave`.", ru: "Для вогнутой дорожки добавьте `counter_shape: concave`."},
     label: {en: "Radius of the other body, unless it is flat", ru: "Радиус второго тела, если оно не плоское"},
     usual: [= R_1 / 100, = 1000 * R_1]}
  counter_shape:
    kind: choice
    optional: true
    group: counter
    example: concave
    label: {en: "Shape of the other body, if not convex", ru: "Форма второго тела, если оно не выпуклое"}
    choices:
      convex: {en: convex, ru: выпуклое}
      concave: {en: concave, ru: вогнутое}
  counter_material:
    {kind: material, kinds: [contact], supplies: counter_, optional: true, group: counter, example: 15ХФ,
     label: {en: Material of the other body, ru: Материал второго тела}}
  counter_elastic_modulus:
    {symbol: E_2, kind: modulus, same_as: elastic_modulus, same_as_from: 190 GPa, default: 210 GPa,
     above: 0 GPa, safe_end: max, usual: *moduli, group: counter, example: 210 GPa,
     label: {en: Elastic modulus of the other body, ru: Модуль упругости второго тела}}
  counter_poisson_ratio:
    {symbol: nu_2, kind: number, same_as: poisson_ratio, at_least: 0, at_most: 0.5, safe_end: max, group: counter, example: 0.3,
     label: {en: Poisson's ratio of the other body, ru: Коэффициент Пуассона второго тела}, usual: [0.05, 0.5]}

requires:
  - that: counter_shape != "concave" or (given(R_2) and R_2 > R_1)
    input: counter_radius
    else:
      en: A concave body needs a radius larger than the roller's.
      ru: Радиус вогнутого тела должен быть задан и быть больше радиуса ролика.
  # A modulus that a material gives as a curve is lent as it is.
  - that: given(E_2) or E_2 >= 190 GPa
    input: counter_elastic_modulus
    else:
      en: The roller is softer than steel, and a track as soft would understate the stress. Give this (210 GPa for steel), or counter_material.
      ru: Ролик мягче стали, и столь же мягкая дорожка занизила бы напряжение. Задайте эту величину (для стали 210 ГПа) или counter_material.

steps:
  contact_modulus:
    symbol: E_star
    kind: modulus
    label: {en: Contact modulus, ru: Приведённый модуль упругости}
    formula: 1 / ((1 - nu^2) / E_1 + (1 - nu_2^2) / E_2)
    source: {note: {en: Hertz, ru: по Герцу}}
  customary_case_depth:
    symbol: t_r
    kind: length
    aside: true
    label: {en: Customary depth of hardening, ru: Обычная глубина упрочнения}
    variants:
      # NTN's rule is for needle rollers. It meets SKF's at 12.5 mm, and would run away on a wheel.
      - when: R_1 < 6.25 mm
        formula: 0.8 * 2 * R_1 * (0.1 + 0.002 * 2 * R_1)
        in_units: {R_1: mm, t_r: mm}
        source: {note: {en: NTN's catalogue of needle rollers, ru: каталог игольчатых подшипников NTN}}
      - {formula: 0.1 * 2 * R_1, source: {note: {en: SKF's general catalogue, ru: общий каталог SKF}}}

warnings:
  taken_as_steel:
    when: not given(E_2) and E_1 < 190 GPa
    text:
      en: The roller is softer than steel, and the other body is not named, so it is taken to be steel.
      ru: Ролик мягче стали, а второе тело не указано, поэтому оно принято стальным.
  one_limit:
    when: (given(counter_material) or given(E_2)) and not given(limit_2)
    text:
      en: The other body is of another material, and has no limit of its own here. See that the limit suits the weaker of the two.
      ru: Второе тело сделано из другого материала, и своего предела у него здесь нет. Убедитесь, что предел взят по более слабому.
  poisson_ratio_defaulted:
    when: (E_1 < 20 GPa and not given(nu)) or (E_2 < 20 GPa and not given(nu_2) and nu_2 <= 0.3)
    text:
      en: A body as soft as a plastic is left with the Poisson's ratio of a metal. A plastic's is higher, and raises the stress by some per cent. Give it.
      ru: Для тела, мягкого как пластмасса, оставлен коэффициент Пуассона металла. У пластмасс он выше, и напряжение больше на несколько процентов. Задайте его.
  roller_only:
    when: (given(counter_material) or given(E_2)) and (given(sigma_y) or given(t_c))
    text:
      en: Yield and the depth of hardening are checked for the roller alone, not for the other body.
      ru: Текучесть и глубина упрочнения проверены только для ролика, но не для второго тела.

not_checked:
  fatigue_life: {en: fatigue life, ru: усталостная долговечность}
  sliding: {en: sliding and traction, ru: проскальзывание и тяговое усилие}
