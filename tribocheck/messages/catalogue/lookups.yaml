bad_heading:
  en: "“{text}” is not a heading. Write a symbol, and its unit if it has one: {{d: mm}}, or d [mm] in a CSV file."
  ru: "«{text}» не является заголовком. Напишите обозначение и единицу, если она есть: {{d: mm}}, а в файле CSV — d [mm]."
form:
  en: A table has one or two `keys`, and either `columns` with `rows`, or a `file`.
  ru: У таблицы должны быть один или два ключа `keys` и либо `columns` с `rows`, либо `file`.
across:
  en: "`across` is for inline rows, with two keys and one column. Else give each pair of keys a row of its own."
  ru: "`across` применяется к строкам `rows` при двух ключах и одном столбце. Иначе задайте строку для каждой пары ключей."
only_rows:
  en: An amendment may only add rows to this table. Keep `rows` or `file`, and `source`.
  ru: Поправка может только добавить строки в эту таблицу. Оставьте `rows` или `file` и `source`.
no_file:
  en: The pack has no file tables/{name}. Save the table there, as CSV.
  ru: В пакете нет файла tables/{name}. Сохраните таблицу там в формате CSV.
no_rows: {en: "A header and 1 to {limit} rows are needed.", ru: "Нужны заголовок и от 1 до {limit} строк."}
no_column: {en: "The header has no column “{name}”. Add it.", ru: "В заголовке нет столбца «{name}». Добавьте его."}
row_length:
  en: The row must have {count} cells. Write - where there is no value; inside [ ], the decimal mark is a point.
  ru: В строке должно быть ячеек — {count}. Где значения нет, поставьте -; внутри [ ] дробная часть отделяется точкой.
not_monotonic:
  en: The entries of “{name}” must rise, or fall, throughout. Correct this one.
  ru: Значения «{name}» должны только возрастать или только убывать. Исправьте это значение.
repeated_row: {en: An earlier row has the same key. Keep one., ru: Такой ключ уже есть в одной из строк выше. Оставьте одну.}
gaps:
  en: Each entry of one key needs a row with each entry of the other. Add them, with - where there is no value.
  ru: Для каждого значения одного ключа нужна строка с каждым значением другого. Добавьте их; где значения нет, поставьте -.
log_of_zero: {en: A logarithmic table takes only numbers above zero., ru: В логарифмической таблице допустимы только числа больше нуля.}
name_taken: {en: A function has this name. Choose another for the table., ru: Так называется функция. Выберите для таблицы другое имя.}
unknown_table: {en: "Unknown table “{name}”. {remedy}", ru: "Неизвестная таблица «{name}». {remedy}"}
only_in_steps:
  en: A table is looked up only in a step's formula, where the note can show it. Give this look-up a step of its own.
  ru: Обращаться к таблице можно только в формуле шага, где это покажет записка. Вынесите обращение в отдельный шаг.
off_trend:
  en: “{name}” at {key} lies far off the trend of its neighbours. Is it a slip?
  ru: Значение «{name}» при {key} резко выпадает из ряда соседних. Нет ли опечатки?
curve: {en: "the material's curve", ru: зависимость для материала}
no_such_key:
  en: The material gives it against “{name}”, which this rule does not have.
  ru: Для материала она задана в зависимости от «{name}», а такой величины в этом правиле нет.
table: {en: "table “{name}”", ru: "таблица «{name}»"}
key: {en: Argument of the table, ru: Аргумент таблицы}
row: {en: "row {key}", ru: "строка {key}"}
linear: {en: "linear in {name}", ru: "линейно по {name}"}
log: {en: "as a power of {name}", ru: "по степенному закону от {name}"}
log-key: {en: "linear in the logarithm of {name}", ru: "линейно по логарифму {name}"}
up: {en: "{name} is rounded up to an entry", ru: "{name} округлено вверх до табличного"}
down: {en: "{name} is rounded down to an entry", ru: "{name} округлено вниз до табличного"}
held: {en: "{name} lies beyond the table, whose last entry is held", ru: "{name} лежит вне таблицы, принято крайнее значение"}
span:
  en: "Here {name} = {value}, and the table “{table}” covers {low} … {high}."
  ru: "Здесь {name} = {value}, а таблица «{table}» охватывает диапазон {low} … {high}."
beyond_key:
  en: "Here {name} is beyond the table “{table}”, which covers {low} … {high}."
  ru: "Здесь {name} выходит за пределы таблицы «{table}»: {low} … {high}."
no_value_because:
  en: "“{name}” does not exist for these inputs. {cause} Correct the example or the rule."
  ru: "Величина «{name}» при этих данных не существует. {cause} Исправьте пример или правило."
root_within_root:
  en: "The roots “{name}” and “{other}” each rest on the other, and one root cannot be sought within another. Keep `root_of` for one, and find the other from it by a formula or a table."
  ru: "Корни «{name}» и «{other}» зависят друг от друга, а искать один корень внутри другого нельзя. Оставьте `root_of` для одного, а другой выразите через него формулой или таблицей."
bounds_of_no_root:
  en: "`below` and `above` say what it means that a root lies beyond its bounds. Put them beside `root_of`, or remove them."
  ru: "`below` и `above` поясняют, что означает выход корня за границы. Поставьте их рядом с `root_of` или удалите."
