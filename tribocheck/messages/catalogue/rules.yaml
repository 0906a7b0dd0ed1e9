not_a_pack:
  en: This is not a rule pack. Name a folder that holds elements/, materials/ or amendments/.
  ru: Это не пакет правил. Укажите папку, в которой есть elements/, materials/ или amendments/.
id_taken:
  en: "The id “{id}” is taken by {file}. Choose another, or add `overrides: true` to replace that of an earlier pack."
  ru: "Идентификатор «{id}» занят файлом {file}. Выберите другой или добавьте `overrides: true`, чтобы заменить запись прежнего пакета."
overrides_nothing:
  en: No earlier pack has the id “{id}”, so nothing is replaced. Correct the id, or remove this line.
  ru: В прежних пакетах нет идентификатора «{id}», заменять нечего. Исправьте идентификатор или удалите эту строку.
name_taken:
  en: The name “{name}” already means the material {id} ({file}). Choose another name or alias.
  ru: Имя «{name}» уже обозначает материал {id} ({file}). Выберите другое имя или синоним.
unknown_property:
  en: Unknown property, as no rule for {kind} materials has such an input. {remedy}
  ru: Неизвестное свойство — такой величины нет ни в одном правиле для материалов вида {kind}. {remedy}
value_or_range:
  en: Give one value, or a range with min not above max, or a curve with `by` and at least two `points`.
  ru: Задайте одно значение либо диапазон, в котором min не больше max, либо зависимость с `by` и хотя бы двумя точками `points`.
bad_symbol:
  en: “{symbol}” cannot be a symbol. Start with a letter and go on with letters, digits and “_”, like r_1.
  ru: «{symbol}» не может быть обозначением. Начните с буквы, далее буквы, цифры и «_», например r_1.
symbol_taken:
  en: The symbol “{symbol}” already stands for {name}. Choose another.
  ru: Обозначение «{symbol}» уже занято величиной {name}. Выберите другое.
reserved_name: {en: "The name “{name}” is reserved. Choose another.", ru: "Имя «{name}» зарезервировано. Выберите другое."}
defined_twice:
  en: The rule or one of its blocks defines this name differently. Rename one, or give the block a prefix.
  ru: Это имя иначе определено в правиле или в одном из его блоков. Переименуйте одно из них или задайте блоку prefix.
unknown_block: {en: "Unknown block “{name}”. {remedy}", ru: "Неизвестный блок «{name}». {remedy}"}
block_arguments:
  en: "`with` must give exactly the block's parameters: {names}."
  ru: "В `with` должны быть заданы ровно параметры блока: {names}."
unknown_input: {en: "Unknown input “{name}”. {remedy}", ru: "Неизвестная исходная величина «{name}». {remedy}"}
unknown_reference:
  en: "The source “{name}” is not under `references` (there: {known}). Add it, or write {{note: …}}."
  ru: "Источника «{name}» нет в разделе `references` (там: {known}). Добавьте его или напишите {{note: …}}."
no_source:
  en: "The formula has no source. Add `source: {{ref: …, eq: …}}` or `source: {{note: …}}`."
  ru: "У формулы нет источника. Добавьте `source: {{ref: …, eq: …}}` или `source: {{note: …}}`."
no_required_check:
  en: "The rule has no required check, so it could pass on nothing. Add one with `level: required`, or say `only_computes: true`."
  ru: "В правиле нет обязательной проверки. Добавьте проверку с `level: required` или укажите `only_computes: true`."
no_example:
  en: The rule has no worked example. Add one from a publication or an independent calculation.
  ru: В правиле нет контрольного примера. Добавьте пример из публикации или независимого расчёта.
choices:
  en: "`choices` and `kind: choice` go together, on an input that has no bounds."
  ru: "`choices` и `kind: choice` задаются вместе, у исходной величины без границ."
cycle: {en: "These form a cycle: {names}. Break it, or find one of them with `root_of`.", ru: "Величины образуют цикл: {names}. Разорвите его или найдите одну из них через `root_of`."}
step_named_as_input:
  en: A step may share its name only with an optional input of the same kind. Rename it.
  ru: Шаг может носить имя только необязательной исходной величины того же вида. Переименуйте его.
