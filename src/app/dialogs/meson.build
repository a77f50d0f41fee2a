app_sources += files(
  'export-window.c',
  'help-window.c',
  'import-window.c',
  'manual-blocks.c',
  'manual.c',
  'material-row.c',
  'materials-window.c',
  'point-row.c',
  'points-window.c',
  'printing.c',
  'solve-window.c',
  'sweep-window.c',
)
