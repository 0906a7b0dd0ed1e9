id: point-contact
version: 1.0.0
title: {en: Crowned bodies in point contact, ru: Точечный контакт бочкообразных тел}
family: {en: Wheels and contacts, ru: Колёса и контакт}
summary:
  en: Contact stress and the stresses below the surface of a wheel on a crowned rail, or a crowned roller or follower, of two materials.
  ru: Контактное напряжение и напряжения под поверхностью колеса на скруглённом рельсе, бочкообразного ролика или толкателя из двух материалов.
material_kinds: [contact]

include:
  - {block: two-bodies, with: {limit_2: sigma_2_allow}}
  - {block: hertz-ellipse, with: {P_n: P, across: c_x, along: c_y, sigma_allow: sigma_lim}}
  - {block: subsurface, last: true, with: {p_n: sigma, b_n: b, k_n: k, b_r: a_y, beta_r: beta, t_n: t_r}}
  - {block: bare-core, last: true, with: {tau_n: tau_max}}

inputs:
  load:
    {symbol: F, kind: force, at_least: 0 N, label: {en: Normal load, ru: Нормальная нагрузка},
     synonyms: [force, reaction, weight, wheel load, P, Q, сила, усилие, реакция, вес], usual: [= 2e-8 * E_1 * R_1^2, = 0.04 * E_1 * R_1^2]}
  radius:
    {symbol: R_1, kind: length, above: 0 mm, usual: [0.2 mm, 5 m],
     label: {en: Radius of the roller in the rolling plane, ru: Радиус ролика в плоскости качения}}
  crown_radius:
    {symbol: r_1, kind: length, optional: true, above: 0 mm, example: 500 mm, usual: &crowns [= R_1 / 100, = 300 * R_1],
     else: {en: "For a groove, add `crown_shape: concave`.", ru: "Для желоба добавьте `crown_shape: concave`."},
     label: {en: "Radius of the roller across it, unless straight", ru: "Поперечный радиус ролика, если он не цилиндр"}}
  crown_shape:
    kind: choice
    optional: true
    example: concave
    label: {en: "Shape of the roller across, if not convex", ru: "Поперечный профиль ролика, если он не выпуклый"}
    choices: &shapes
      convex: {en: convex, ru: выпуклый}
      concave: {en: concave, ru: вогнутый}
  allowable_contact_stress:
    {symbol: sigma_allow, kind: pressure, optional: true, above: 0 MPa, safe_end: min, example: 1500 MPa, usual: [5 MPa, 10000 MPa],
     label: {en: Allowable contact stress, ru: Допускаемое контактное напряжение},
     synonyms: [stress limit, permissible stress, допустимое напряжение]}
  width:
    {symbol: w, kind: length, optional: true, above: 0 mm, example: 50 mm, usual: [= R_1 / 200, = 50 * R_1],
     label: {en: "Width of the narrower body, less chamfers", ru: Ширина более узкого тела без фасок}, synonyms: [length, tread, ширина]}
  counter_crown_radius:
    {symbol: r_2, kind: length, optional: true, above: 0 mm, example: 400 mm, usual: *crowns,
     else: {en: "For a groove, add `counter_crown_shape: concave`.", ru: "Для желоба добавьте `counter_crown_shape: concave`."},
     label: {en: "Radius of the other body across, unless straight", ru: "Поперечный радиус второго тела, если профиль не прямой"}}
  counter_crown_shape:
    {kind: choice, optional: true, example: concave, choices: *shapes,
     label: {en: "Shape of the other body across, if not convex", ru: "Поперечный профиль второго тела, если он не выпуклый"}}
  counter_allowable_contact_stress:
    {symbol: sigma_2_allow, kind: pressure, optional: true, above: 0 MPa, safe_end: min, group: counter, example: 1200 MPa,
     label: {en: Allowable stress of the other body, ru: Допускаемое напряжение второго тела}, usual: [5 MPa, 10000 MPa]}

requires:
  - that: given(r_1) or given(r_2)
    input: crown_radius
    else:
      en: Give crown_radius or counter_crown_radius. With neither, the bodies touch along a line, and the rule is line-contact.
      ru: Задайте crown_radius или counter_crown_radius. Без них тела касаются по линии, и нужно правило line-contact.
  - that: crown_shape != "concave" or (given(r_1) and given(r_2) and counter_crown_shape != "concave" and r_1 > r_2)
    input: crown_radius
    else: &groove
      en: A groove needs a radius larger than that of the convex crown which lies in it. With equal radii the rule is line-contact.
      ru: Радиус желоба должен быть задан и быть больше радиуса лежащего в нём выпуклого профиля. При равных радиусах нужно правило line-contact.
  - that: counter_crown_shape != "concave" or (given(r_1) and given(r_2) and r_2 > r_1)
    input: counter_crown_radius
    else: *groove

methods:
  classical: {title: {en: handbook factors below the surface, ru: справочные коэффициенты под поверхностью}}
  refined: {title: {en: the exact field below the surface, ru: точное поле напряжений под поверхностью}}

