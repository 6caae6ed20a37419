## Fields

field-diameter = Диаметр
field-length = Длина
field-depth = Глубина резания
field-tool_life = Требуемая стойкость
field-max_temperature = Предел температуры
field-max_ra = Допустимая Ra
field-strength = Предел прочности
field-hardness = Твёрдость
field-lead_angle = Угол в плане
field-rake_angle = Передний угол
field-nose_radius = Радиус при вершине
field-edge_length = Длина кромки
field-insert_thickness = Толщина пластины
field-flank_wear = Износ задней грани
field-holder_width = Ширина державки
field-holder_height = Высота державки
field-overhang = Вылет резца
field-holder_stress = Допустимое напряжение
field-power = Мощность двигателя
field-efficiency = КПД привода
field-n_min = Наименьшая частота
field-n_max = Наибольшая частота
field-s_min = Наименьшая подача
field-s_max = Наибольшая подача
hint-diameter = D: диаметр заготовки перед проходом.
hint-length = L: длина прохода.
hint-depth = t: глубина на сторону.
hint-tool_life = T: сколько минут резания должна выдержать одна кромка.
hint-max_temperature = Θmax: наибольшая температура резания, допустимая для инструмента и поверхности.
hint-max_ra = Шероховатость по чертежу. Для черновой обработки оставьте пустым.
hint-strength = σ: используется моделями, в которые входит, а для остальных сравнивается с прочностью, при которой они получены.
hint-hardness = Твёрдость по Бринеллю для моделей, в которые она входит.
hint-lead_angle = φ: между режущей кромкой и направлением подачи. Влияет на прочность пластины, ширину среза и стойкость.
hint-rake_angle = γ: сравнивается с углом, при котором получены модели.
hint-nose_radius = r: определяет шероховатость и наибольшую разумную подачу.
hint-edge_length = Длина режущей кромки пластины. Работать могут примерно две трети.
hint-insert_thickness = c: определяет силу, которую выдерживает пластина.
hint-flank_wear = h: сравнивается с износом, при котором получены модели.
hint-holder_width = B: ширина сечения державки.
hint-holder_height = H: высота сечения державки, вдоль силы резания.
hint-overhang = l: от резцедержателя до вершины.
hint-holder_stress = σ/K: прочность державки на изгиб, делённая на коэффициент запаса.
hint-power = N: длительная мощность двигателя главного движения.
hint-efficiency = η: доля мощности двигателя, доходящая до шпинделя, от 0 до 1.
hint-n_min = Наименьшая частота вращения шпинделя.
hint-n_max = Наибольшая частота, допустимая для шпинделя и патрона.
hint-s_min = Наименьшая подача станка.
hint-s_max = Наибольшая подача станка.

## Limits

limit-tool_life = Стойкость
limit-power = Мощность
limit-temperature = Температура
limit-holder_strength = Прочность державки
limit-insert_strength = Прочность пластины
limit-roughness = Шероховатость
limit-nose_feed = Подача по радиусу
limit-edge_length = Длина кромки
limit-n_min = Мин. обороты
limit-n_max = Макс. обороты
limit-s_min = Мин. подача
limit-s_max = Макс. подача
about-tool_life = Кромка должна выдержать требуемое время. Использование — отношение скорости резания к скорости, при которой стойкость равна требуемой.
about-power = Мощность резания не должна превышать мощность двигателя N с учётом КПД привода η.
about-temperature = Температура резания не должна превышать допустимую.
about-holder_strength = Державка — консоль сечением B × H с вылетом l. Сила резания не должна вызывать напряжение выше допустимого.
about-insert_strength = Сила не должна превышать ту, что выдерживает пластина толщиной c. Как у Зантура и соавторов, сила берётся без учёта скорости. В статье напечатаны 34 и показатель 1,35, но её собственные числа получаются при 340 и 1,25.
about-roughness = Ra не должна превышать заданную чертежом. Она оценивается по следу вершины радиусом r; реальная поверхность обычно грубее.
about-nose_feed = Практическое правило: подача не больше двух третей радиуса при вершине r.
about-edge_length = Практическое правило: ширина среза не больше двух третей длины кромки. От скорости и подачи это не зависит, поэтому линии на графике нет.
about-n_min = Шпиндель не может вращаться медленнее. Использование — отношение этой частоты к выбранной.
about-n_max = Шпиндель не может вращаться быстрее.
about-s_min = Меньшей подачи у станка нет. Использование — отношение этой подачи к выбранной.
about-s_max = Большей подачи у станка нет.

## Results

