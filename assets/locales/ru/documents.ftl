## Documents

sheet-title = Операция { $number }. { $name }
sheet-appendix = Приложение к операции { $number }. { $name }
sheet-tool = Инструмент
sheet-sizes = Размеры
sheet-regime = Режимы резания
sheet-pass = Проход
sheet-time = На одну деталь: { $time }, включая возвраты между проходами и смену кромки.
sheet-notes = Примечания
sheet-sources = Источники
sheet-signatures = Разработал ______________________ Проверил ______________________ Дата ______________
gcode-heading = Cutbench: только скорости и подачи. Перемещения каждого прохода вставьте после его строк.
report-experiment = Эксперимент: { $name }
report-runs = Опыты
report-excluded = Знаком × отмечены отключённые опыты.
report-first-runs = { $shown ->
    [one] Приведён первый { $shown } опыт
    [few] Приведены первые { $shown } опыта
   *[many] Приведены первые { $shown } опытов
} из { $all }. Модель построена по всем.
report-no-fit = Модель построить не удалось. Причина указана в разделе «Эксперименты».

## Exporting

menu-export = Экспорт
export-sheets = Операционные карты (PDF, HTML)…
export-experiments = Отчёты об экспериментах (PDF, HTML)…
export-certificates = Свидетельства (PDF, HTML)…
export-results = Результаты (XLSX, CSV)…
export-gcode = Режимы в G-коде…
export-figure = Сохранить или скопировать рисунок
export-svg = Сохранить как SVG…
export-png = Сохранить как PNG…
export-copy = Копировать
export-writing = Запись файла

## Lessons

workspace-lessons = Уроки
command-present = Режим показа
lesson-list = Урок
lesson-previous = Предыдущий урок
lesson-next = Следующий урок
lesson-question = Вопрос
lesson-reveal = Показать ответ
lesson-hide = Скрыть ответ
lesson-open = Открыть этот пример
lesson-no-figure = При таких значениях рисунок не строится. Верните ползунок назад.
lesson-untested = вне области опытов
lesson-lives = Стойкость при наименьшем времени: { $fastest }. При наименьших затратах: { $cheapest }.
sheet-size-after = До Ø