formula_or_variants:
  en: Give exactly one of `formula`, `root_of`, `absent` and `variants`.
  ru: Задайте ровно одно из `formula`, `root_of`, `absent` и `variants`.
kernel_alone:
  en: The kernel {name}() must be the whole formula of its step, with `solves` giving its equations for the note.
  ru: Ядро {name}() должно составлять всю формулу шага, а в `solves` нужно привести его уравнения для записки.
too_many_kernels:
  en: The rule has more than {limit} calls of kernels that integrate or sum. Use fewer, or split the rule.
  ru: В правиле больше {limit} вызовов ядер, которые интегрируют или суммируют. Сократите их или разделите правило.
check_form:
  en: Write the check as `value <= limit`, `value >= limit` or `low <= value <= high`. The value comes first.
  ru: Запишите проверку как `величина <= предел`, `величина >= предел` или `min <= величина <= max`. Сначала пишется величина.
instead_of:
  en: A printed formula calls no kernel, and needs `instead_of` with the name of the step that it gets wrong.
  ru: Напечатанная формула не вызывает ядер, и к ней нужен `instead_of` с именем шага, который она заменяет.
shape_numbers: {en: "`at` must list: {kinds}.", ru: "В `at` нужно перечислить: {kinds}."}
gap:
  en: "The variants leave a gap in the {method} method: none covers {situation}. Add one, with `absent` if there is no value."
  ru: "В вариантах метода {method} есть пробел: не охвачен случай {situation}. Добавьте вариант (с `absent`, если значения нет)."
too_many_conditions:
  en: The conditions are too many to check for gaps. Leave the last variant without `when`.
  ru: Условий слишком много для поиска пробелов. Оставьте последний вариант без `when`.
unknown_value: {en: "The example has no value “{name}”. {remedy}", ru: "В примере нет величины «{name}». {remedy}"}
no_value:
  en: “{name}” does not exist for these inputs. Correct the example or the rule.
  ru: Величина «{name}» при этих данных не существует. Исправьте пример или правило.
example_differs:
  en: The example expects {expected}, but the rule gives {computed}. Correct the rule or the example.
  ru: В примере ожидается {expected}, а по правилу получается {computed}. Исправьте правило или пример.
starter_fails:
  en: "`tribocheck new` prints this case, so it must pass, but its verdict is {verdict}. Add the limits, or a `starter` that passes."
  ru: "Это задание выводит `tribocheck new`, и оно должно проходить, но его результат — {verdict}. Добавьте пределы или раздел `starter`."
show_names: {en: "`show` lists inputs and steps. Give any arithmetic a step of its own.", ru: "В `show` перечисляются исходные величины и шаги. Вычисления вынесите в шаг."}
misplaced_file:
  en: This file would not be read, and it may hold a limit. Save it in the pack's folder {section}/, with a name that ends in .yaml; or take it out of the pack.
  ru: Этот файл не был бы прочитан, а в нём может быть задан предел. Сохраните его в папке {section}/ пакета с расширением .yaml или уберите из пакета.
stray_file:
  en: The file {name} is not read, and nothing in it is applied. If it is meant to be, it belongs in {section}/ as a .yaml file.
  ru: Файл {name} не читается, и его данные не применены. Если они нужны, поместите его в {section}/ как файл .yaml.
converts_rotational_speed:
  en: "The factor {factor} beside a rotational speed looks like a handbook's conversion from rpm, but speeds are in rad/s already: power is M * omega, and rim speed omega * d / 2. Remove it, or state the handbook's units under `in_units`; or, if the formula is right, add `meant:` with the reason."
  ru: "Множитель {factor} при частоте вращения похож на перевод из об/мин, но она уже выражена в рад/с: мощность равна M * omega, окружная скорость — omega * d / 2. Уберите его или укажите единицы справочника в `in_units`, а если формула верна, добавьте `meant:` с пояснением."
converts_angle:
  en: "The factor {factor} beside an angle looks like a conversion of degrees, but angles are in radians already. Remove it, or give it its unit, like 180 deg; or, if the formula is right, add `meant:` with the reason."
  ru: "Множитель {factor} при угле похож на перевод градусов, но угол уже выражен в радианах. Уберите его или укажите единицу, например 180 deg, а если формула верна, добавьте `meant:` с пояснением."
