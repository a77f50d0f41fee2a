configure_file(
  output: 'config.h',
  configuration: {
    'APP_ID': '"@0@"'.format(app_id),
    'GETTEXT_PACKAGE': '"@0@"'.format(meson.project_name()),
    'LOCALEDIR': '"@0@"'.format(get_option('prefix') / get_option('localedir')),
    'MANUAL_PAGES': '"@0@"'.format(' '.join(manual_pages)),
    'VERSION': '"@0@"'.format(meson.project_version()),
  },
)

core_sources = []
app_sources = []
cli_sources = []
foreach folder : ['base', 'geometry', 'mechanics', 'model', 'io', 'render', 'editor', 'app', 'cli']
  subdir(folder)
endforeach

# Everything that needs no display.
core = declare_dependency(
  link_with: static_library(
    'steiner-core',
    [core_sources, catalogue_resources],
    c_pch: '../pch/core.h',
    dependencies: core_dependencies,
  ),
  include_directories: '.',
  dependencies: core_dependencies,
)

cli = executable('steiner-cli', cli_sources, dependencies: core, install: true)

# The window. The benchmark links it too.
app = declare_dependency(
  link_whole: static_library(
    'steiner-app',
    [app_sources, data_resources, manual_resources, ui_resources],
    c_pch: '../pch/app.h',
    dependencies: [core, adwaita, markdown],
  ),
  dependencies: [core, adwaita, markdown],
)

application = executable('steiner', 'app/main.c', dependencies: app, install: true)