odds_of_a_share:
  en: "`log-odds` is for a plain number between 0 and 1, which “{name}” is not. Choose another `between`."
  ru: "`log-odds` применяется к безразмерному числу между 0 и 1, а «{name}» не таково. Выберите другое значение `between`."
too_few_for_a_cubic:
  en: "A smooth table needs four entries of “{name}” or more. Add them, or remove `smooth`."
  ru: "Для гладкой интерполяции нужно не менее четырёх значений «{name}». Добавьте их или удалите `smooth`."
smooth_with_gaps:
  en: "A smooth table needs a value in every cell. Fill them, or remove `smooth`."
  ru: "Для гладкой интерполяции нужны значения во всех ячейках. Заполните их или удалите `smooth`."
log-odds: {en: "as a power of {name}/(1 − {name})", ru: "по степенному закону от {name}/(1 − {name})"}
smooth_linear: {en: "cubic in {name}", ru: "кубически по {name}"}
smooth_log-key: {en: "cubic in ln {name}", ru: "кубически по ln {name}"}
smooth_log: {en: "log-cubic in ln {name}", ru: "в логарифмах, кубически по ln {name}"}
smooth_log-odds: {en: "log-cubic in ln({name}/(1 − {name}))", ru: "в логарифмах, кубически по ln({name}/(1 − {name}))"}
weights: {en: Weights of a cubic through four entries, ru: Веса кубической интерполяции по четырём значениям}
weights_are:
  en: "Lagrange's formula, likewise for the other three; u is what the look-up is cubic in. With two keys, the weights below the columns first give each row's value, in the same way"
  ru: "формула Лагранжа, для трёх других аналогично; u — величина, по которой ведётся интерполяция. При двух аргументах сначала так же находят значение каждой строки по весам под столбцами"
superseded_row:
  en: "{source} has its own row for “{word}”, as {rows}, so the rule's row is not taken. Type that in full; or, if “{word}” is allowed too, add a row for it to the amendment."
  ru: "{source}: для «{word}» задана своя строка — {rows}, поэтому строка правила не применяется. Укажите это обозначение полностью, а если «{word}» тоже допускается, добавьте для него строку в поправку."
closed_spelling:
  en: "The works has its own row for this part, as {rows}, so the row {row} is not taken for “{word}”. Type the works' row in full; or, if “{word}” is allowed too, add a row for it to the amendment."
  ru: "Для этого изделия на предприятии задана своя строка — {rows}, поэтому строка {row} для «{word}» не применяется. Укажите обозначение из строки предприятия полностью, а если «{word}» тоже допускается, добавьте для него строку в поправку."
rival_rows:
  en: "More than one row claims “{word}”: {rows}. So none is taken. Leave one row for this part in the amendment."
  ru: "Обозначению «{word}» соответствует несколько строк: {rows}. Поэтому ни одна не применяется. Оставьте в поправке одну строку для этого изделия."
nothing_to_replace:
  en: "The rule has no such table, so there are no rows to replace. Correct the name, or remove `replace_rows`."
  ru: "В правиле нет такой таблицы, заменять нечего. Исправьте имя или удалите `replace_rows`."
two_packs:
  en: "The amendment {id} of another pack gives this row other figures. Remove one of the two rows, or rename it."
  ru: "Поправка {id} из другого пакета задаёт для этой строки иные значения. Удалите или переименуйте одну из строк."
works_row:
  en: "Works standard"
  ru: "Стандарт предприятия"
several_roots:
  en: "The equation for “{label}” has several roots between its bounds."
  ru: "Уравнение для величины «{label}» имеет несколько корней в заданных границах."
roots_are:
  en: "They are {values}, of which {taken} was taken."
  ru: "Это {values}; принят корень {taken}."
roots_decide:
  en: "The checks would not hold at every one, so the design cannot pass."
  ru: "Проверки выполняются не при каждом из них, поэтому соответствие не подтверждено."
narrow_bounds:
  en: "The rule's `between` should hold only one."
  ru: "Границы `between` в правиле должны охватывать только один корень."
curve_unusable:
  en: "“{label}” has no value, so the design cannot pass."
  ru: "Величина «{label}» не определена, поэтому соответствие не подтверждено."
curve_lacks:
  en: "The material gives “{label}” as a curve against {keys}, which has no value in this case, so the design cannot pass."
  ru: "Для материала величина «{label}» задана зависимостью от величины {keys}, которая в этом расчёте не определена, поэтому соответствие не подтверждено."
curve_needs:
  en: "Give {names}."
  ru: "Задайте {names}."
beyond_curve:
  en: "“{label}”, at {value}, is beyond the material's curve, which covers {low} … {high}."
  ru: "Величина «{label}», равная {value}, выходит за пределы зависимости для материала: {low} … {high}."
smooth_overshoots:
  en: A smooth curve through these rows swings far beyond them, as it does at a kink. Add rows, or remove `smooth`.
  ru: Гладкая кривая через эти строки выходит далеко за их значения, как бывает у излома. Добавьте строки или уберите `smooth`.
