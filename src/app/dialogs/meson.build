app_sources += files(
  'export-window.c',
  'import-window.c',
  'material-row.c',
  'materials-window.c',
  'point-row.c',
  'points-window.c',
  'printing.c',
  'solve-window.c',
  'sweep-window.c',
)
