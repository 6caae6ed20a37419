## Every command

cli-about = Рабочее место для расчёта режимов резания. Без команды открывает окно.
cli-usage = Вызов
cli-commands = Команды
cli-arguments = Аргументы
cli-project = Проект, который нужно открыть в окне
cli-help = Показать эту справку
cli-version = Показать версию
cli-lang = Язык; по умолчанию язык системы
cli-json = Вывести один документ JSON с полной точностью
cli-missing-argument = не хватает аргумента { $name }; см. --help
cli-unknown-argument = неожиданный аргумент { $name }; см. --help
cli-bad-argument = аргумент { $name } задан неверно; см. --help
cli-not-a-pair = «{ $found }» нужно записать как ИМЯ=ЗНАЧЕНИЕ
cli-cannot-print = не удалось вывести результат: { $reason }

## plan

cli-about-plan = Найти оптимальные скорость и подачу для операций проекта
cli-plan-project = Файл проекта
cli-plan-operation = Рассчитать только операцию с этим названием
cli-plan-set = Изменить значение для этого расчёта, например depth=1,5; можно повторять
cli-plan-unknown-key = у --set нет ключа «{ $found }». Допустимы: { $known }
cli-plan-unknown-operation = операции «{ $found }» нет; в проекте есть: { $known }
cli-plan-update = Взять для этого расчёта свежие данные каталога; файл не меняется
cli-plan-outdated = В каталоге есть данные изготовителей, которых нет в этой операции. Чтобы взять их, добавьте --update.
cli-plan-at = Проверить также свою подачу: --at s=0.25. Для скорости добавьте --at v=180
cli-plan-at-no-feed = для --at нужна подача: добавьте --at s=ПОДАЧА
cli-plan-at-allowed = Ваша точка. При подаче { $feed } стойкость допускает { $speed }.
cli-plan-at-no-life = Ваша точка. При подаче { $feed } скорость по стойкости найти не из чего.
cli-plan-opinion = По другому источнику: { $name }, { $speed }.
cli-plan-unknown-grade = «{ $found }» — не инструментальный материал и не известная марка; допустимы: { $known }
cli-about-cut = Рассчитать режим одной операции без файла проекта
cli-cut-material = Материал заготовки: код, например ss304 или P2, либо название
cli-cut-tool = Инструмент из каталога; без него подбирается типовой
cli-cut-tool-material = hss, carbide, coated, cermet, ceramic, cbn, pcd или марка, например Т15К6
cli-cut-machine = Станок из каталога; без него берётся условный станок с ЧПУ
cli-cut-output = Сохранить операцию как проект
cli-cut-unused = { $key } («{ $input }») в этой операции не действует. Размер фрезы задаёт cutter_diameter
cli-about-catalog = Показать встроенные материалы, инструменты и станки
cli-catalog-words = Какой список показать и что в нём искать; можно не указывать
cli-catalog-unknown = в каталоге нет «{ $found }»; см. cutbench catalog { $list }
cli-catalog-ambiguous = «{ $found }» может означать: { $known }; укажите одно из них

## models and predict

cli-about-models = Показать список моделей
cli-about-predict = Рассчитать по модели или решить обратную задачу
cli-predict-model = Идентификатор модели из списка «cutbench models»
cli-predict-inputs = Исходные данные, например v=240 s=0,16
cli-predict-solve = Величина, которую нужно найти
cli-predict-target = Результат, который она должна дать, например ra=1,6
cli-unknown-model = модели «{ $found }» нет; список покажет «cutbench models»
cli-unknown-input = у модели нет входа «{ $found }»; она принимает { $known }
cli-unknown-output = у модели нет результата «{ $found }»; она даёт { $known }
cli-missing-inputs = модели нужны также: { $names }
cli-models-project = Учитывать и модели, сохранённые в этом проекте

## fit

cli-about-fit = Подобрать модель по таблице опытов
cli-table = Файл CSV, TSV, TXT, XLSX, XLS, ODS или LVM
cli-table-sheet = Лист книги; по умолчанию первый с таблицей
cli-table-header = Строка заголовка или 0, если его нет; по умолчанию определяется сама
cli-table-separator = Разделитель ячеек, если он определён неверно
cli-table-decimal = Десятичный знак для чисел вида 1,435
cli-table-encoding = Кодировка, например windows-1251, если она определена неверно
cli-fit-response = Столбец отклика: заголовок или номер вида #3
cli-fit-factors = Столбцы факторов
cli-fit-form = Вид модели; по умолчанию quadratic
cli-fit-degree = Степень полинома; по умолчанию 2
cli-fit-no-intercept = Подбирать без свободного члена
cli-fit-block = Столбец блоков, у каждого свой сдвиг
cli-fit-backward = Убрать незначимые члены
cli-fit-compare = Сравнить обычные виды моделей и рекомендовать один
cli-fit-formula = Своя формула, например b1*x^b2
cli-fit-start = Начальное значение параметра; по одному на каждый
cli-fit-no-start = «{ $name }» в формуле не является фактором ({ $factors }) и не имеет начального значения. Исправьте имя или добавьте --start { $name }=1
cli-fit-stray-start = --start: в формуле нет параметра «{ $found }»; есть { $known }
cli-fit-stray-degree = --degree задаётся только с --form polynomial

