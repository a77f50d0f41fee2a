core_sources += files(
  'display.c',
  'notation.c',
  'table.c',
)
