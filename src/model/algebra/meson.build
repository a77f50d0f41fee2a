core_sources += files(
  'algebra.c',
  'ratio-write.c',
  'ratio.c',
  'term-read.c',
  'term-write.c',
  'term.c',
  'trigonometry.c',
)