steps:
  design_load:
    symbol: P
    kind: force
    aside: true
    label: {en: Design load, ru: Расчётная нагрузка}
    source: &definition {note: {en: by definition, ru: по определению}}
    variants:
      - {when: given(k_F), formula: k_F * F}
      - {formula: F}
  curvature_across:
    symbol: c_x
    kind: per_length
    label: {en: Sum of curvatures across, ru: Сумма кривизн поперёк качения}
    source: &geometry {note: {en: geometry, ru: из геометрии}}
    variants:
      - {when: not given(r_1), formula: 1/r_2}
      - {when: not given(r_2), formula: 1/r_1}
      - {when: crown_shape == "concave", formula: 1/r_2 - 1/r_1}
      - {when: counter_crown_shape == "concave", formula: 1/r_1 - 1/r_2}
      - {formula: 1/r_1 + 1/r_2}
  curvature_along:
    symbol: c_y
    kind: per_length
    label: {en: Sum of curvatures in the rolling plane, ru: Сумма кривизн в плоскости качения}
    source: *geometry
    variants:
      - {when: not given(R_2), formula: 1/R_1}
      - {when: counter_shape == "concave", formula: 1/R_1 - 1/R_2}
      - {formula: 1/R_1 + 1/R_2}
  semi_axis_across:
    symbol: a_x
    kind: length
    aside: true
    label: {en: Semi-axis across, ru: Полуось поперёк качения}
    source: *geometry
    variants:
      - {when: c_x <= c_y, formula: a}
      - {formula: b}
  semi_axis_along:
    symbol: a_y
    kind: length
    aside: true
    label: {en: Semi-axis along the rolling, ru: Полуось вдоль качения}
    source: *geometry
    variants:
      - {when: c_x <= c_y, formula: b}
      - {formula: a}
  axes_along_over_across:
    symbol: beta
    kind: number
    aside: true
    label: {en: The semi-axis along over that across, ru: Отношение продольной полуоси к поперечной}
    source: *geometry
    variants:
      - {when: c_x <= c_y, formula: k}
      - {formula: 1 / k}
  least_radius_across:
    symbol: r_x
    kind: length
    aside: true
    label: {en: Smaller radius across, ru: Меньший поперечный радиус}
    source: *geometry
    variants:
      - {when: not given(r_1), formula: r_2}
      - {when: not given(r_2), formula: r_1}
      - {formula: "min(r_1, r_2)"}
  least_radius_along:
    symbol: r_y
    kind: length
    aside: true
    label: {en: Smaller radius in the rolling plane, ru: Меньший радиус в плоскости качения}
    source: *geometry
    variants:
      - {when: given(R_2), formula: "min(R_1, R_2)"}
      - {formula: R_1}
  relative_size:
    {symbol: xi, kind: number, formula: "max(a_x / r_x, a_y / r_y)", source: *definition,
     label: {en: Size of the ellipse beside the radii, ru: Размер эллипса относительно радиусов}}
  contact_width:
    {symbol: w_c, kind: length, aside: true, formula: 2 * a_x, source: *geometry, label: &width {en: Width of the ellipse, ru: Ширина эллипса}}
  stress_limit:
    symbol: sigma_lim
    kind: pressure
    aside: true
    label: {en: Allowable stress of the weaker body, ru: Допускаемое напряжение более слабого тела}
    source: {note: {en: the lower limit, ru: меньший из пределов}}
    variants:
      # The roller's material says nothing of what the other one bears.
      - {when: given(sigma_2_allow) or (given(counter_material) and from_material(sigma_allow)), formula: "min(sigma_allow, sigma_2_allow)"}
      - {formula: sigma_allow}
  allowable_load:
    symbol: F_allow
    kind: force
    compare: true
    label: {en: Allowable load, ru: Допускаемая нагрузка}
    source: {note: {en: Hertz, ru: по Герцу}}
    variants:
      - {when: F == 0, absent: {en: It is scaled from a load above zero., ru: Величина пересчитывается от ненулевой нагрузки.}}
      - {formula: F * (sigma_lim / sigma)^3}

checks:
  contact_size:
    that: xi <= 1
    every_basis: true
    label: {en: Size of the contact, ru: Размер пятна контакта}
    else:
      en: The ellipse is larger than the bodies, so the stress found is too low.
      ru: Эллипс контакта больше самих тел, поэтому найденное напряжение занижено.
  # A slight crown makes a long ellipse, which the tread may well cut short.
  contact_width:
    that: w_c <= w
    when: given(w) or (a_x > 0.5 * R_1 and a_x > 5 * a_y) or (a_x > 0.1 * R_1 and a_x > 10 * a_y)
    every_basis: true
    label: *width
    else:
      en: The ellipse runs off the edges, so the stress found is too low. Take a stronger crown, or check it by line-contact with a factor for edge loading.
      ru: Эллипс выходит за кромки, поэтому найденное напряжение занижено. Усильте бочкообразность или проверьте по line-contact с учётом кромочной нагрузки.

warnings:
  wide_contact:
    when: xi > 0.1
    text:
      en: A semi-axis is more than a tenth of a radius in its plane. Hertz's solution is then rough, and may be too low.
      ru: Полуось больше десятой доли радиуса в её плоскости. Решение Герца при этом грубое и может быть занижено.