temperature_mixed:
  en: "A temperature stands here where a difference of temperatures is due, or the reverse. Check the kinds `temperature` and `temperature_difference`; or, if the formula is right, add `meant:` with the reason."
  ru: "Температура стоит здесь на месте разности температур, или наоборот. Проверьте виды `temperature` и `temperature_difference`, а если формула верна, добавьте `meant:` с пояснением."
temperature_scale:
  en: "This is computed in kelvins, and would come out otherwise in °C. For degrees Celsius write (T - 0 degC); or, if kelvins are right, add `meant:` with the reason."
  ru: "Это вычисляется в кельвинах, а в °C получилось бы иначе. Для градусов Цельсия напишите (T - 0 degC), а если нужны кельвины, добавьте `meant:` с пояснением."
first_case_fails:
  en: "The rule fails this case at “{label}”, though it should pass. Check the direction and limit of that check; an example that is meant to fail says `verdict: fail`."
  ru: "Это задание не проходит проверку «{label}», хотя должно. Проверьте её знак и предел; в примере, который должен не проходить, укажите `verdict: fail`."
unexpected_value:
  en: No example expects “{name}”, which this check rests on, so a slip in its formula would go unseen.
  ru: Ни в одном примере не задано ожидаемое значение «{name}», от которого зависит эта проверка, и ошибка в его формуле останется незамеченной.
unused_step: {en: "No check and no other step uses this value. Is a check meant to?", ru: "Эта величина не входит ни в одну проверку и ни в один шаг. Не пропущена ли проверка?"}
unused_input: {en: "No check rests on this input, even if a material supplies it. Is a check missing?", ru: "Эта величина не влияет ни на одну проверку, даже если её задаёт материал. Не пропущена ли проверка?"}
converts_frequency:
  en: "A frequency counts cycles and a rotational speed radians, so they differ by {factor}. Put that in; or, if the formula is right, add `meant:` with the reason."
  ru: "Частота выражена в циклах, а частота вращения — в радианах, и они различаются в {factor} раз. Учтите это, а если формула верна, добавьте `meant:` с пояснением."
unknown_kind:
  en: "There is no kind “{word}”. Leave `kind` out and give its `unit`, or its `scale`. Use one of these otherwise: {choices}."
  ru: "Вида «{word}» нет. Уберите `kind` и задайте `unit` или `scale`. Либо выберите из списка: {choices}."
no_kind:
  en: Say what it is, by a `kind`, a `unit` or both; or by a `scale` alone.
  ru: Укажите вид величины — `kind`, `unit` или оба ключа, либо один `scale`.
unit_makes_no_kind:
  en: "“{unit}” is not a known unit. Write it in exact symbols, like mm^3/(N*m)."
  ru: "Единица «{unit}» неизвестна. Запишите её точными обозначениями, например mm^3/(N*m)."
temperature_needs_kind:
  en: "This unit suits both `kind: temperature` and `kind: temperature_difference`. Add the one that is meant."
  ru: "Эта единица подходит и для `kind: temperature`, и для `kind: temperature_difference`. Укажите нужный вид."
methods_form:
  en: "Write `methods: single`, or list `classical` and `refined` under it."
  ru: "Напишите `methods: single` или перечислите под этим ключом `classical` и `refined`."
single_has_no_methods:
  en: A rule with a single method has no classical and refined parts. Remove one or the other.
  ru: В правиле с единственным методом нет классической и уточнённой частей. Уберите одно или другое.
bad_share: {en: "Give a share above 0 and at most 1, like 0.6 or 60 %.", ru: "Задайте долю больше 0 и не больше 1, например 0.6 или 60 %."}
no_ratio:
  en: This check has no utilisation to limit. Add a check of your own, with the tighter limit.
  ru: У этой проверки нет коэффициента использования. Добавьте свою проверку с более строгим пределом.
unknown_group: {en: "The group “{name}” is not under `groups` (there: {known}). Add it.", ru: "Группы «{name}» нет в разделе `groups` (там: {known}). Добавьте её."}
material_input:
  en: "`kind: material`, `kinds` and `supplies` go together. Give all three."
  ru: "`kind: material`, `kinds` и `supplies` задаются вместе. Укажите все три."
