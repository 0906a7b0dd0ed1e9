internal_error:
  en: "The work could not be done, because of a fault in tribocheck ({problem}). No verdict holds. Set TRIBOCHECK_DEBUG=1 for details, and report it."
  ru: "Работа не выполнена из-за ошибки в tribocheck ({problem}). Результата нет. Задайте TRIBOCHECK_DEBUG=1, чтобы увидеть подробности, и сообщите о ней."
one_output:
  en: One file cannot hold the notes of {count} cases. Name a folder with -o.
  ru: В один файл нельзя записать несколько записок ({count}). Укажите в -o папку.
many_match:
  en: "The pattern matches {count} files, and this command takes one. Name one of: {names}."
  ru: "Шаблону отвечает несколько файлов ({count}), а команде нужен один. Укажите один из них: {names}."
no_cases:
  en: The folder holds no .yaml, .json or .toml file. Name a case, or a folder of cases.
  ru: В папке нет файлов .yaml, .json или .toml. Укажите задание или папку с заданиями.
same_note:
  en: Its note, {note}, would overwrite {other} or the note of that case. Rename one, or use -o.
  ru: Записка {note} затёрла бы {other} или записку этого задания. Переименуйте файл или используйте -o.
overwrites_input: {en: The results would overwrite an input file. Name another with -o., ru: Результаты затёрли бы исходный файл. Укажите другое имя в -o.}
exists: {en: This file exists already. Choose another name., ru: Такой файл уже есть. Выберите другое имя.}
note_written: {en: "Note: {path}", ru: "Записка: {path}"}
warning: {en: "Warning: {text}", ru: "Внимание: {text}"}
rules_hold:
  en: "All hold. Rules: {rules}, materials: {materials}, worked examples: {examples}."
  ru: "Ошибок нет. Правил: {rules}, материалов: {materials}, контрольных примеров: {examples}."
aliases: {en: Also known as, ru: Другие имена}
caution: {en: Caution, ru: Внимание}
file: {en: File, ru: Файл}
illustrative:
  en: The numbers are illustrative. `tribocheck rules show {rule}` describes every input.
  ru: Числа приведены для примера. Все величины описывает `tribocheck rules show {rule} --lang ru`.
the_default: {en: (the default), ru: (по умолчанию)}
about_material: {en: Supplies the limits; see `tribocheck materials list`, ru: Задаёт пределы; см. `tribocheck materials list`}
about_load_cases: {en: Each overrides inputs; the worst governs, ru: Каждый заменяет часть данных; решает худший}
about_rule: {en: "Version {version}. Materials of kind: {kinds}.", ru: "Версия {version}. Вид материалов: {kinds}."}
when: {en: "when {condition}", ru: "при {condition}"}
default_is: {en: "by default {value}", ru: "по умолчанию {value}"}
optional: {en: optional, ru: необязательно}
or_as: {en: "or as {name}", ru: "либо как {name}"}
requirements: {en: Requirements on the inputs, ru: Требования к исходным данным}
methods: {en: Methods, ru: Методы}
values: {en: Values, ru: Вычисляемые величины}
advice: {en: "Advice: {text}", ru: "Совет: {text}"}
meant: {en: "(meant: {reason})", ru: "(так задумано: {reason})"}
about_require: {en: No pass unless these are checked too, ru: Без этих проверок соответствия не будет}
as_diameter: {en: (given as a diameter), ru: (задан как диаметр)}
as_radius: {en: (given as a radius), ru: (задан как радиус)}
tables: {en: Tables, ru: Таблицы}
table_of: {en: "{columns} against {keys}", ru: "{columns} в зависимости от {keys}"}
only_share: {en: "at most {share} of the limit", ru: "не более {share} от предела"}
settings_used: {en: "Settings: {path}", ru: "Настройки: {path}"}
about_share: {en: Shares of time make a duty cycle, ru: Доли времени задают цикл нагружения}
lent_from: {en: "{name} from {least} up, and else {default}", ru: "{name} начиная с {least}, иначе {default}"}
no_settings:
  en: "Settings: none for {path}"
  ru: "Настройки: для {path} их нет"
