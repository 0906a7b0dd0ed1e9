calculation_note: {en: Calculation note, ru: Расчётная записка}
number: {en: Document, ru: Документ}
revision: {en: Revision, ru: Редакция}
short_revision: {en: rev., ru: ред.}
project: {en: Project, ru: Проект}
date: {en: Date, ru: Дата}
element: {en: Element, ru: Элемент}
material: {en: Material, ru: Материал}
page: {en: Page, ru: Лист}
of: {en: of, ru: из}
prepared: {en: Prepared, ru: Разработал}
checked: {en: Checked, ru: Проверил}
approved: {en: Approved, ru: Утвердил}
signature_hint: {en: "name, signature, date", ru: "фамилия, подпись, дата"}
reason_governs: {en: "Governing check: {label}, utilisation {utilisation}.", ru: "Определяющее условие: «{label}», коэффициент использования {utilisation}."}
reason_governs_plainly: {en: "Governing check: {label}.", ru: "Определяющее условие: «{label}»."}
reason_not_checked: {en: "Nothing fails, but a check could not be made: {label}.", ru: "Нарушений нет, но не удалось проверить условие «{label}»."}
reason_in_doubt: {en: "Nothing fails, but the calculation could not be completed.", ru: "Нарушений нет, но расчёт не удалось довести до конца."}
in_load_case: {en: "{text} Load case: {name}.", ru: "{text} Расчётный случай: {name}."}
basis_conservative:
  en: "Basis: conservative. Each check is judged by the less favourable method."
  ru: Каждое условие проверено по менее благоприятному из двух методов.
basis_classical: {en: "Basis: the classical method alone.", ru: Условия проверены только по классическому методу.}
basis_refined: {en: "Basis: the refined method alone.", ru: Условия проверены только по уточнённому методу.}
checks: {en: Checks, ru: Проверки}
check: {en: Check, ru: Условие}
classical: {en: Classical, ru: Классич.}
refined: {en: Refined, ru: Уточн.}
limit: {en: Limit, ru: Предел}
utilisation: {en: Utilisation, ru: Использование}
result: {en: Result, ru: Результат}
advice: {en: advice, ru: рекомендация}
bold_decides: {en: The value in bold decides., ru: Определяющее значение выделено.}
warnings: {en: Warnings, ru: Предупреждения}
sketch: {en: Sketch; the dimensions shown are to scale, ru: Эскиз; указанные размеры даны в масштабе}
figure: {en: Figure, ru: Рисунок}
inputs: {en: Inputs, ru: Исходные данные}
quantity: {en: Quantity, ru: Величина}
symbol: {en: Symbol, ru: Обозн.}
value: {en: Value, ru: Значение}
origin: {en: Origin, ru: Источник}
origin_case: {en: case, ru: задание}
origin_material: {en: material, ru: материал}
origin_default: {en: default, ru: по умолчанию}
as_diameter: {en: "diameter {typed}", ru: "диаметр {typed}"}
as_radius: {en: "radius {typed}", ru: "радиус {typed}"}
origin_same_as: {en: "as “{label}”", ru: "как «{label}»"}
origin_overrides: {en: "the material has {value}", ru: "у материала {value}"}
long_outline: {en: "pieces: {pieces}, points: {points}; see the attached case", ru: "частей: {pieces}, точек: {points}; см. вложенное задание"}
inputs_of: {en: "The inputs are those of the governing load case, {name}.", ru: "Приведены данные определяющего расчётного случая: {name}."}
of_load_case: {en: "(load case “{name}”)", ru: "(случай «{name}»)"}
worst_load_case: {en: "{label} (worst load case)", ru: "{label} (худший случай)"}
by_refined: {en: (refined), ru: (уточн.)}
load_cases: {en: Load cases, ru: Расчётные случаи}
load_case: {en: Load case, ru: Расчётный случай}
changes: {en: Inputs that differ, ru: Различающиеся данные}
governing_check: {en: Governing check, ru: Определяющее условие}
short_utilisation: {en: Utilis., ru: Использ.}
only_differences:
  en: A step that is not shown stands as that method last found it above.
  ru: Не показанные величины остаются такими, какими они в последний раз найдены выше тем же методом.
calculation: {en: Calculation, ru: Расчёт}
rounding:
  en: Nothing is rounded between steps. Each operand is printed with as many digits as a calculator needs to give the printed result.
  ru: Промежуточные значения не округляются. Числа в формулах приведены с тем числом знаков, при котором на калькуляторе получается напечатанный результат.
