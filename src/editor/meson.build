core_sources += files(
  'binding.c',
  'display-options.c',
  'editor.c',
  'framing.c',
  'handles.c',
  'load.c',
  'marks.c',
  'materials.c',
  'palette.c',
  'snap-points.c',
  'snap-targets.c',
  'snap.c',
  'typed-values.c',
  'view.c',
)

subdir('edits')
subdir('tools')
