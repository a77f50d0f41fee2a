core_sources += files(
  'boolean.c',
  'chain.c',
  'cover.c',
  'crossing.c',
  'gaps.c',
  'nest.c',
  'separate.c',
  'stitch.c',
  'sweep-line.c',
)
