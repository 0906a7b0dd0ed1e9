classical: {en: classical, ru: классический}
refined: {en: refined, ru: уточнённый}
conservative: {en: conservative, ru: по худшему из двух методов}
pass: {en: PASS, ru: СООТВЕТСТВУЕТ}
fail: {en: FAIL, ru: НЕ СООТВЕТСТВУЕТ}
incomplete: {en: INCOMPLETE, ru: ПРОВЕРКА НЕ ЗАВЕРШЕНА}
error: {en: IMPOSSIBLE INPUT, ru: НЕДОПУСТИМЫЕ ДАННЫЕ}
status_pass: {en: pass, ru: выполнено}
status_fail: {en: FAIL, ru: НАРУШЕНО}
status_warn: {en: warning, ru: замечание}
status_not-checked: {en: not checked, ru: не проверено}
level_required: {en: required, ru: обязательная}
level_optional: {en: optional, ru: дополнительная}
level_advisory: {en: advisory, ru: рекомендация}
methods_disagree:
  en: The two methods disagree. By the {other} method the verdict would be {verdict}.
  ru: Методы расходятся — {other} метод даёт результат «{verdict}».
not_applicable: {en: "The {method} method does not apply. {reason}", ru: "Неприменим {method} метод. {reason}"}
not_computed:
  en: “{label}” has no finite value for these inputs, so the design cannot pass. Check the inputs.
  ru: Величина «{label}» при этих данных не имеет конечного значения, поэтому соответствие не подтверждено. Проверьте данные.
advisory: {en: "The advice “{label}” is not met.", ru: "Рекомендация «{label}» не выполнена."}
not_checked: {en: "“{label}” is not checked. It needs {names}.", ru: "Условие «{label}» не проверено. Нужно задать {names}."}
material_override:
  en: “{label}” is taken from the case, in place of the material's {value}.
  ru: Величина «{label}» взята из задания вместо значения для материала ({value}).
material_range:
  en: “{label}” lies outside the material's range, {low} to {high}.
  ru: Величина «{label}» лежит вне диапазона для материала (от {low} до {high}).
part_changes:
  en: A step of the duty cycle changes {names}, yet the damage of all steps is added up as that of one part.
  ru: Ступень цикла нагружения меняет {names}, а повреждения всех ступеней сложены как для одной детали.
base_not_checked:
  en: Every load case overrides {names}, so the value under “inputs” is not checked.
  ru: Величина {names} заменена во всех расчётных случаях, поэтому её значение из раздела «inputs» не проверено.
in_load_cases: {en: "{text} (Load case: {names}.)", ru: "{text} (Расчётный случай: {names}.)"}
rule_unproven:
  en: "The rule is not proven, so nothing can pass by it. {fault}"
  ru: "Правильность правила не подтверждена, поэтому соответствие по нему не устанавливается. {fault}"
example_fails: {en: "Its example “{name}” does not hold ({key}). {text}", ru: "Не выполняется его пример «{name}» ({key}). {text}"}
starter_fails: {en: "Its `starter` does not hold. {text}", ru: "Не выполняется его раздел `starter`. {text}"}
rule_untested:
  en: The rule has no worked example, so nothing has tested its formulas.
  ru: В правиле нет контрольного примера, и его формулы ничем не проверены.
cannot_be_checked:
  en: The case requires “{label}”, which this rule cannot check for it.
  ru: Задание требует проверки «{label}», которую это правило для него выполнить не может.
unusual_range:
  en: “{label}” lies outside the usual {low} to {high}. Check the number and its unit.
  ru: Величина «{label}» лежит вне обычного диапазона (от {low} до {high}). Проверьте число и единицу.
unusual_for_design:
  en: “{label}” lies outside the range that is usual with the other inputs. Check the numbers and their units.
  ru: Величина «{label}» лежит вне диапазона, обычного при остальных данных. Проверьте числа и единицы.
unusual_relative:
  en: “{label}” lies outside {low} to {high}, which is usual with the other inputs. Check the numbers and their units.
  ru: Величина «{label}» лежит вне диапазона, обычного при остальных данных (от {low} до {high}). Проверьте числа и единицы.
default_relaxed:
  en: “{label}” is the material's {value}, which is laxer than the rule's own {default}. State it in the case to choose.
  ru: Величина «{label}» взята для материала ({value}), и это мягче значения в самом правиле ({default}). Задайте её явно.
unusual_cold:
  en: “{label}” is below {limit}. Check that kelvins were not written for degrees Celsius.
  ru: Величина «{label}» ниже {limit}. Проверьте, не записаны ли кельвины вместо градусов Цельсия.
unusual_share:
  en: “{label}” is a share, yet is above 1. If per cent are meant, write the sign %.
  ru: Величина «{label}» — доля, но она больше 1. Если имелись в виду проценты, поставьте знак %.
unusual_energy:
  en: “{label}” is a torque, but is given in “{unit}”, a unit of energy. Check that it is the right quantity.
  ru: Величина «{label}» — момент, а задана в единицах энергии («{unit}»). Проверьте, та ли это величина.
figure: {en: "{label}: {value}.", ru: "{label}: {value}."}
rule_not_applicable: {en: "The rule's method does not apply. {reason}", ru: "Метод этого правила неприменим. {reason}"}
no_root:
  en: The equation for “{label}” has no root between its bounds, so the design cannot pass. Check the inputs.
  ru: Уравнение для величины «{label}» не имеет корня в заданных границах, поэтому соответствие не подтверждено. Проверьте данные.
beyond_table:
  en: The table or curve for “{label}” has no value for these inputs, and is not extrapolated, so the design cannot pass.
  ru: В таблице или зависимости для величины «{label}» нет значения при этих данных; экстраполяция не выполняется, поэтому соответствие не подтверждено.
curve_override:
  en: “{label}” is taken from the case, in place of the material's curve.
  ru: Величина «{label}» взята из задания вместо зависимости для материала.
one_method: {en: The rule has one method., ru: В правиле один метод.}
no_limit:
  en: >-
    “{label}” has no limit here. Without one it passes only up to {lowest}, the lowest limit of any shipped material
    of this kind. Give {names}.
  ru: >-
    Для величины «{label}» не задан предел. Без него соответствие подтверждается только до {lowest} — наименьшего
    предела среди поставляемых материалов этого вида. Задайте {names}.
nothing_used:
  en: No check uses {share} of its limit, so a unit is probably wrong. Check the loads and the sizes.
  ru: Ни в одном условии предел не использован и на {share}; вероятно, ошибочна какая-то единица. Проверьте нагрузки и размеры.
limit_unused:
  en: Less than {share} of “{label}” is used, so a unit is probably wrong. Check it, and what is held against it.
  ru: Величина «{label}» использована менее чем на {share}; вероятно, ошибочна единица. Проверьте её и то, что с ней сравнивается.
shares_not_used:
  en: Nothing adds up in this rule, so the shares of {names} change nothing. Each load case is judged alone.
  ru: В этом правиле ничто не накапливается, поэтому доли ({names}) ни на что не влияют. Каждый случай проверен отдельно.
durations_exceed_life:
  en: >-
    The shares add up to more time than the required life, and count only by their proportions. If they are the
    service itself, give each load case its own required life in place of a share.
  ru: >-
    Сумма долей больше требуемого ресурса, а учтены только их пропорции. Если это и есть наработка, задайте каждому
    расчётному случаю требуемый ресурс вместо доли.
