more_faults: {en: "…and {count} more.", ru: "…и ещё {count}."}
did_you_mean: {en: "Did you mean {names}?", ru: "Возможно, имелось в виду: {names}."}
known_names: {en: "Use one of: {names}.", ru: "Допустимые имена: {names}."}
no_file: {en: There is no such file. Check the path., ru: Такого файла нет. Проверьте путь.}
unreadable:
  en: The file cannot be read ({reason}). Check that it is a file and that you may open it.
  ru: Файл не читается ({reason}). Проверьте, что это файл и что у вас есть к нему доступ.
unwritable:
  en: The file cannot be written ({reason}). Close it in other programs, free some space, or choose another place.
  ru: Файл не записывается ({reason}). Закройте его в других программах, освободите место или выберите другой путь.
forbidden_sign:
  en: Windows forbids the sign {sign} in the name of a file or folder. Choose a name without it.
  ru: Windows запрещает знак {sign} в имени файла или папки. Выберите имя без него.
device_name:
  en: Windows keeps the name {name} for a device, with any ending. Choose another name.
  ru: Имя {name} с любым расширением занято в Windows устройством. Выберите другое имя.
garbled:
  en: "The text is garbled: “{found}” stands for “{meant}”. PowerShell does this to output that is saved with >. Make the file anew with `tribocheck new RULE -o FILE`, or retype such places."
  ru: "Текст искажён: «{found}» стоит вместо «{meant}». Так PowerShell портит вывод, сохранённый через >. Создайте файл заново командой `tribocheck new ПРАВИЛО -o ФАЙЛ` или наберите такие места ещё раз."
too_large:
  en: The file is larger than {megabytes} MB. Check that it is the right file, or split it.
  ru: Файл больше {megabytes} МБ. Проверьте, тот ли это файл, или разделите его.
bad_encoding:
  en: The text is damaged, or is not all in UTF-8, UTF-16 or Windows-1251. Save it as UTF-8.
  ru: Текст повреждён или записан не целиком в UTF-8, UTF-16 либо Windows-1251. Сохраните его в UTF-8.
not_text:
  en: This is not plain text, as it holds the control character {code}. Save it as UTF-8 text.
  ru: Это не обычный текст — в нём есть управляющий символ {code}. Сохраните файл как текст в UTF-8.
empty_file:
  en: The file is empty. Fill it in or remove it; `tribocheck new RULE -o FILE` writes a case to start from.
  ru: Файл пуст. Заполните или удалите его; образец задания создаёт `tribocheck new ПРАВИЛО -o ФАЙЛ`.
bad_yaml:
  en: This is not valid YAML ({problem}). Check the indents, and put text that holds a colon or brackets in quotes.
  ru: Это не YAML ({problem}). Проверьте отступы; текст с двоеточием или скобками возьмите в кавычки.
bad_syntax:
  en: This is not valid {language} ({problem}). Check the quotes, commas and brackets.
  ru: Это не {language} ({problem}). Проверьте кавычки, запятые и скобки.
tab: {en: The line is indented with a tab. Use spaces., ru: Отступ сделан табуляцией. Используйте пробелы.}
tag:
  en: YAML tags such as {tag} are not read. Remove it, or put the text in quotes.
  ru: Теги YAML, такие как {tag}, не читаются. Уберите тег или возьмите текст в кавычки.
second_document:
  en: A second document starts here. Keep one in each file.
  ru: Здесь начинается второй документ. Оставьте в файле один.
unknown_alias:
  en: No anchor &{name} stands above this alias. Define it, or put text that starts with * in quotes.
  ru: Выше нет якоря &{name}. Определите его или возьмите в кавычки текст, начинающийся с *.
too_deep:
  en: The data is nested more than {limit} levels deep. Flatten it.
  ru: Вложенность данных больше {limit} уровней. Упростите структуру.
too_many_aliases:
  en: The file has more than {limit} YAML aliases. Write the values out.
  ru: В файле больше {limit} ссылок YAML. Запишите значения явно.
too_many_values:
  en: With its aliases written out, the file has more than {limit} values. Split it.
  ru: С учётом ссылок в файле больше {limit} значений. Разделите его.
too_many:
  en: There are more than {limit} entries here. Split them over several files.
  ru: Здесь больше {limit} записей. Разнесите их по нескольким файлам.
text_too_long: {en: "The text is longer than {limit} characters. Shorten it.", ru: "Текст длиннее {limit} знаков. Сократите его."}
unknown_key: {en: "Unknown key. {remedy}", ru: "Неизвестный ключ. {remedy}"}
quote_commas:
  en: "Remove it; or, if it is the rest of a text or formula with a comma inside {{ }}, put the whole in quotes."
  ru: "Удалите его, а если это продолжение текста или формулы с запятой внутри {{ }}, возьмите весь текст в кавычки."
space_after_colon: {en: Put a space after the colon., ru: Поставьте пробел после двоеточия.}
repeated_key: {en: This key is repeated. Keep one., ru: Этот ключ повторяется. Оставьте один.}
missing_key: {en: This key is missing. Add it., ru: Этот ключ не задан. Добавьте его.}
empty_value: {en: "The value is empty. Fill it in, or remove the line.", ru: Значение пусто. Заполните его или удалите строку.}
unknown_choice: {en: "“{word}” is not allowed here. Use one of: {choices}.", ru: "«{word}» здесь недопустимо. Возможные значения: {choices}."}
unknown_format:
  en: The file is in format {found}, and this version reads format {known}. Upgrade tribocheck.
  ru: Файл имеет формат {found}, а эта версия читает формат {known}. Обновите tribocheck.
wants_mapping:
  en: "Lines of the form `key: value` are needed here, with a space after each colon."
  ru: "Здесь нужны строки вида `ключ: значение` с пробелом после двоеточия."
wants_list: {en: A list is needed here. Start each item with “- ”., ru: Здесь нужен список. Начинайте каждый пункт с «- ».}
wants_text:
  en: One piece of text is needed here. Put it in quotes if it holds a colon or brackets.
  ru: Здесь нужен один текст. Если в нём есть двоеточие или скобки, возьмите его в кавычки.
wants_yes_or_no: {en: Write true or false., ru: Напишите true или false.}
wants_languages:
  en: "Write plain text, or {{en: …, ru: …}}. Inside braces, put text that holds a comma in quotes."
  ru: "Напишите текст или {{en: …, ru: …}}. Внутри фигурных скобок текст с запятой возьмите в кавычки."
bad_name:
  en: “{name}” is not a valid name. Use small Latin letters, digits and “{joiner}”.
  ru: Имя «{name}» недопустимо. Используйте строчные латинские буквы, цифры и «{joiner}».
bad_date:
  en: “{text}” is not a date. Write it as 2026-12-21 or 21.12.2026.
  ru: «{text}» не является датой. Напишите её как 21.12.2026 или 2026-12-21.
bad_value: {en: "This value is not allowed ({reason}). Correct it.", ru: "Недопустимое значение ({reason}). Исправьте его."}
one_word: {en: "One word is needed here: {choices}.", ru: "Здесь нужно одно слово: {choices}."}