root_form:
  en: "A root needs `root_of`, an equation `left == right` that depends on this step, and `between: [low, high]`, in place of `formula`."
  ru: "Для корня вместо `formula` нужны `root_of` — уравнение `левая == правая`, зависящее от этого шага, — и `between: [от, до]`."
in_units_names:
  en: "`in_units` lists symbols of this formula, and the step's own. Remove any other."
  ru: "В `in_units` перечисляются обозначения из этой формулы и обозначение самого шага. Остальные уберите."
in_units_result:
  en: "`in_units` must also give the unit of the result, under the step's own symbol."
  ru: "В `in_units` нужно указать и единицу результата — под обозначением самого шага."
in_units_angle:
  en: An angle under sin, cos or tan needs no unit. Take it out of `in_units`, or give that function a step of its own.
  ru: Углу под sin, cos или tan единица не нужна. Уберите его из `in_units` или вынесите эту функцию в отдельный шаг.
by_the_check: {en: by the check, ru: по условию проверки}
limit_of: {en: "{label}: the limit", ru: "{label}: предел"}
check_exists:
  en: The rule has a check of this name. Tighten it with `max_utilisation`, or give the new check another name.
  ru: Проверка с таким именем в правиле уже есть. Ужесточите её через `max_utilisation` или назовите новую иначе.
check_changes:
  en: An amendment changes a check by `max_utilisation`, `level` or `every_basis`, and adds one with `that`.
  ru: Поправка изменяет проверку ключами `max_utilisation`, `level` или `every_basis`, а добавляет — ключом `that`.
amends_nothing: {en: "There is no rule or material “{name}”. {remedy}", ru: "Правила или материала «{name}» нет. {remedy}"}
not_of_a_rule: {en: This belongs in the amendment of a material. Move it to one., ru: Это относится к поправке к материалу. Перенесите в такую поправку.}
not_of_a_material: {en: This belongs in the amendment of a rule. Move it to one., ru: Это относится к поправке к правилу. Перенесите в такую поправку.}
override_outdated:
  en: The pack {pack} replaces the whole rule {id}, and so hides its newer version {version}. Make it an amendment, or bring it up to date and say so under `based_on`.
  ru: Пакет {pack} целиком заменяет правило {id} и скрывает его более новую версию {version}. Оформите изменения поправкой или обновите копию и укажите версию в `based_on`.
too_much_work:
  en: The rule asks for more work than one evaluation may do. Use fewer load cases, a simpler outline, or a rule with fewer sums, integrals and roots.
  ru: Правило требует больше вычислений, чем допустимо для одного расчёта. Сократите число расчётных случаев, упростите контур или возьмите правило с меньшим числом сумм, интегралов и корней.
same_limit:
  en: The check “{name}” has the same limit, and is not tightened. Is that meant?
  ru: У проверки «{name}» тот же предел, но она не ужесточена. Так и задумано?
cannot_accumulate:
  en: Only a plain ratio of a value and one limit can accumulate. Remove `accumulates`, or write the check in that form.
  ru: Накапливаться может только простое отношение величины и одного предела. Удалите `accumulates` или приведите проверку к такому виду.
as_measured_form:
  en: A step that is `as_measured` has one plain formula, without variants, that does not use the measured input itself.
  ru: У шага с `as_measured` одна обычная формула без вариантов, в которую не входит сама измеренная величина.
default_relaxed:
  en: >-
    A material such as {names} replaces this default with a laxer figure. If the default is a limit of the rule's
    own, add `binding: true`.
  ru: >-
    Материал (например, {names}) заменяет это значение по умолчанию менее строгим. Если это собственный предел
    правила, добавьте `binding: true`.
law_broken: {en: "Law {number} is broken. {law} The case: {case}", ru: "Нарушен закон {number}. {law} Задание: {case}"}
law_1:
  en: The verdict over {name} is better than at a point within, where a formula has a narrow peak or gap. Close the gap, or bound the inputs.
  ru: Результат по {name} лучше, чем в одной из точек внутри, где у формулы узкий пик или разрыв. Устраните его или ограничьте данные.
law_2:
  en: The case passes, whatever {name} is. Let a check that binds judge it.
  ru: Задание проходит при любом {name}. Добавьте обязательное для него условие.
