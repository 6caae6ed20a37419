## Forms

form-linear = Линейная
form-interactions = Со взаимодействиями
form-quadratic = Квадратичная
form-polynomial = Полином
form-of-degree = Полином степени { $degree }
form-power = Степенная
form-exponential = Показательная
form-pi-ra = π-модель Ra
form-pi-temperature = π-модель температуры
form-formula = Своя формула

## Tables of results

term-constant = Свободный член
term-block = Блок { $name }
estimate-term = Член
estimate-value = Коэффициент
estimate-error = Ст. ошибка
estimates-natural = В натуральных единицах
estimates-coded = В кодированных единицах: диапазон фактора от −1 до 1
anova-title = Дисперсионный анализ
anova-source = Источник
anova-freedom = Ст. св.
anova-sum = Сумма квадратов
anova-mean = Средний квадрат
anova-model = Модель
anova-blocks = Блоки
anova-linear = Линейные члены
anova-interactions = Взаимодействия
anova-powers = Степени
anova-residual = Остаток
anova-lack_of_fit = Неадекватность
anova-pure_error = Ошибка опыта
anova-total = Всего
quality-runs = Учтено опытов
quality-r2-log = R² логарифма
quality-adjusted = Скорректированный R²
quality-predicted = Прогнозный R²
quality-mean = Средняя ошибка
quality-worst = Наибольшая ошибка
score-of = { $part } из { $all }
score-terms = Значимых
score-r2 = R²
score-predicted = Прогн. R²
score-mean = Ср. ош.
score-worst = Макс.
score-fisher = F
score-lack = Адекв., p
score-hint-terms = Сколько членов модели значимы по критерию Стьюдента на уровне 5 %.
score-hint-r2 = Доля разброса, которую объясняет модель. С числом членов она всегда растёт.
score-hint-predicted = То же для опытов, которых модель не видела: каждый предсказан по остальным. На этот показатель и стоит опираться.
score-hint-mean = Средняя относительная ошибка по опытам.
score-hint-worst = Наибольшая относительная ошибка среди опытов.
score-hint-fisher = Критерий Фишера: отношение объяснённого моделью к остатку.
score-hint-lack = Уровень значимости неадекватности. Меньше 0,05 — модель упускает то, что повторные опыты показывают как закономерное.

## The verdict

finding-good = Модель предсказывает хорошо: { $share } разброса в опытах, которых она не видела.
finding-fair = Модель предсказывает удовлетворительно: { $share } разброса в опытах, которых она не видела.
finding-poor = Модель предсказывает плохо: { $share } разброса в опытах, которых она не видела. Попробуйте другой вид модели или поищите неучтённый фактор.
finding-unproven = Один из членов определяется единственным опытом, поэтому проверить прогноз нельзя. Добавьте опыты или отключите часть членов.
finding-not-significant = Модель незначима: она не лучше простого среднего. Пользоваться ею нельзя.
finding-most = { $factor } влияет сильнее всего: в своём диапазоне меняет { $response } примерно на { $swing }.
finding-little = Влияют слабо: { $factors }.
finding-little-one = Влияет слабо: { $factors }.
finding-lack-of-fit = Неадекватность значима (p { $p }): модель ошибается сильнее, чем расходятся повторные опыты.
finding-no-lack-of-fit = Модель адекватна: неадекватность незначима.
finding-no-repeats = Повторных опытов нет, поэтому адекватность проверить нельзя.
finding-outliers = Стоит проверить резко выделяющиеся значения: { $rows }.
finding-dropped = Исключено { $terms }: { $reason }.
alias-one-level = у «{ $factor }» один уровень
alias-levels = уровней у «{ $factor }» всего { $count }
alias-confounded = по этим опытам его не отличить от других членов
shape-minimum = минимум
shape-maximum = максимум
shape-saddle = седло
stationary-inside = У поверхности есть { $shape } при { $place }.
stationary-outside = У поверхности есть { $shape } при { $place }, то есть вне проверенного диапазона.
fit-skipped = Пропущено из-за отсутствующих значений: { $rows }.

## Why a fit failed

