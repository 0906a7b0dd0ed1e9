exists:
  en: "{path} has this material with other content. Add --replace to overwrite it."
  ru: "В файле {path} этот материал задан иначе. Чтобы перезаписать его, добавьте --replace."
same_file:
  en: "Its file, {path}, is taken by another row or material. Change the id."
  ru: "Его файл, {path}, занят другой строкой или другим материалом. Измените id."
stated:
  en: “{text}” states a value outside the columns, where it would be ignored. Give it a column.
  ru: В строке «{text}» значение указано вне столбцов и не было бы учтено. Заведите для него столбец.
not_imported: {en: "Columns that no rule uses, and that were not imported: {names}.", ru: "Столбцы, которых нет ни в одном правиле и которые не перенесены: {names}."}
rows_left: {en: "Rows that are not materials: {rows}.", ru: "Строки, не являющиеся материалами: {rows}."}
imported: {en: "Materials written: {count}, unchanged: {unchanged}, in {path}", ru: "Записано материалов: {count}, без изменений: {unchanged}, в папке {path}"}
relaxed:
  en: An amendment relaxes “{label}” from {before} to {after}.
  ru: Поправка ослабляет предел «{label}» с {before} до {after}.