plan-regime = Оптимальный режим
plan-infeasible = Допустимого режима нет
plan-binding = Ограничивают: { $limits }.
plan-conflict = Эти ограничения несовместимы: { $limits }.
plan-conflict-one = Ни при какой скорости и подаче не выполняется ограничение: { $limit }.
plan-remedies = Одно из них нужно ослабить:
plan-give = { $limit }: с { $allowed } до { $needed }.
plan-give-partly = { $limit }: с { $allowed } до { $needed }, но останется другое противоречие.
plan-stepless = У станка ступенчатый привод. Без ступеней оптимум был бы: { $regime }.
plan-no-operations = в проекте нет операций
plan-empty = В проекте нет операций. Добавьте операцию кнопкой + слева.
plan-no-model = нет модели
plan-limits = Использование ограничений
plan-limits-trial = Ограничения в пробной точке
plan-bar = { $limit }: использовано { $used }
plan-click-hint = Щёлкните по числу, чтобы увидеть расчёт.
plan-input-refused = { $error }. Результаты даны для прежнего значения.
warning-no-recommendation = Это не рекомендация: скорость не ограничена ни стойкостью, ни температурой, и инструмент может сгореть.
warning-no-steps = Этот режим нельзя установить на станке, и ни одна пара его ступеней не попадает в допустимую область.
warning-unchecked = { $limit }: не проверяется, так как { $reason }.
missing-model = у материала нет такой модели
missing-input = модели нужно значение «{ $input }»
missing-unsuitable = модель не является пригодной степенной зависимостью от скорости и подачи
warning-other-condition = { $input }: { $value }, а модели получены при { $tested } и этого отличия не учитывают.
warning-lead-corrected = Модели получены при угле в плане { $tested }. Для { $value } скорость по стойкости умножена на { $factor }; сила и температура не пересчитаны.
warning-other-grade = Модели получены для сплава { $tested } и не пересчитаны на { $used }.
warning-hardness-unused = Твёрдость ни на что не влияет: в модели этого материала она не входит.
warning-changed = Отличаются от опубликованных: { $names }.
warning-assumed = Принято без источника: { $fields }.
warning-roughness-estimated = Ra — геометрическая оценка; реальная поверхность обычно грубее.
warning-no-tested-range = Источник не указывает, в каком диапазоне проверены модели.

## Explanations

explain-limit = Ограничение: { $limit }
explain-nothing = Объяснять нечего: допустимого режима нет, или у материала нет такой модели.
remark-corner = Производительность n·s наибольшая в вершине, где сходятся два ограничения. После подстановки глубины и прочих данных каждое из них — степенная зависимость от v и s:
remark-binding = { $number }. { $limit }: { $bound }
remark-speed-omitted = Как у Зантура и соавторов, пластину проверяют по силе без учёта скорости: { $checked }. С учётом скорости сила резания здесь равна { $actual }.
remark-solve = Приравняем обе допустимым значениям A и найдём s, а затем v:
remark-stepped = На станке так установить нельзя. Из всех пар ступеней, не нарушающих ограничений, самая производительная: { $n } и { $s }.
remark-lead = В Kv входит поправка { $factor } на угол в плане по справочнику Косиловой и Мещерякова.
remark-use = { $value } при пределе { $allowed }: использовано { $used }.

## Inputs

plan-operations = Операции
operation-name = Название
operation-numbered = Операция { $number }
operation-copy = { $name } (копия)
operation-add = Добавить операцию
operation-duplicate = Дублировать операцию
operation-up = Поднять операцию
operation-down = Опустить операцию
operation-delete = Удалить операцию
plan-material = Материал
plan-tool = Резец
plan-machine = Станок
plan-material-properties = Свойства материала
plan-tool-properties = Свойства резца
plan-machine-properties = Свойства станка
plan-cut = Проход
plan-requirements = Требования
plan-switches = Ограничения: { $on } из { $all }
entry-name = Обозначение
entry-grade = Твёрдый сплав
entry-coefficients = Коэффициенты моделей
entry-published = В источнике { $symbol } = { $value }
entry-restore = * Вернуть значения каталога
entry-changed = Копия в этой операции отличается от каталога.
entry-n-steps = Ступени шпинделя, об/мин: { $steps }
entry-s-steps = Ступени подач, мм/об: { $steps }
flag-assumed = принято
flag-changed = изменён

## Figures

figure-polygon = Область допустимых режимов
figure-polygon-short = Область
figure-surface = Поверхность
figure-objective = Равная производительность
figure-objective-hint = В любой точке этой линии время то же, что в оптимуме.
figure-optimum = оптимум
figure-setting = на станке
figure-trial = проба
figure-used = использовано { $used }
figure-faded-infeasible = Яркая часть — допустимая область.
figure-no-model = У материала нет модели этой величины.
figure-across = По горизонтали: { $quantity }
figure-trial-point = Пробная точка
figure-trial-hint = Проверьте свой режим: щёлкните по графику, перетащите точку или введите значения.
trial-spindle_speed = Пробная частота
trial-feed = Пробная подача
trial-holds = { $speed }, { $time }. Ограничения соблюдены.
trial-breaks = { $speed }, { $time }. Нарушены: { $limits }.
