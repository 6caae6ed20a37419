## Beginning

experiments-heading = Эксперименты
experiments-new = Создать ▾
experiment-add = Добавить эксперимент
experiment-delete = Удалить эксперимент
experiment-unnamed = Мой эксперимент
welcome-title = От опытов к модели
welcome-text = Спланируйте опыты или возьмите готовую таблицу. Cutbench сравнит обычные виды моделей, простыми словами скажет, насколько можно доверять лучшей, и сохранит её.
begin-design = План эксперимента…
begin-import = Импорт таблицы…
begin-paste = Вставить таблицу
begin-blank = Пустая таблица
begin-sample = Степенная формула по модели…
begin-dimensional = π-модель…
begin-example = Добавить пример
begin-hint-design = Факторный, центральный композиционный или Бокса — Бенкена, в случайном порядке.
begin-hint-import = Excel, ODS, CSV, текст или LabVIEW. Файл можно и перетащить в это окно.
begin-hint-paste = Ячейки, скопированные в табличном редакторе.
begin-hint-blank = Для ввода опытов вручную.
begin-hint-sample = Приближает любую модель в заданном диапазоне и показывает наибольшую ошибку.
begin-hint-dimensional = Заново подбирает модель размерностей из исследования TiAlN по нескольким материалам.
begin-hint-example = 20 опытов исследования TiAlN на четырёх материалах.
paste-waiting = Скопируйте ячейки вместе с заголовком и нажмите здесь Ctrl+V.
job-stop = Остановить
range-from = от
range-to = до

## Columns

experiments-columns = Столбцы
experiments-roles-hint = Фактор — то, что задавали. Отклик — то, что измеряли.
role-of = Роль столбца { $column }
role-unused = Не нужен
role-factor = Фактор
role-response = Отклик
role-block = Блок
role-hint-unused = Остаётся в таблице, но в расчёт не входит.
role-hint-factor = То, что вы задавали, например скорость или подача.
role-hint-response = То, что вы измеряли, например Ra.
role-hint-block = Обозначает группы опытов, например дни или заготовки. У каждой группы свой сдвиг.

## The fit

experiments-tab-data = Данные
experiments-tab-forms = Виды моделей
experiments-tab-terms = Коэффициенты
experiments-tab-plots = Диагностика
experiments-tab-surface = Поверхность
experiments-fit = Модель
experiments-form = Вид
experiments-degree = Степень
experiments-formula = Формула
experiments-formula-hint = Факторы: { $factors }. Любое другое имя — параметр. Доступны + − * / ^, exp, ln, log10, sqrt, sin, cos, tan, atan, abs и pi.
experiments-start = Начальное { $name }
experiments-fitting = Подбор…
experiments-no-fit = Модели пока нет. Причина указана справа.
experiments-no-response = Отметьте слева столбец отклика.
experiments-show-cell = Показать ячейку
experiments-predict = Прогноз
form-automatic = Рекомендуемый
form-recommended = ★ { $form } (лучшая)
quality-hint-runs = Строки, в которых есть все значения и которые не исключены.
quality-hint-adjusted = R² с поправкой на число членов.
forms-recommended = Рекомендуется: { $form }
forms-why = Она лучше всех предсказывает опыты, которых не видела, или уступает лучшей не более 5 % при меньшем числе членов. Все модели оцениваются в единицах самого отклика.
forms-current = Ваш вариант
forms-how-to-read = Как это читать
terms-eliminate = Убрать незначимые члены
terms-eliminate-hint = Убирает самый слабый член, пока все не станут значимыми. Член остаётся, пока он входит в старший.
terms-restore = Вернуть все
terms-intercept = Свободный член
terms-switch = Включение { $term }
terms-hint = Эти коэффициенты можно сравнивать между собой. Серые незначимы. Снимите флажок, чтобы пересчитать модель без члена.
terms-hint-log = Коэффициенты даны для логарифма отклика. Серые незначимы. Снимите флажок, чтобы пересчитать модель без члена.
terms-average-block = Формула дана для среднего по блокам.

## Designs

design-ccd = Центральный композиционный
design-box-behnken = Бокса — Бенкена
design-factorial = Полный факторный
design-hint-ccd = Обычный выбор для искривлённой поверхности. Звёздные точки выходят за указанные ниже диапазоны.
design-hint-box-behnken = Меньше опытов, все внутри диапазонов и без крайних сочетаний. Для 3–7 факторов.
design-hint-factorial = Все сочетания уровней. Число опытов быстро растёт.
design-alpha = Звёздные точки:
alpha-rotatable = Ротатабельный
alpha-orthogonal = Ортогональный
alpha-face = На гранях
alpha-given = Своё α
alpha-hint-rotatable = Одинаковая точность во всех направлениях от центра.
alpha-hint-orthogonal = Каждый коэффициент определяется независимо от других.
alpha-hint-face = Ни один опыт не выходит за диапазоны.
alpha-hint-given = В полуинтервалах от центра.
design-levels = Число уровней
design-centre = Опытов в центре
design-seed = Номер перестановки
design-factors = Факторы и их уровни −1 и +1
design-factor = Фактор { $number }
design-remove = Убрать: { $factor }
design-add-factor = Добавить фактор
design-responses = Отклики через точку с запятой
design-runs = Опытов: { $count }.
design-make = Составить план
design-note = Выполняйте опыты в этом порядке: он случайный, чтобы износ не выглядел как влияние фактора.

## Power laws and the π model

sample-text = Модель рассчитывается на сетке по отмеченным величинам, и по этим точкам подбирается степенная формула.
sample-model = Модель
sample-held = при
sample-needs = Отметьте от 1 до { $most ->
        [one] { $most } величины
        [few] { $most } величин
       *[many] { $most } величин
    }, каждую с возрастающим диапазоном больше нуля.
sample-make = Подобрать
sample-name = Степенная формула: { $model }
sample-note = Эти строки рассчитаны, а не измерены: ошибки относятся только к приближению.
sample-note-held = Постоянны: { $held }.
dimensional-text = Заново находит постоянную и пять показателей обоих π-уравнений методом Левенберга — Марквардта по этим материалам:
dimensional-runs = По измеренным опытам
dimensional-surfaces = По факторному плану, рассчитанному по регрессиям, как в статье
dimensional-collinear = π-комплексы почти коллинеарны, поэтому показатели могут сильно отличаться от напечатанных при той же точности.
dimensional-too-few = Чтобы найти все пять показателей, нужны три материала. Если их меньше, добавьте в таблицу свои.
dimensional-name = π-модель по нескольким материалам
dimensional-own = Чтобы добавить свой материал, допишите его опыты с шестью свойствами.

## Saving a model

save-model = Сохранить как модель…
save-columns = Что означает каждый столбец
save-columns-hint = Величины угаданы по заголовкам: проверьте их. Модель будет переведена в единицы Cutbench.
save-other = Другая величина
save-quantity-of = Величина столбца { $column }
save-unit-of = Единица столбца { $column }
save-unit-differs = В заголовке «{ $column }» указано { $unit }, а выбрана другая единица.
save-twice = Два столбца отмечены как «{ $quantity }». Измените один из них.
save-source = Подобрано в Cutbench по эксперименту «{ $experiment }». Вид модели: { $form }. Опытов: { $runs }.
save-points = Опыты
save-error = в среднем { $mean }, наибольшая { $worst }, R² = { $r2 }
save-simulated = Модель подобрана по показаниям имитатора и не описывает реальное резание.
