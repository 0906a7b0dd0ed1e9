serving: {en: "The page is at {address} (Ctrl-C stops it).", ru: "Страница открыта по адресу {address} (остановка — Ctrl-C)."}
port_taken: {en: "Port {port} cannot be used ({reason}). Choose another with --port.", ru: "Порт {port} недоступен ({reason}). Укажите другой в --port."}
other_language: {en: Русский, ru: English}
elements: {en: Elements, ru: Элементы}
archive: {en: Archive, ru: Архив}
open: {en: Open a case or a note…, ru: Открыть задание или записку…}
pick: {en: "What do you want to check?", ru: "Что нужно проверить?"}
problem: {en: That could not be done, ru: Не удалось выполнить}
illustrative: {en: "The numbers are illustrative. Type your own, each with its unit.", ru: "Числа приведены для примера. Введите свои, каждое с единицей."}
opened: {en: "Opened {name}.", ru: "Открыт файл {name}."}
recomputed:
  en: These are the note's inputs. The result beside them is by today's rules.
  ru: Это исходные данные записки. Результат рядом получен по действующим правилам.
basis: {en: Basis, ru: Метод проверки}
units: {en: Units in the note, ru: Единицы в записке}
units_si: {en: "mm, kN, MPa", ru: "мм, кН, МПа"}
units_inch: {en: "in, lbf, psi", ru: "дюйм, lbf, psi"}
units_kgf: {en: "mm, kgf, kgf/cm²", ru: "мм, кгс, кгс/см²"}
no_material: {en: "none: I give the limits", ru: "нет: пределы задаю сам"}
by_default: {en: "default: {value}", ru: "по умолч.: {value}"}
for_example: {en: "for example {value}", ru: "например {value}"}
given_as: {en: Given as, ru: Задано как}
radius: {en: radius, ru: радиус}
diameter: {en: diameter, ru: диаметр}
size: {en: Size, ru: Подбор}
size_hint: {en: Find the range of this input that passes, ru: "Найти диапазон, в котором условия выполняются"}
use: {en: "Use {value}", ru: "Взять {value}"}
more_inputs: {en: More inputs and limits, ru: Дополнительные данные и пределы}
about_load_cases:
  en: Each row changes one input in one load case. Only the cases listed here are checked, so list the unchanged one too.
  ru: Каждая строка меняет одну величину в одном случае. Проверяются только перечисленные случаи, поэтому внесите и основной.
no_change: {en: no change, ru: без изменений}
add_row: {en: Add a row, ru: Добавить строку}
remove: {en: Remove the row, ru: Удалить строку}
incomplete_override: {en: "Name the load case and the input, or remove the row.", ru: Укажите расчётный случай и величину или удалите строку.}
about_document: {en: Document, ru: Реквизиты документа}
document_number: {en: Number, ru: Номер}
document_revision: {en: Revision, ru: Редакция}
document_project: {en: Project, ru: Проект}
document_organisation: {en: Organisation, ru: Организация}
document_author: {en: Author, ru: Разработал}
document_checker: {en: Checker, ru: Проверил}
document_approver: {en: Approver, ru: Утвердил}
document_date: {en: Date, ru: Дата}
download_note: {en: Download the PDF, ru: Скачать PDF}
download_case: {en: Download the case, ru: Скачать задание}
working: {en: Working…, ru: Идёт расчёт…}
no_answer: {en: The program does not answer. Start `tribocheck serve` again., ru: Программа не отвечает. Запустите `tribocheck serve` заново.}
correct_first: {en: There is no result until the marked fields are corrected., ru: "Результата нет, пока не исправлены отмеченные поля."}
any: {en: any, ru: все}
filter: {en: Filter, ru: Отобрать}
shown: {en: "Shown: {shown} of {count}.", ru: "Показано: {shown} из {count}."}
open_pdf: {en: Open the PDF, ru: Открыть PDF}
open_in_form: {en: Open its inputs in the form, ru: Открыть данные в форме}
history: {en: History, ru: История}
revisions: {en: Revisions, ru: Редакции}
require: {en: Checks to require, ru: Обязательные проверки}
