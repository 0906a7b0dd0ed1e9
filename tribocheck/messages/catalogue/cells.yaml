not_calculated:
  en: The cell holds a formula with no stored result. Open the workbook in Excel and save it again.
  ru: В ячейке формула без сохранённого результата. Откройте книгу в Excel и сохраните заново.
stale_formula:
  en: The formula's stored result, {stored}, may be out of date, since the workbook is marked as due for recalculation or is calculated by hand. Open it, set calculation to automatic, recalculate and save.
  ru: Сохранённый результат формулы, {stored}, мог устареть — книга ждёт пересчёта или пересчитывается вручную. Откройте её, включите автоматические вычисления, пересчитайте и сохраните.
empty_formula:
  en: The formula's result is empty, as when a look-up finds nothing. Mend the formula, or clear the cell to take the base case's value.
  ru: Результат формулы пуст — так бывает, когда поиск ничего не нашёл. Исправьте формулу или очистите ячейку, чтобы взять значение из базового задания.
error:
  en: The cell holds the error {stored}. Mend its formula, or type the value.
  ru: В ячейке ошибка {stored}. Исправьте формулу или введите значение.
date:
  en: The cell holds {stored}, not a number; Excel may have taken it for a date. Format the cell as a number and type it again.
  ru: В ячейке {stored}, а не число — возможно, Excel принял его за дату. Задайте числовой формат и введите значение заново.
boolean:
  en: The cell holds a logical value ({stored}), not a number. Type the number.
  ru: В ячейке логическое значение ({stored}), а не число. Введите число.
scaled_by_format:
  en: The cell holds {stored}, but its format ({detail}) scales that to another number. Give it a plain format, and type the value in the header's unit.
  ru: В ячейке {stored}, но её формат ({detail}) показывает число в другом масштабе. Задайте обычный формат и введите значение в единицах заголовка.
hidden_by_format:
  en: The cell holds {stored}, but its format ({detail}) hides that. Give it a plain format, or clear it.
  ru: В ячейке {stored}, но её формат ({detail}) скрывает значение. Задайте обычный формат или очистите ячейку.
sign_hidden:
  en: The cell holds {stored}, but its format ({detail}) hides the minus sign. Give it a plain format.
  ru: В ячейке {stored}, но её формат ({detail}) скрывает знак минус. Задайте обычный формат.
conditional:
  en: The cell holds {stored}, but a conditional format ({detail}) may show it otherwise. Remove that format.
  ru: В ячейке {stored}, но условный формат ({detail}) может показывать другое. Удалите этот формат.
words_in_format:
  en: The cell's format shows “{words}”, which is not the header's unit. Put the right unit in the header, and give the cell a plain format.
  ru: В формате ячейки стоит «{words}», а в заголовке этой единицы нет. Укажите верную единицу в заголовке и задайте ячейке обычный формат.
