unknown_class:
  en: >-
    The tolerance class {name} is not in the table. It has shafts c to h, js, k, m, n, p, r to u, x, z and holes C to H and JS in
    grades 5 to 14, and holes K, M, N, P, R to U in 6 to 8. Write the deviations instead, like 60 +0.03/-0 mm.
  ru: >-
    Поля допуска {name} нет в таблице. В ней есть валы c–h, js, k, m, n, p, r–u, x, z и отверстия C–H, JS квалитетов 5–14, а также
    отверстия K, M, N, P, R–U квалитетов 6–8. Запишите отклонения, например 60 +0,03/-0 мм.
beyond_classes:
  en: The table of {name} covers sizes above 0 and up to 500 mm; for t and T, above 24 mm. Write the deviations instead.
  ru: Таблица для {name} охватывает размеры свыше 0 до 500 мм, а для t и T — свыше 24 мм. Запишите отклонения.
class_in_mm:
  en: A tolerance class goes with a size in millimetres, and this column has another unit.
  ru: Поле допуска относится к размеру в миллиметрах, а у этого столбца другая единица.
hole_then_shaft:
  en: Write the hole first, in capitals, and then the shaft, like H7/f7.
  ru: Сначала запишите отверстие прописной буквой, затем вал, например H7/f7.
fit_form:
  en: Write the classes of the hole and the shaft alone, with no size, like H7/s6.
  ru: Запишите только поля допусков отверстия и вала, без размера, например H7/s6.
fit_at_nominal:
  en: The tolerances of this size follow from `{name}`. Give the nominal size alone.
  ru: Допуски этого размера следуют из `{name}`. Задайте только номинальный размер.
fit_of_a_size:
  en: A fit describes two parts. Give the size here, with one class if you wish, and the fit alone in its own input, the clearance or `fit`, like H7/f7.
  ru: Посадка описывает две детали. Здесь задайте размер, при желании с одним полем допуска, а посадку — отдельно, как зазор или `fit`, например H7/f7.
no_fit_here:
  en: This input is no clearance between a hole and a shaft, so it takes no fit. Give a size.
  ru: Эта величина не является зазором между отверстием и валом, и посадка к ней неприменима. Задайте размер.
interference:
  en: The fit {name} can give an interference at this diameter, and an interference is no clearance. Choose a running fit.
  ru: Посадка {name} при этом диаметре может дать натяг, а натяг — не зазор. Выберите посадку с зазором.
per_cent_of_what:
  en: A tolerance in per cent could mean two things here. Write the two ends, like 15..25 degC or 88..92 %.
  ru: Допуск в процентах здесь двусмыслен. Запишите две границы, например 15..25 °C или 88..92 %.
unit_of_nominal:
  en: The unit may be meant for the deviations alone. Write one after the nominal value too, like 60 mm +30/-0 µm.
  ru: Единица может относиться только к отклонениям. Укажите единицу и после номинала, например 60 мм +30/-0 мкм.
unit_of_deviations:
  en: The deviations may be millimetres or micrometres. Write the size and its deviations each with a unit, like 50 mm +70/+54 µm.
  ru: Отклонения могут быть в миллиметрах или микрометрах. Укажите единицу и у размера, и у отклонений, например 50 мм +70/+54 мкм.
backwards: {en: Write the smaller end of the range first., ru: Запишите сначала меньшую границу диапазона.}
form:
  en: "Write {{min: …, max: …}} or {{value: 60 H7}}, with `distribution: uniform` or `normal` if you wish."
  ru: "Запишите {{min: …, max: …}} или {{value: 60 H7}}, при желании с `distribution: uniform` или `normal`."
too_many:
  en: "{count} inputs have tolerances, and the search for the worst case takes at most {limit}. Give the least important at their worst values."
  ru: "Допуски заданы у {count} величин, а поиск худшего случая допускает не более {limit}. Задайте менее важные их худшими значениями."
in_part: {en: "{text} This is so within the tolerances, at {values}.", ru: "{text} Это так в пределах допусков, при {values}."}
dropped:
  en: The tolerance of {names} under `inputs` does not pass to a value that replaces it. Write it there too, if it holds.
  ru: Допуск величины {names} из `inputs` не переходит на значение, которое её заменяет. Если он действует, запишите его и там.
worst_case:
  en: Each check is judged at its own worst combination within the tolerances.
  ru: Каждое условие проверено при худшем для него сочетании в пределах допусков.
heading: {en: Tolerances, ru: Допуски}
nominal: {en: Nominal, ru: При номинале}
worst: {en: Worst, ru: В худшем случае}
combination: {en: Governing combination, ru: Определяющее сочетание}
about_table:
  en: Value and utilisation. A combination lists the inputs with tolerances that the check depends on.
  ru: Значение и коэффициент использования. В сочетании перечислены величины с допусками, от которых зависит условие.
worst_for: {en: "worst combination for “{label}”", ru: "худшее сочетание для условия «{label}»"}
at_governing: {en: at the governing combination, ru: при определяющем сочетании}
no_tolerances:
  en: No input has a tolerance, so nothing scatters. Give one, like 50 kN ± 10 %.
  ru: Ни у одной величины нет допуска, и разброса нет. Задайте допуск, например 50 кН ± 10 %.
probability:
  en: "Probability of failure: {value}; with 95 % confidence, from {low} to {high}. Samples: {count}."
  ru: "Вероятность несоответствия: {value}; с доверием 95 % — от {low} до {high}. Число выборок: {count}."
bound:
  en: "None of {count} samples fails. With 95 % confidence, the probability of failure is below {high}."
  ru: "Ни одна из {count} выборок не даёт несоответствия. С доверием 95 % его вероятность меньше {high}."
impossible: {en: "Counted among the failures, as their inputs are impossible: {count}.", ru: "Отнесено к несоответствиям из-за невозможных данных: {count}."}
unsettled: {en: "Counted among the failures, as they cannot be fully checked: {count}.", ru: "Отнесено к несоответствиям, так как их нельзя проверить полностью: {count}."}
verdict_stands: {en: "The verdict is that of the worst case: {verdict}.", ru: "Результат определяет худший случай: {verdict}."}
share: {en: Share of the scatter, ru: Доля разброса}
samples: {en: Share of the samples, ru: Доля выборок}
picture: {en: Name a .svg or a .png file., ru: Укажите файл .svg или .png.}
at_worst: {en: at the worst combination for each limit, ru: при худшем для каждого предела сочетании}
fit_as_band:
  en: The fit {fit} of {name} is moved as a band of the same width, ± {half}. The values are those of its middle.
  ru: Посадка {fit} величины {name} сдвигается как поле той же ширины, ± {half}. Значения относятся к его середине.
other_deviations:
  en: At this size the class {name} has the deviations {deviations} mm, and others are written. Keep the class or the deviations.
  ru: При этом размере поле {name} имеет отклонения {deviations} мм, а записаны другие. Оставьте либо поле допуска, либо отклонения.
fit_of_other_size:
  en: This fit is written at {size}, and {name} is another size. Correct one, or write the fit alone.
  ru: Посадка записана для размера {size}, а {name} другой. Исправьте одно из двух или запишите только посадку.
of_twins:
  en: The second part is taken to be the same as this one, but within a tolerance the two may differ. Describe the second too.
  ru: Вторая деталь принята такой же, как эта, но в пределах допуска они могут различаться. Опишите и вторую.
