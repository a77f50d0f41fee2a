app_sources += files(
  'application.c',
  'window-actions.c',
  'window-bodies.c',
  'window-export.c',
  'window-files.c',
  'window-import.c',
  'window-layers.c',
  'window-recovery.c',
  'window-state.c',
  'window.c',
)

subdir('canvas')
subdir('dialogs')
subdir('panels')
subdir('widgets')
