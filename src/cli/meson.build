cli_sources += files(
  'command.c',
  'export.c',
  'main.c',
  'props.c',
  'sections.c',
  'solve.c',
  'sweep.c',
)
