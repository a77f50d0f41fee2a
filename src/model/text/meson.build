core_sources += files(
  'convention.c',
  'display.c',
  'notation.c',
  'runs.c',
  'table.c',
)