not_checked:
  contact_width: {en: the ellipse within the tread, ru: выход эллипса за кромки}

assumptions:
  - en: The bodies are smooth and elastic, their principal planes coincide, and the load is normal to the contact.
    ru: Тела гладкие и упругие, их главные плоскости совпадают, нагрузка нормальна к площадке контакта.

sketch:
  let:
    half: min(1.2 * R_1, 0.9 * R_2)
    x_0: 2.3 * R_1
    u: min(0.5 * R_1, 0.8 * r_x)
    top: 2 * R_1
  shapes:
    - {draw: rectangle, at: [-1.2 * R_1, -0.3 * R_1, 1.2 * R_1, 0], style: hatched, when: not given(R_2)}
    - draw: sector
      at: [0, -R_2, R_2 - 0.25 * half, R_2, 90 deg - asin(half / R_2), 90 deg + asin(half / R_2)]
      style: hatched
      when: counter_shape != "concave"
    - draw: sector
      at: [0, R_2, R_2, R_2 + 0.25 * half, -90 deg - asin(half / R_2), -90 deg + asin(half / R_2)]
      style: hatched
      when: counter_shape == "concave"
    - {draw: circle, at: [0, R_1, R_1]}
    - {draw: line, at: [0, -0.4 * R_1, 0, top], style: axis}
    - {draw: arrow, at: [0, top, -90 deg], label: load}
    - {draw: leader, at: [-R_1 * cos(45 deg), R_1 + R_1 * sin(45 deg), 135 deg], label: radius}
    - {draw: leader, at: [-half, sqrt(R_2^2 - half^2) - R_2, -150 deg], label: counter_radius, when: counter_shape != "concave"}
    - {draw: leader, at: [-half, R_2 - sqrt(R_2^2 - half^2), 150 deg], label: counter_radius, when: counter_shape == "concave"}
    - {draw: line, at: [x_0 - 1.3 * u, R_1, x_0 + 1.3 * u, R_1], style: axis}
    - {draw: rectangle, at: [x_0 - u, 0, x_0 + u, top], when: not given(r_1)}
    - draw: polygon
      at: [x_0, 0, x_0 + u / 2, u^2 / (8 * r_1), x_0 + u, u^2 / (2 * r_1), x_0 + u, top - u^2 / (2 * r_1), x_0 + u / 2, top - u^2 / (8 * r_1),
           x_0, top, x_0 - u / 2, top - u^2 / (8 * r_1), x_0 - u, top - u^2 / (2 * r_1), x_0 - u, u^2 / (2 * r_1), x_0 - u / 2, u^2 / (8 * r_1)]
      when: crown_shape != "concave"
    - draw: polygon
      at: [x_0, 0, x_0 + u / 2, -u^2 / (8 * r_1), x_0 + u, -u^2 / (2 * r_1), x_0 + u, top + u^2 / (2 * r_1), x_0 + u / 2, top + u^2 / (8 * r_1),
           x_0, top, x_0 - u / 2, top + u^2 / (8 * r_1), x_0 - u, top + u^2 / (2 * r_1), x_0 - u, -u^2 / (2 * r_1), x_0 - u / 2, -u^2 / (8 * r_1)]
      when: crown_shape == "concave"
    - {draw: rectangle, at: [x_0 - 1.3 * u, -0.3 * R_1, x_0 + 1.3 * u, 0], style: hatched, when: not given(r_2)}
    - draw: sector
      at: [x_0, -r_2, r_2 - 0.5 * u, r_2, 90 deg - asin(u / r_2), 90 deg + asin(u / r_2)]
      style: hatched
      when: counter_crown_shape != "concave"
    - draw: sector
      at: [x_0, r_2, r_2, r_2 + 0.5 * u, -90 deg - asin(u / r_2), -90 deg + asin(u / r_2)]
      style: hatched
      when: counter_crown_shape == "concave"
    - {draw: leader, at: [x_0, top, 45 deg], label: crown_radius, when: given(r_1)}
    - {draw: leader, at: [x_0 + u / 4, 0, -35 deg], label: counter_crown_radius, when: given(r_2)}

charts:
  - title: {en: Stress and size against the load, ru: Напряжение и размер пятна в зависимости от нагрузки}
    when: F > 0
    vary: load
    from: 0.2 * F
    to: 2 * F
    show:
      - {value: contact_stress, limit: sigma_lim}
      - {value: contact_width, limit: w}

starter:
  inputs: {load: 50 kN, radius: 250 mm, counter_crown_radius: 400 mm, elastic_modulus: 210 GPa, allowable_contact_stress: 1200 MPa}

examples:
  - name: {en: A ball on a flat, ru: Шарик на плоскости}
    source: Hamrock. Fundamentals of Fluid Film Lubrication, NASA RP-1255, table 19-4
    inputs: {load: 222.4111 N, radius: 6.35 mm, crown_radius: 6.35 mm, elastic_modulus: 199.927 GPa}
    expect: {refined.contact_stress: 2340 MPa, refined.semi_minor: 0.213 mm}
    tolerance: 0.3 %
    verdict: incomplete
