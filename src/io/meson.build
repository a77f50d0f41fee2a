core_sources += files(
  'csv.c',
  'doctype.c',
  'dxf-write.c',
  'file.c',
  'home-file.c',
  'part-numbers.c',
  'props-csv.c',
  'props-json.c',
  'props-text.c',
  'recovery.c',
  'solid-repair.c',
  'steiner-read.c',
  'steiner-write.c',
  'table-text.c',
  'text.c',
  'xml.c',
)

subdir('import')
