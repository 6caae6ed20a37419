## Menus

menu-file = File
menu-edit = Edit
menu-view = View
menu-help = Help
menu-recent = Recent
menu-examples = Examples
workspace-plan = Plan
workspace-models = Models
workspace-experiments = Experiments
command-new = New project
command-open = Open…
command-open-typed = Open by path…
command-save = Save
command-save-as = Save as…
command-quit = Quit
command-undo = Undo
command-redo = Redo
command-larger = Larger
command-smaller = Smaller
command-actual-size = Normal size
command-controls = Mouse and keyboard
command-about = About Cutbench
theme-system = The system's theme
theme-light = Light
theme-dark = Dark
language-system = The system's language
example-shaft-x18n9t = Shaft in stainless steel Kh18N9T
example-shaft-ei867 = Shaft in nickel alloy EI867
example-tialn-study = The TiAlN study: 20 runs
untitled = Untitled
state-unsaved = unsaved changes
state-saved = saved

## Dialogs

close = Close
cancel = Cancel
dialog-open = Open a project
dialog-save = Save the project
dialog-error = That did not work
dialog-error-safe = The open project is unchanged.
dialog-unsaved = Save your changes?
dialog-unsaved-text = The changes to “{ $name }” will be lost unless you save them.
dialog-discard = Don't save
picker-path = Path of the file
picker-open = Open
picker-save = Save
picker-waiting = Choose the file in the system's dialog.
picker-type-instead = Type a path instead
picker-exists = { $path } exists already. Replace it?
picker-replace = Replace
picker-other-name = Choose another name

## Widgets

search = Search
search-nothing = Nothing found
input-none = none
input-kept = Still using { $value }.
slider-of = Slider: { $name }
chart-reset = Reset the plot's view
surface-name = Response surface
surface-reset = Reset the surface's view
surface-solid = 3D
surface-flat = Map
figure-enlarge = Enlarge this figure
figure-show-both = Show both figures

## Help

controls-number = A result
controls-how-number = Click it to see its formula, with the values put in.
controls-field = A field
controls-how-field = Takes 0.15 and 0,15. The ↑ and ↓ keys step it, and Esc takes back what you typed.
controls-polygon = The polygon
controls-how-polygon = Click to place a trial point, and drag it. Drag elsewhere to pan, and scroll to zoom.
controls-surface = The surface
controls-how-surface = Drag, or use the arrow keys, to turn it. Scroll, or press Page Up and Page Down, to zoom. Double-click to reset.
about-text =
    A workbench for metal cutting, under the MIT licence.

    Its regimes come from empirical models. Check them against your tool maker's data, and prove them with a first cut.
no-display =
    there is no display, so the window cannot open.
    The commands need none: try “cutbench plan PROJECT”, or “cutbench --help” for the list.
no-window =
    the window cannot open on this display ({ $reason }).
    The commands need no display: “cutbench --help” lists them.
units-metric = Millimetres and metres
units-inch = Inches and feet, in planning
example-shaft-steel-45 = Steel 45 shaft on a 16K20: rough and finish
example-finish-ss316 = Finishing SS 316 under Ra and temperature
example-trial-20x13 = 20Kh13 with a trial pass
example-shoulder-40x = Milling a shoulder in 40Kh
example-flange-iron = Grey iron flange, at least cost
example-bush-304 = Bush in stainless steel 304
example-pin-titanium = Pin in titanium Ti-6Al-4V
example-plate-aluminium = Milling a plate of aluminium 6061
dialog-error-unsaved = The file is as it was, and your work is still in the window. You can save it somewhere else.
dialog-quit = Quit without the library's changes?
dialog-unsaved-library = The latest changes to your library could not be saved, and will be lost. To keep them, export the library first.

## Keeping work safe

recover = Recover
later = Later
delete = Delete
autosave-title = Unsaved work was found
autosave-text = Cutbench was closed before the changes to “{ $name }” were saved.
autosave-time = The copy was made at { $time }.
autosave-failed = Autosave is not working, so save the project yourself. { $reason }
conflict-title = The file has changed on disk
conflict-text = Another program or another Cutbench has changed “{ $name }” since this window opened or saved it.
conflict-advice = Saving under another name keeps both versions. Loading the file can be undone.
conflict-load = Load the file
conflict-write-over = Write over it
settings-set-aside = The settings were damaged, and are kept as { $name }. Check your instrument's before you use it. { $reason }
settings-unreadable = The settings are not read or saved, so check your instrument's. { $reason }
settings-unwritten = The settings are not saved. { $reason }
command-print = Print the sheets…
print-opened = Print it from your PDF viewer: { $path }
print-no-viewer = No program to show a PDF was found. Save the file, and print it elsewhere.
dialog-unapplied-model = A model's definition in the Library was not applied, and will be lost.