law_3:
  en: The damage of {name} does not add up. Its utilisation must be proportional to the required life.
  ru: Повреждения по {name} не складываются. Коэффициент использования должен быть пропорционален требуемому ресурсу.
law_4:
  en: The figure for {name} is taken where it need not be true. Scale a measurement by a step that is `as_measured`; make a default the unfavourable one.
  ru: Значение {name} берётся там, где оно может быть неверно. Пересчитывайте измерение через шаг с `as_measured`; по умолчанию задавайте неблагоприятное значение.
law_5:
  en: The figure shown for {name} is not its worst, which lies on a narrow peak of a formula. Smooth it, or bound the inputs.
  ru: Для {name} показано не худшее значение, а оно лежит на узком пике формулы. Сгладьте его или ограничьте данные.
law_6:
  en: "{name} passes in silence at a thousand times its value. Give it a `usual` range."
  ru: Величина {name}, увеличенная в тысячу раз, проходит без предупреждения. Задайте для неё `usual`.
same_as_from_form:
  en: "`same_as_from` needs both `same_as` and `default`. Add them, or remove it."
  ru: Для `same_as_from` нужны и `same_as`, и `default`. Добавьте их или удалите его.
made_by_untested_rule:
  en: "The note was made by a rule whose examples leave a required check untested, which the settings here refuse."
  ru: "Записка создана по правилу, примеры которого не охватывают обязательную проверку, а здешние настройки такого не допускают."
check_untested:
  en: "The settings require tested rules, and no example expects {values}, on which the check “{check}” rests. Add that to an example's `expect`."
  ru: "Настройки требуют проверенных правил, а ни в одном примере не задано ожидаемое значение {values}, от которого зависит проверка «{check}». Добавьте его в `expect` примера."
example_required:
  en: "The settings require tested rules, and this one has no worked example. Add one under `examples`."
  ru: "Настройки требуют проверенных правил, а в этом нет контрольного примера. Добавьте его в `examples`."
nothing_checked_is_tested:
  en: "No worked example of the rule expects a value that is checked, so nothing has tested the formulas on which the verdict rests."
  ru: "Ни в одном контрольном примере правила не задано ожидаемое значение проверяемой величины, и формулы, от которых зависит результат, ничем не проверены."
has_none_of_these:
  en: "“{name}” has none of the checks, tables or properties that this amendment changes. Take it off the list, or name one that it has."
  ru: "У «{name}» нет ни одной из проверок, таблиц или свойств, которые изменяет эта поправка. Уберите его из списка или укажите то, что у него есть."
nothing_has:
  en: "Nothing that this amendment is for has “{name}”. {remedy}"
  ru: "Ни в одном правиле или материале, к которым относится поправка, нет «{name}». {remedy}"
amendment_bypassed:
  en: "Its table “{table}” reads {file} without the rows that the amendment {id} gives for that file. Amend this table too, with `amends: {rule}`."
  ru: "Его таблица «{table}» читает {file} без строк, которые задаёт для этого файла поправка {id}. Внесите поправку и в эту таблицу, указав `amends: {rule}`."
counts_revolutions:
  en: "A handbook's {symbol} counts revolutions, but speeds are in rad/s here, which is 2π times as much. State the handbook's units under `in_units`, or write {symbol} / (2 * pi); or, if the formula is right, expect its value in an example or add `meant:` with the reason."
  ru: "В справочниках {symbol} — число оборотов, а здесь частота вращения выражена в рад/с, то есть в 2π раз больше. Укажите единицы справочника в `in_units` или пишите {symbol} / (2 * pi), а если формула верна, задайте её ожидаемое значение в примере или добавьте `meant:` с пояснением."
traded_form:
  en: "`traded` and `name_with` are for a choice with `choices_from`. Add that, or remove them."
  ru: "`traded` и `name_with` задаются у выбора с `choices_from`. Добавьте его или удалите их."
twin_kind:
  en: Its twin {name} is of another kind. Give both the same.
  ru: У парной величины {name} другой вид. Задайте обеим одинаковый.
fits_form:
  en: An input with `fits` needs `fit_of`, the diameter at which the fit is taken.
  ru: Величине с `fits` нужен ключ `fit_of` — диаметр, для которого берётся посадка.