common_steps: {en: Common to both methods, ru: Общее для обоих методов}
classical_method: {en: Classical method, ru: Классический метод}
refined_method: {en: Refined method, ru: Уточнённый метод}
utilisations: {en: Utilisations, ru: Коэффициенты использования}
not_applicable: {en: "Not applicable. {reason}", ru: "Метод неприменим. {reason}"}
no_finite_value: {en: No finite value for these inputs., ru: При этих данных конечного значения нет.}
equation: {en: "eq. ({number})", ru: "ф. ({number})"}
since: {en: for, ru: при}
numerically: {en: numerically, ru: численно}
numerically_with: {en: "numerically, with", ru: численно при}
comparison: {en: Classical against refined, ru: Сравнение методов}
alike: {en: "The same by both methods:", ru: "Совпадают по обоим методам:"}
difference: {en: Difference, ru: Отличие}
difference_in: {en: "{label}: refined against classical", ru: "{label}: отличие уточнённого метода"}
charts: {en: Charts, ru: Графики}
legend_classical: {en: classical, ru: классический}
legend_refined: {en: refined, ru: уточнённый}
legend_both: {en: both methods, ru: оба метода}
legend_verdict: {en: governing, ru: определяющее}
legend_shaded: {en: no pass, ru: нет соответствия}
legend_limit: {en: limit, ru: предел}
legend_design: {en: this design, ru: данный расчёт}
assumptions: {en: Assumptions and range of validity, ru: Допущения и область применения}
remarks: {en: Remarks on the source, ru: Замечания к источнику}
as_printed: {en: "As printed:", ru: "Как напечатано:"}
correct_value: {en: the right value is, ru: верное значение}
material_data: {en: Material data, ru: Данные материала}
not_used_here: {en: Not checked by this rule, ru: В этом правиле не проверяется}
conditions: {en: Conditions, ru: Условия}
source: {en: Source, ru: Источник}
references: {en: References, ru: Список источников}
provenance: {en: Program and files, ru: Программа и файлы}
made_with:
  en: "Made with tribocheck {version} by the rule {rule}, version {rule_version}."
  ru: "Выполнено программой tribocheck {version} по правилу {rule} версии {rule_version}."
carries:
  en: The PDF carries the case, the results and the files below; “tribocheck verify” recomputes it from them.
  ru: В PDF вложены задание, результаты и перечисленные файлы; команда «tribocheck verify» повторяет по ним расчёт.
whole_rule: {en: the rule as a whole, ru: правило в целом}
built_in: {en: built-in, ru: встроенный}
pack: {en: "pack {name}", ru: "пакет {name}"}
gost_change: {en: Rev., ru: Изм.}
gost_sheet: {en: Sheet, ru: Лист}
gost_sheets: {en: Sheets, ru: Листов}
gost_document: {en: Doc. no., ru: № докум.}
gost_signature: {en: Sign., ru: Подп.}
gost_stage: {en: Stage, ru: Лит.}
gost_prepared: {en: Prepared, ru: Разраб.}
gost_checked: {en: Checked, ru: Пров.}
gost_norms: {en: Std. check, ru: Н. контр.}
gost_approved: {en: Approved, ru: Утв.}
no_template:
  en: There is no such template. Use one of {names}, or a folder that holds note.html.j2, style.css or a logo.
  ru: Такого шаблона нет. Укажите один из {names} или папку с note.html.j2, style.css либо логотипом.
bad_template: {en: "The template has an error ({problem}). Correct it.", ru: "В шаблоне ошибка ({problem}). Исправьте её."}
foreign_asset:
  en: The template asks for “{address}”, but may use only pictures and fonts of its own folder. Put it there and name it with asset("…").
  ru: Шаблон обращается к «{address}», а ему доступны только рисунки и шрифты из своей папки. Поместите файл туда и укажите через asset("…").
bad_suffix: {en: "A note is written as .pdf, .html or .docx. Change the name.", ru: "Записка сохраняется как .pdf, .html или .docx. Измените имя."}
signed_in_the_way:
  en: This file is signed, so it is not overwritten. Move it, or name another with -o.
  ru: Этот файл подписан и не перезаписывается. Переместите его или укажите другое имя в -o.
no_pango:
  en: "A PDF needs the Pango library, which was not found. {remedy} Without it, --no-pdf, -o note.docx (Word) and -o note.html still work."
  ru: "Для PDF нужна библиотека Pango, но она не найдена. {remedy} Без неё работают --no-pdf, -o note.docx (Word) и -o note.html."
pango_linux:
  en: "Install it: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 (on Fedora: sudo dnf install pango)."
  ru: "Установите её: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 (в Fedora: sudo dnf install pango)."
pango_macos: {en: "Install it: brew install pango.", ru: "Установите её: brew install pango."}
pango_windows:
  en: "It comes with tribocheck: in the clone, run “pip install -c constraints.txt .” again with 64-bit Python. If WEASYPRINT_DLL_DIRECTORIES or PATH leads to a Pango of your own, mend it or take it out. TRIBOCHECK_DEBUG=1 shows what failed to load."
  ru: "Она ставится вместе с tribocheck: повторите в папке программы «pip install -c constraints.txt .» с 64-разрядным Python. Если WEASYPRINT_DLL_DIRECTORIES или PATH ведёт к вашей собственной Pango, исправьте её или уберите оттуда. TRIBOCHECK_DEBUG=1 покажет, что не загрузилось."
no_fonts:
  en: "The note's own fonts could not be loaded ({problem}), so no PDF was made. Set TEMP (on Linux and macOS, TMPDIR) to a folder that you may write to, with free space and only Latin letters in its path. If that does not help, install tribocheck again. -o note.docx still works."
  ru: "Не удалось загрузить шрифты записки ({problem}), поэтому PDF не создан. Укажите в TEMP (в Linux и macOS — в TMPDIR) доступную для записи папку со свободным местом, в пути к которой только латинские буквы. Если это не поможет, переустановите tribocheck. Вывод -o note.docx работает."
