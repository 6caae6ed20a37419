## What goes with an answer

caveat-impossible = { $output }: получается { $value }, что невозможно.
caveat-no-value = { $output }: при этих данных значения нет.
caveat-out-of-range = { $input } { $value } — вне проверенного диапазона { $range }.
caveat-overridden = { $input }: { $value }, а модель подобрана при { $range }.
caveat-corner = Каждое значение в своём диапазоне, но такое крайнее сочетание не проверялось.
caveat-no-range = Источник не указывает проверенного диапазона.

## The list

process-turning = Точение
process-milling = Фрезерование
models-all = Все модели
models-figures = Готовые графики
models-any-quantity = Любая величина
models-any-material = Любой материал
models-any-process = Любая обработка
models-no-material = Материал не указан

## Inputs and outputs

models-inputs = Исходные данные
models-more-inputs = Другие данные
models-reset = Сбросить исходные данные
models-outputs = Результаты
models-invalid = недостоверно
models-invalid-why = При этих данных результат невозможен, или модель неприменима.
models-from-table = Взято из таблицы модели.
solve-heading = Обратная задача
solve-find = Найти
solve-given = по величине
solve-target = Нужное значение
solve-none = Решения нет: величина «{ $input }» в пределах { $range } этого не даёт.
solve-closest = Ближе всего в обычном диапазоне: { $reached } при { $at }.
solve-count = Число решений: { $count }.
solve-several = Число решений: { $count } ({ $roots }). Принято первое.
solve-apply = Щёлкните, чтобы подставить это значение ({ $input })
root-level = любое в пределах { $range }
root-untested = { $value } (не проверено)

## Views

models-tab-surface = Поверхность
models-tab-curves = Кривые
models-tab-compare = Сравнение
models-tab-zone = Зона резания
models-tab-card = Формулы и источник
models-shown = Показать
models-curves-hint = Каждый фактор по очереди, остальные — как на ползунках. Штрих — не проверено, точки — данные.
surface-over = По осям
surface-and = и
caption-untested = Бледное — не проверено.
caption-points = ● Данные при этих условиях.
caption-other-points = ■ При других.
caption-holes = Пропуски — нет значения.
compare-across = По горизонтали
compare-measured = Измеренные значения
compare-add = Добавить модель
compare-models-of = Модели величины «{ $output }»
compare-keep = Оставить кривую
compare-keep-hint = Кривая останется на графике, пока вы двигаете ползунки.
compare-kept = Кривая { $number }
compare-remove = Убрать с графика
compare-unsuited = В этой модели нет одной из двух величин, поэтому она не показана. Щёлкните, чтобы убрать.
compare-no-points = У этих моделей нет измеренных точек для этой величины.
compare-hint = Штрих — не проверено. Точки показаны, если получены при значениях ползунков.
figure-impossible = недостоверно
figure-measured = { $name }, данные
figure-calculated = { $name }, расчёт
figure-equal = расчёт = данные
figure-agreement = { $name }: ошибка в среднем { $mean }, наибольшая { $worst }
zone-tool = Резец
zone-chip = Стружка
zone-work = Заготовка
zone-shear = Деформация
zone-rake = Трение стружки
zone-flank = Трение по фаске
zone-flux-in = нагревает резец
zone-flux-out = охлаждает резец
zone-total = Вся мощность резания, { $power }, переходит в теплоту:

## The card

card-formulas = Формулы
card-inverses = Подача по заданной шероховатости
card-ranges = Проверенный диапазон
card-default = по умолчанию { $value }
card-assumed = { $value }, принято
card-held = постоянно: { $value }
card-corners = Угловые сочетания этих диапазонов не проверялись.
card-error = Погрешность
card-agreement = { $points } (точек: { $count }): ошибка в среднем { $mean }, наибольшая { $worst }
card-misprints = Опечатки
card-notes = Примечания
card-source = Источник
models-tested = проверено

## Fitted models

interval-confidence = Среднее, 95 %
interval-prediction = Один опыт, 95 %
interval-hint-confidence = Доверительный интервал: истинное среднее при этих данных лежит в нём с вероятностью 95 %.
interval-hint-prediction = Интервал прогноза: один новый опыт при этих данных попадёт в него с вероятностью 95 %.
models-power-law = Приблизить степенной формулой…
models-delete = Удалить эту модель
models-plan = Рассчитать режим по этой модели
models-plan-hint = Добавляет копию последней операции, в которой действует эта модель в пределах её проверенного диапазона.