fit-no-factors = Отметьте хотя бы один столбец как фактор.
fit-too-many-factors = Факторов больше предела в { $most }. Уберите лишние.
fit-too-many-blocks = В столбце блоков больше { $most } разных значений. Выберите столбец, обозначающий группы опытов.
fit-factor-count = Для модели «{ $form }» число факторов должно быть равно { $count }. Измените факторы или выберите другой вид.
fit-one-factor = Модель «{ $form }» строится только по одному фактору. Оставьте один или выберите многофакторную модель, например квадратичную.
fit-no-runs = Пока нет строк, где заданы все факторы и «{ $response }». Заполните таблицу.
fit-too-few-runs = Мало строк: пригодных { $runs }, а нужно не менее { $needed }. Добавьте опыты, выберите более простую модель или уберите факторы.
fit-constant-response = «{ $response }» не меняется, поэтому подбирать нечего. Выберите откликом столбец, который меняется.
fit-constant-factors = Все факторы постоянны ({ $factors }). Выберите столбец, который меняется, или добавьте опыты на других уровнях.
fit-not-positive = Строка { $row }, столбец «{ $column }»: в этой модели берутся логарифмы, поэтому значение должно быть больше нуля. Исправьте его, исключите строку или выберите другой вид модели.
fit-too-large = Числа слишком велики для расчёта. Смените единицы или выберите другой вид модели.
fit-no-parameters = В формуле нечего подбирать. Добавьте параметры, например b1*x^b2.
fit-no-factor-in-formula = В формуле нет ни одного фактора. Запишите её через { $factors }.
fit-misspelt = В формуле есть { $typed }, но нет { $meant }. Возможно, имелось в виду { $meant }? Прописные и строчные буквы различаются.
fit-too-many-parameters = В формуле больше { $most } параметров. Упростите её.
fit-blocks-with-formula = В этом виде модели блоки не учитываются. Уберите столбец блоков.
fit-not-finite = При этих начальных значениях формула не вычисляется в строке { $row }. Проверьте, нет ли деления на ноль или корня из отрицательного числа, и измените начальные значения.
fit-no-convergence = Подбор не сошёлся. Задайте начальные значения ближе к ответу или упростите формулу.
fit-inseparable = Подбор не сошёлся к одному ответу: данные не позволяют найти «{ $name }» отдельно от других параметров. Попробуйте другие начальные значения, уберите его из формулы или добавьте более разнообразные опыты.
fit-cancelled = Подбор остановлен. Он возобновится при любом изменении.
fit-needs-column = Для π-модели нужен столбец «{ $name }». Таблицу со всеми столбцами создаёт команда «Создать → π-модель».

## Designs

design-factor-count = Для этого плана нужно от { $least } до { $most } факторов.
design-empty-range = Верхний уровень «{ $factor }» должен быть больше нижнего.
design-bad-levels = Число уровней должно быть от 2 до 5.
design-bad-alpha = alpha должно быть rotatable, orthogonal, face или числом больше 0 и не больше 10.
design-bad-centre = Опытов в центре может быть не больше { $most }.
design-too-many-runs = Получится больше { $most } опытов. Уменьшите число уровней или факторов.
design-low-star = Нижняя звёздная точка «{ $factor }» равна { $value }, то есть не больше нуля. Сузьте диапазон или уменьшите α.

## Plots

figure-residual = Остаток, в ст. ошибках
figure-row = Строка
figure-normal-score = Ожидаемый при нормальном законе
figure-set-aside = Исключены
figure-significant = t Стьюдента; значимо от { $t }
diagnostic-predicted = Расчёт и измерение
diagnostic-residuals = Остатки
diagnostic-normal = Нормальность остатков
diagnostic-order = Остатки по порядку строк
diagnostic-effects = Величина эффектов
diagnostic-hint-predicted = Хорошо, когда точки лежат вдоль линии.
diagnostic-hint-residuals = Не должно быть изгиба или раструба.
diagnostic-hint-normal = Точки вдали от линии сомнительны.
diagnostic-hint-order = Тренд означает дрейф, например износ.
diagnostic-hint-effects = Синие повышают отклик, оранжевые снижают.
diagnostic-row = Строка { $row }
diagnostic-click = Щелчок исключает или возвращает опыт.
fit-no-terms = Не осталось ни одного члена, и нет свободного члена. Включите один из них.
