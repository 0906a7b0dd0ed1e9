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
struck:
  en: The cell holds “{stored}”, all or part of which is struck through. Leave only the value that counts, in plain type, or clear the cell.
  ru: В ячейке «{stored}», и это целиком или частично зачёркнуто. Оставьте только действующее значение обычным шрифтом или очистите ячейку.
off_the_line:
  en: The cell holds “{stored}”, with raised or lowered characters in the figure. Type it on one line in plain type, without footnote marks.
  ru: В ячейке «{stored}», и в числе есть надстрочные или подстрочные знаки. Введите его в одну строку обычным шрифтом, без знаков сносок.
too_many:
  en: The sheet spans more than {limit} cells, and reaches as far right as {cell}. Clear that cell if it is a stray one, or else save the sheet as .csv.
  ru: Лист занимает больше {limit} ячеек и доходит вправо до {cell}. Очистите эту ячейку, если она случайная, или сохраните лист как .csv.
too_large_unpacked:
  en: The workbook is larger than {megabytes} MB once unpacked. Save the sheet as .csv, or split it. For results that will be checked again, write .csv.
  ru: В распакованном виде книга больше {megabytes} МБ. Сохраните лист как .csv или разделите его. Результаты для повторной проверки записывайте в .csv.
out_of_memory:
  en: There is not enough memory to read the workbook. Save the sheet as .csv, or split it.
  ru: Не хватает памяти, чтобы прочитать книгу. Сохраните лист как .csv или разделите его.
damaged: {en: its structure is damaged or unusual, ru: её структура повреждена или необычна}
missing_part:
  en: The workbook is damaged, as it lacks its part {part}. Open it in a spreadsheet program, and save it again as .xlsx or .csv.
  ru: Книга повреждена — в ней нет части {part}. Откройте её в табличном редакторе и сохраните заново как .xlsx или .csv.
web_page:
  en: The file is a web page (HTML), whatever its name says. Open it in a spreadsheet program, and save it as .xlsx or .csv.
  ru: Этот файл — веб-страница (HTML), как бы он ни назывался. Откройте его в табличном редакторе и сохраните как .xlsx или .csv.
flat_ods:
  en: The file is a flat OpenDocument file (.fods), which is not read. Save it as .ods, .xlsx or .csv.
  ru: Это плоский файл OpenDocument (.fods), такие не читаются. Сохраните его как .ods, .xlsx или .csv.
xml_2003:
  en: The file is an XML Spreadsheet 2003, which is not read. Open it in a spreadsheet program, and save it as .xlsx or .csv.
  ru: Это таблица XML 2003, такие не читаются. Откройте её в табличном редакторе и сохраните как .xlsx или .csv.
other_xml:
  en: The file is XML, not a workbook or CSV. Export the table as .xlsx or .csv.
  ru: Это файл XML, а не книга и не CSV. Выгрузите таблицу как .xlsx или .csv.
binary_workbook:
  en: The file is a binary workbook (.xlsb), which is not read. Save it as .xlsx or .csv.
  ru: Это двоичная книга (.xlsb), такие не читаются. Сохраните её как .xlsx или .csv.
document:
  en: The file is a document, such as a Word file, a PDF or a presentation, not a workbook. Copy its table into a spreadsheet, and save that as .xlsx or .csv.
  ru: Это документ, например файл Word, PDF или презентация, а не книга. Скопируйте его таблицу в табличный редактор и сохраните как .xlsx или .csv.
other_archive:
  en: The file is a ZIP archive, but not an XLSX or ODS workbook. Unpack it, or export the table as .xlsx or .csv.
  ru: Это архив ZIP, но не книга XLSX или ODS. Распакуйте его или выгрузите таблицу как .xlsx или .csv.
unlikely_year:
  en: The year of “{text}” is not between 1900 and 2199. Correct it, as in 2026-12-21.
  ru: Год в дате «{text}» не лежит между 1900 и 2199. Исправьте его, например 21.12.2026.
