app_sources += files(
  'axes-drop-down.c',
  'binding-entry.c',
  'binding-row.c',
  'drop-down.c',
  'index-list.c',
  'prompts.c',
  'result-entry.c',
  'settings.c',
  'shape-icon.c',
  'table-view.c',
  'toaster.c',
  'widget.c',
)