## design

cli-about-design = Составить план эксперимента
cli-design-kind = Центральный композиционный, Бокса — Бенкена или полный факторный
cli-design-factor = Фактор и его уровни −1 и +1, например v=190:290
cli-design-alpha = Плечо звёздных точек; по умолчанию rotatable
cli-design-centre = Число опытов в центре
cli-design-levels = Число уровней факторного плана, от 2 до 5; по умолчанию 2
cli-design-seed = Задаёт случайный порядок опытов; по умолчанию 1
cli-design-output = Записать план в файл CSV или XLSX
cli-design-bad-factor = --factor: «{ $found }» нужно записать как ИМЯ=НИЖНИЙ:ВЕРХНИЙ
cli-design-stray = --alpha задаётся только для ccd, а --levels — только для factorial

## thermocouple, calibrate and daq

cli-about-thermocouple = Перевести мВ в °C и обратно для стандартной термопары
cli-thermocouple-type = B, E, J, K, N, R, S или T
cli-thermocouple-mv = Измеренная ЭДС
cli-thermocouple-celsius = Температура горячего спая
cli-thermocouple-cold = Температура холодного спая; по умолчанию 0
cli-thermocouple-unknown = термопары типа «{ $found }» нет; допустимы B, E, J, K, N, R, S и T (латиницей)
cli-thermocouple-result = Тип { $kind }: { $celsius } соответствует { $emf } при холодном спае { $cold }
its90-celsius = температура вне диапазона: тип { $kind } охватывает { $range }
its90-cold = холодный спай вне диапазона: тип { $kind } охватывает { $range }
its90-emf = ЭДС вне диапазона: при этом холодном спае тип { $kind } охватывает { $range }
cli-about-calibrate = Подобрать градуировочную кривую пары инструмент–заготовка
cli-calibrate-reference = Столбец эталонной температуры, °C
cli-calibrate-emf = Столбец ЭДС пары, мВ
cli-calibrate-degree = От 1 до 4; по умолчанию выбирается перекрёстной проверкой
cli-calibrate-type = Тип эталонной термопары для расчёта неопределённости; по умолчанию K
cli-about-daq = Работа с прибором на последовательном порту
cli-about-ports = Показать последовательные порты
cli-about-read = Прочитать показания прибора
cli-about-simulate = Запустить имитатор прибора на псевдотерминале и вывести его путь
cli-daq-protocol = Протокол
cli-daq-port = Порт, например /dev/ttyUSB0 или COM3
cli-daq-count = Сколько показаний прочитать
cli-daq-channels = Каналы, начиная с 0 (для SCPI — номера прибора); по умолчанию первые два
cli-daq-address = Адрес прибора; по умолчанию 1, для mv110 — 16
cli-daq-baud = Скорость; по умолчанию 9600
cli-daq-checksum = В кадрах DCON есть контрольная сумма
cli-daq-register = Канал карты Modbus, например 3:100:f32; по одному на канал. Типы: i16, i16-limits, u16, f32 и f32-swapped
cli-daq-period = Пауза между опросами; по умолчанию нет
cli-daq-timeout = Наибольшая пауза между строками; по умолчанию 5
cli-daq-speed = Во сколько раз печь работает быстрее настоящей; по умолчанию 1
cli-daq-fault = Сбой, с которым начать
cli-daq-bad-register = --register: «{ $found }» нужно записать как ФУНКЦИЯ:АДРЕС:ТИП[:МНОЖИТЕЛЬ[:СМЕЩЕНИЕ]], функция 3 или 4
cli-daq-bad-channels = --channels: в «{ $found }» нужны целые числа, например 0,1
cli-daq-no-terminal = псевдотерминал здесь недоступен ({ $reason }). Имитатору в окне программы он не нужен
cli-daq-serving = имитатор работает до Ctrl+C. Для управления введите одно из слов: { $words }
cli-plan-choice = «{ $found }» — не значение { $name }; допустимы { $known }
cli-about-adapt = Моделировать адаптивное управление подачей или вести его в конвейере
cli-about-live = Читать нагрузку по строкам и выводить множитель подачи
cli-adapt-simulate = Сравнить регулирование с постоянной подачей
cli-adapt-target = Заданная нагрузка по показаниям, включая холостой ход
cli-adapt-idle = Нагрузка холостого хода; по умолчанию 0
cli-adapt-period = Время между строками; по умолчанию 0,05
cli-adapt-floor = Наименьший множитель, не считая останова; по умолчанию 0,25
cli-adapt-response = Время от изменения подачи до отклика нагрузки; по умолчанию 0,4
cli-about-report = Записать документы, результаты или G-код проекта
cli-report-output = Файл для записи: .pdf, .html, .xlsx, .csv или .ngc
cli-report-only = Только одна часть проекта
cli-report-format = имя { $path } должно оканчиваться на одно из: { $known }
cli-report-nothing = в проекте нет ничего, что можно записать в такой файл
cli-about-examples = Показать встроенные примеры проектов или записать их в папку
cli-examples-output = Папка, в которую их записать
cli-examples-edited = Файл { $path } уже существует и отличается, поэтому ничего не записано. Выберите другую папку.
