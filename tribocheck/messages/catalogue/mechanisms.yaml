title: {en: Mechanism, ru: Механизм}
rule_or_parts:
  en: With `parts`, each part has its own {key}. Move it into a part.
  ru: При наличии `parts` ключ {key} задаётся у каждой детали. Перенесите его в деталь.
bad_name:
  en: “{name}” cannot stand in a formula. Use letters, digits and _, starting with a letter, and none of {reserved}.
  ru: Имя «{name}» нельзя использовать в формуле. Оно должно начинаться с буквы, состоять из букв, цифр и _ и не быть одним из {reserved}.
names_alike:
  en: “{name}” and “{other}” are one name, since letter case does not count in keys. Rename one, and give it a `symbol` if you wish.
  ru: «{name}» и «{other}» — одно имя, так как регистр в ключах не различается. Переименуйте одно; обозначение можно задать в `symbol`.
too_many_formulas:
  en: A case may have {limit} formulas. Split the mechanism.
  ru: В задании может быть не более {limit} формул. Разделите механизм.
material_of_a_part:
  en: A part has one material. Give it beside the part's `rule`.
  ru: У детали один материал. Укажите его рядом с её ключом `rule`.
whose_material:
  en: In a mechanism each part has its own material. Name the part, as in {part}.material.
  ru: В механизме у каждой детали свой материал. Назовите деталь, например {part}.material.
name_of_the_rule:
  en: The rule has an input or a value of this name, so a load case or a table could mean either. Rename the quantity, or give that input as a formula of it.
  ru: В правиле есть величина с таким именем, и в расчётном случае или таблице их нельзя было бы различить. Переименуйте величину или задайте одноимённый параметр формулой от неё.
bad_quantity:
  en: A quantity is a number with its unit, such as 11 kW, or a formula that starts with =.
  ru: Величина задаётся числом с единицей, например 11 кВт, или формулой, начинающейся с =.
hertz_needs_kind:
  en: "Hz may count turns or cycles. Write rpm for a rotation, or {{value: …, kind: frequency}}."
  ru: "В герцах считают и обороты, и циклы. Для вращения пишите об/мин, иначе {{value: …, kind: frequency}}."
unknown_name: {en: "There is no quantity “{name}”. {remedy}", ru: "Нет величины «{name}». {remedy}"}
no_quantities: {en: "Give it under `quantities`.", ru: "Задайте её в разделе `quantities`."}
unknown_part: {en: "There is no part “{name}”. {remedy}", ru: "Нет детали «{name}». {remedy}"}
unknown_value: {en: "The part {part} has no value “{name}”. {remedy}", ru: "У детали {part} нет величины «{name}». {remedy}"}
methods_are: {en: The methods are classical and refined., ru: Методы называются classical и refined.}
choice_takes_a_choice:
  en: This is no number, so its formula can only name the like input of another part, as in = left.designation.
  ru: Это не число, поэтому формула может лишь назвать такой же параметр другой детали, например = left.designation.
circle:
  en: "These values form a circle: {names}. Give one of them as a figure."
  ru: "Эти величины зависят друг от друга по кругу: {names}. Задайте одну из них числом."
no_such_value_here:
  en: "{name} does not exist with the inputs of its part. {remedy}"
  ru: "При данных этой детали величины {name} нет. {remedy}"
value_needs: {en: "It needs {names}.", ru: "Для неё нужно задать {names}."}
name_a_method:
  en: "{name} can differ by method. Name the one that is unfavourable here, or take the max or min of both: {ways}."
  ru: "Величина {name} зависит от метода. Укажите тот, что здесь неблагоприятен, или возьмите max либо min обоих: {ways}."
changes_nothing:
  en: No part rests on this quantity, so the load case would change nothing by it. Use it in a formula, or remove it.
  ru: От этой величины не зависит ни одна деталь, и расчётный случай ничего ею не меняет. Используйте её в формуле или удалите.
measurement_moved:
  en: >-
    This is a measurement, and its formula gives another value here than where it was stated, so it is not known at what
    load it holds. Give it as a figure or as one quantity, and set that where it was measured anew.
  ru: >-
    Это результат измерения, а его формула даёт здесь не то значение, что в исходных данных, поэтому неизвестно, при какой
    нагрузке он верен. Задайте его числом или одной величиной и меняйте её там, где измерение повторено.
temperature_mixed:
  en: A temperature stands where a difference is due, or the reverse. Write a difference in K, and a temperature in °C.
  ru: Температура стоит на месте разности температур или наоборот. Разность задавайте в К, а температуру в °C.
temperature_scale:
  en: The value would depend on the scale of temperature, which is kelvins here. Write T - 0 degC for degrees Celsius.
  ru: Значение зависело бы от шкалы температуры, а здесь это кельвины. Для градусов Цельсия пишите T - 0 degC.
