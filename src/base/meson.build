core_sources += files(
  'error.c',
  'job.c',
  'language.c',
  'number.c',
  'program-files.c',
  'units.c',
)
