# Размеры и нагрузки приведены для примера.
title: Гребенчатая пята вертикального вала
rule: thrust-pivot
material: АЧС-1-slow
language: ru
units: kgf
document:
  number: ТК.301318.010 РР
  revision: 1
  project: Смеситель
  organisation: Конструкторское бюро
  date: 21.12.2026
inputs:
  axial_load: 8 тс
  outer_radius: 50 мм
  inner_radius: 35 мм
  collars: 3
  speed: 4 об/мин
  friction_coefficient: 0,12
  condition: приработанная
  heat_transfer_coefficient: 15 Вт/(м²·К)
  cooling_area: 0,3 м²
  allowable_temperature: 80 °C
