core_sources += files(
  'expr-commas.c',
  'expr-parse.c',
  'expr-range.c',
  'expr-rewrite.c',
  'expr.c',
)