converts_rotational_speed:
  en: >-
    The factor {factor} looks like a handbook's conversion of rpm, but units are converted already. Write power / speed
    and speed * d / 2. If it is a ratio of your own, make it a quantity.
  ru: >-
    Множитель {factor} похож на пересчёт об/мин из справочника, но единицы уже пересчитаны. Пишите power / speed и
    speed * d / 2. Если это ваше передаточное число, сделайте его отдельной величиной.
converts_angle:
  en: The factor {factor} looks like a conversion of degrees, but units are converted already. Remove it, or write its unit.
  ru: Множитель {factor} похож на пересчёт градусов, но единицы уже пересчитаны. Уберите его или укажите его единицу.
converts_frequency:
  en: A rotational speed counts radians and a frequency cycles, which differ by 2π. Write speed / (2 * pi), or 2 * pi * frequency.
  ru: Частота вращения считается в радианах, а частота — в циклах, и они различаются в 2π раз. Пишите speed / (2 * pi) или 2 * pi * frequency.
bare_angle:
  en: A plain number stands for an angle, and would be taken in radians. Give it its unit, as in 30 deg.
  ru: На месте угла стоит число без единицы, и оно было бы принято за радианы. Укажите единицу, например 30 deg.
angle_as_number:
  en: An angle stands for a plain number. Divide it by 1 deg, 1 rad or 1 rev.
  ru: На месте числа стоит угол. Разделите его на 1 deg, 1 rad или 1 rev.
turns_or_radians:
  en: >-
    Rotation is in radians here, and this formula seems to count turns, 2π times fewer. Say which by 1 rev or
    1 rad, as in revolutions * 1 rev / speed.
  ru: >-
    Вращение здесь считается в радианах, а формула, по-видимому, считает обороты, которых в 2π раз меньше. Уточните
    множителем 1 rev или 1 rad, например revolutions * 1 rev / speed.
per_cent_twice:
  en: A figure in per cent is a fraction already. Remove the 100.
  ru: Величина в процентах уже переведена в долю. Уберите множитель 100.
per_minute_needs_kind:
  en: "{name} is in 1/min, which may count turns or strokes. Write rpm for a rotation, or give it `kind: frequency`."
  ru: "Величина {name} задана в 1/мин, а так считают и обороты, и ходы. Для вращения пишите об/мин, иначе укажите `kind: frequency`."
no_value:
  en: The formula for “{label}” gives no finite value for these inputs, so the design cannot pass.
  ru: Формула для величины «{label}» при этих данных не даёт конечного значения, поэтому соответствие не подтверждено.
quantity_has_no_value:
  en: The quantity {name} has no finite value for these inputs.
  ru: Величина {name} при этих данных не имеет конечного значения.
load_not_taken:
  en: "No other part takes “{label}”. If one carries it, pass it on as = {name}."
  ru: "Величину «{label}» не принимает ни одна деталь. Если какая-то её несёт, передайте её формулой = {name}."
quantity_not_used:
  en: No part rests on {names}. If one should, use it in a formula.
  ru: От величины {names} не зависит ни одна деталь. Если должна зависеть, используйте её в формуле.
tolerance_dropped:
  en: A load case sets {names} without the tolerance that it has under “quantities”. If that applies, write it there too.
  ru: Расчётный случай задаёт {names} без допуска, указанного в разделе «quantities». Если допуск действует, запишите его и там.
base_not_checked:
  en: Every load case overrides {names}, so the value under “quantities” is not checked.
  ru: Величина {names} заменена во всех расчётных случаях, поэтому её значение из раздела «quantities» не проверено.
only_computes: {en: Nothing is checked in it., ru: У этой детали проверок нет.}
gives: {en: "It gives: {loads}.", ru: "Получено: {loads}."}
gives_nominal: {en: "At nominal values it gives: {loads}.", ru: "При номинальных значениях получено: {loads}."}
reason_nothing_checked:
  en: "Nothing fails, but nothing is checked: values are only worked out."
  ru: "Нарушений нет, но ничего и не проверено: величины только вычислены."
parts: {en: "Parts, each with its governing check", ru: Детали и их определяющие условия}
quantities: {en: Quantities, ru: Общие величины}
given: {en: Given, ru: Задано}
passed_on: {en: Values from formulas and other parts, ru: Величины из формул и других деталей}
from: {en: "from {source}", ru: "из {source}"}
origin_formula: {en: formula, ru: формула}
for_part: {en: "as needed for {part}", ru: "для детали {part}"}
nominal_values: {en: "at nominal values", ru: "при номинальных значениях"}
made_with: {en: "Made with tribocheck {version} by the rules below.", ru: "Выполнено программой tribocheck {version} по перечисленным ниже правилам."}
rule_version: {en: "{rule}, version {version}, as a whole", ru: "{rule} версии {version} в целом"}
formula_replaced:
  en: "{name} is varied in place of its formula, {formula}, so nothing behind that formula reaches it."
  ru: "Величина {name} изменяется вместо своей формулы {formula}, поэтому исходные величины этой формулы на неё не влияют."
