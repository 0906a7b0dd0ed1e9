unexpected:
  en: The formula cannot be read at “{found}”. Check its operators and brackets; the decimal mark is a point.
  ru: Формула не читается в месте «{found}». Проверьте знаки действий и скобки; дробная часть отделяется точкой.
ends_early:
  en: The formula ends too early. Close its brackets; inside {{ }} or [ ], put a formula with a comma in quotes.
  ru: Формула оборвана. Закройте скобки; внутри {{ }} или [ ] формулу с запятой возьмите в кавычки.
too_long:
  en: The formula is longer than {limit} characters. Split it into steps.
  ru: Формула длиннее {limit} знаков. Разбейте её на шаги.
too_deep:
  en: The formula is nested more than {limit} deep. Split it into steps.
  ru: Вложенность формулы больше {limit}. Разбейте её на шаги.
no_operator:
  en: “{name}” after {number} is not a unit. To multiply, write {number} * {name}.
  ru: «{name}» после {number} не является единицей. Для умножения напишите {number} * {name}.
unit_or_symbol:
  en: “{name}” after {number} is both a unit and a symbol of this rule. To multiply, write {number} * {name}; for the unit, {number} [{name}].
  ru: «{name}» после {number} — и единица, и обозначение в этом правиле. Для умножения напишите {number} * {name}, а для единицы — {number} [{name}].
use_exp: {en: "For a power of e, write exp(x).", ru: Степень числа e записывается как exp(x).}
power_of_unit:
  en: The power after {number} {unit} is ambiguous. Put ({number} {unit}) in brackets; or, for a power of the unit, leave no spaces.
  ru: Степень после {number} {unit} неоднозначна. Возьмите ({number} {unit}) в скобки, а степень единицы пишите без пробелов.
given_takes_a_name:
  en: given() takes the name or symbol of one input.
  ru: В given() указывается имя или обозначение одной исходной величины.
unknown_symbol:
  en: Unknown symbol “{name}”. {remedy}
  ru: Неизвестное обозначение «{name}». {remedy}
unknown_function:
  en: Unknown function “{name}”. {remedy}
  ru: Неизвестная функция «{name}». {remedy}
argument_count:
  en: "{name}() has the wrong number of arguments. Give it {count}."
  ru: "У {name}() неверное число аргументов. Нужно: {count}."
mismatch:
  en: "Dimension mismatch: one side is {left}, the other is {right}. Correct the formula."
  ru: "Размерности не совпадают: с одной стороны {left}, с другой — {right}. Исправьте формулу."
mismatch_with_kind:
  en: "Dimension mismatch: the formula gives {found}, but {wanted} is needed. Correct the formula or the kind."
  ru: "Размерности не совпадают: по формуле получается {found}, а требуется {wanted}. Исправьте формулу или kind."
kind_in: {en: "{kind} [{unit}]", ru: "{kind} [{unit}]"}
quantity_in: {en: "a quantity in {unit}", ru: "величина в {unit}"}
bare_angle:
  en: The angle {number} has no unit. Write {number} deg or {number} rad.
  ru: У угла {number} нет единицы. Напишите {number} deg или {number} rad.
variable_power:
  en: A quantity with a dimension takes only a small constant power. Divide it by a reference value first.
  ru: Размерную величину можно возводить только в небольшую постоянную степень. Сначала разделите её на базовое значение.
not_a_number:
  en: “{text}” is not a number and cannot stand here. A choice is tested like condition == "new".
  ru: «{text}» не является числом и здесь стоять не может. Выбор проверяется так — condition == "new".
not_a_condition:
  en: A condition is needed here, such as r_1 < r_2.
  ru: Здесь нужно условие, например r_1 < r_2.
below_absolute_zero:
  en: "{number} {unit} is below absolute zero. Correct it."
  ru: "{number} {unit} ниже абсолютного нуля. Исправьте значение."
key_is_a_choice:
  en: "This key of the table holds words ({choices}). Give it an input of kind choice, or one word in quotes."
  ru: "Этот ключ таблицы содержит слова ({choices}). Передайте в него величину вида choice или одно слово в кавычках."
word_not_in_table:
  en: "The table has no row for “{word}”. Add one, with - where there is no value."
  ru: "В таблице нет строки для «{word}». Добавьте её; где значения нет, поставьте -."
no_unit: {en: "No unit has this dimension. Give the formula a step of its own, with `in_units`.", ru: "Единицы с такой размерностью нет. Вынесите формулу в отдельный шаг с `in_units`."}
has_form:
  en: has() takes a choice from a table, and in quotes one of its marks or columns, as in has(designation, "sealed"). {known}
  ru: has() принимает выбор из таблицы и, в кавычках, его признак или столбец, например has(designation, "sealed"). {known}
wants_fit:
  en: This kernel takes a fit first. Name an input that has `fits`.
  ru: Первый аргумент этого ядра — посадка. Укажите величину, у которой есть `fits`.