not_covered: {en: "Not covered by this verdict:", ru: "Не проверено этим расчётом:"}
needs: {en: "{label} (needs {names})", ru: "{label} (нужно задать {names})"}
failure_modes: {en: Not covered unless checked, ru: Что остаётся непроверенным}
reason_unproven: {en: "Nothing fails, but the rule itself is not proven.", ru: "Нарушений нет, но правильность самого правила не подтверждена."}
bad_picture:
  en: The picture cannot be read. Save it again as PNG, JPEG or SVG, under a name that ends to match.
  ru: Рисунок не читается. Сохраните его заново в формате PNG, JPEG или SVG с соответствующим расширением.
bad_inner_picture:
  en: A picture inside the template's SVG or style sheet cannot be read. Embed it again, as PNG or JPEG.
  ru: Рисунок внутри SVG или таблицы стилей шаблона не читается. Вставьте его заново в формате PNG или JPEG.
box_too_large:
  en: The element signature-{role} is so large that a signature could hide text. Keep it within 40 mm in height and 30 cm² in area.
  ru: Элемент signature-{role} так велик, что подпись может закрыть текст. Он должен быть не выше 40 мм и не больше 30 см².
in_unit: {en: "in {unit}", ru: "в {unit}"}
left_side: {en: "At that root, the left side", ru: Левая часть при этом корне}
right_side: {en: "At that root, the right side", ru: Правая часть при этом корне}
tightened: {en: "{label} (only {share} may be used)", ru: "{label} (допускается лишь {share})"}
amendments: {en: "Amendments in force: {names}.", ru: "Действующие поправки: {names}."}
amendment: {en: "{id}, to {amends} ({source})", ru: "{id} к {amends} ({source})"}
against: {en: "{value} at {key}", ru: "{value} при {key}"}
binding: {en: binding, ru: обязательное}
bar_limit: {en: The upright line on a bar is the limit., ru: Вертикальная черта на шкале — предел.}
legend_only: {en: value, ru: значение}
cycle_without: {en: "the duty cycle, without {names}", ru: "цикл нагружения без {names}"}
whole_cycle: {en: the whole duty cycle, ru: весь цикл нагружения}
duty_cycle: {en: Duty cycle, ru: Цикл нагружения}
about_duty:
  en: Each load case adds its share multiplied by its utilisation. One at rest adds nothing, and one with no share takes no part.
  ru: Каждый случай добавляет произведение своей доли на коэффициент использования. Простой ничего не добавляет, случай без доли не участвует.
share_of_time: {en: Share of time, ru: Доля времени}
share_of_events: {en: Share of the count, ru: Доля общего числа}
sum_of_lives: {en: "the sum of {names}", ru: "сумма случаев {names}"}
about_lives:
  en: The load cases use up one part. Each adds the life required of it over the life that it alone would leave.
  ru: Расчётные случаи расходуют ресурс одной детали. Каждый добавляет отношение требуемого от него ресурса к ресурсу при нём одном.
required_of_it: {en: Required, ru: Требуется}
measurement: {en: the measurement, ru: измерение}
damage: {en: Damage, ru: Повреждение}
damage_total: {en: "Sum, the utilisation", ru: Сумма — коэффициент использования}
gost_original: {en: Original no., ru: Инв. № подл.}
gost_signed: {en: Signature and date, ru: Подп. и дата}
gost_replaces: {en: Replaces no., ru: Взам. инв. №}
gost_duplicate: {en: Duplicate no., ru: Инв. № дубл.}
gost_reference: {en: Reference no., ru: Справ. №}
gost_first_use: {en: First used in, ru: Перв. примен.}
part: {en: Part, ru: Деталь}
loads: {en: Loads, ru: Нагружение}
quoted: {en: "“{text}”", ru: "«{text}»"}
to_cover: {en: "Not covered: {label}. That needs {labels}.", ru: "Не проверено: {label}. Для этого нужно задать {labels}."}
inputs_here: {en: "In place of the listed inputs:", ru: "Вместо указанных в исходных данных:"}
others_as_classical:
  en: A step that is not shown here is the same as in the classical method.
  ru: Не показанные здесь величины те же, что в классическом методе.
nominal_utilisation: {en: "nominal {value}", ru: "номинал {value}"}
effect_of: {en: "Effect of the {label}", ru: "Влияние величины «{label}»"}
worst_load_cases: {en: (each in its worst load case), ru: (каждый график в худшем для него случае)}
of_whole_cycle: {en: (the whole duty cycle), ru: (весь цикл нагружения)}
standards:
  en: "Works standards in force: {names}."
  ru: "Действующие стандарты предприятия: {names}."
no_standards:
  en: "No works standard was in force."
  ru: "Стандарты предприятия не применялись."
only_a_name: {en: only a name, ru: только наименование}
taken_as: {en: "{typed}, taken as {row}", ru: "{typed}, принят как {row}"}
