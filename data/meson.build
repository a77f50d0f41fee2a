datadir = get_option('datadir')
names = {'APP_ID': app_id, 'PATH': '/@0@/'.format(app_id.replace('.', '/')), 'VERSION': meson.project_version()}

data_resources = gnome.compile_resources(
  'data-resources',
  configure_file(input: 'data.gresource.xml.in', output: 'data.gresource.xml', configuration: names),
  c_name: 'data',
)
catalogue_resources = gnome.compile_resources('catalogue-resources', 'catalogue.gresource.xml', c_name: 'catalogue')

# What Help shows of docs/, in the order of its list.
manual_pages = [
  'tutorial.md',
  'drawing.md',
  'joints.md',
  'dimensions.md',
  'results.md',
  'letters.md',
  'bodies.md',
  'design.md',
  'catalogue.md',
  'import-export.md',
  'figures.md',
  'formulas.md',
  'file-format.md',
  'command-line.md',
  'speed.md',
  'install.md',
]
manual_pictures = ['figure.png']
manual_resources = gnome.compile_resources(
  'manual-resources',
  configure_file(
    input: 'manual.gresource.xml.in',
    output: 'manual.gresource.xml',
    configuration: {'FILES': '</file><file>'.join(manual_pages + manual_pictures)},
  ),
  source_dir: '../docs',
  c_name: 'manual',
)

schema = configure_file(
  input: 'settings.gschema.xml.in',
  output: app_id + '.gschema.xml',
  configuration: names,
  install_dir: datadir / 'glib-2.0' / 'schemas',
)

# The application looks for this copy beside itself, so that it runs from the build folder or any prefix.
compiled_schema = custom_target(
  input: schema,
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '@OUTDIR@'],
  build_by_default: true,
  install: true,
  install_dir: datadir / meson.project_name(),
)

# Each has a source, an installed ending, a folder and a type. The names of the sources tell gettext their formats.
foreach file : [
  ['launcher.desktop.in', '.desktop', 'applications', 'desktop'],
  ['about.metainfo.xml.in', '.metainfo.xml', 'metainfo', 'xml'],
  ['mime.xml.in', '.xml', 'mime' / 'packages', 'xml'],
]
  i18n.merge_file(
    input: configure_file(input: file[0], output: file[0], configuration: names),
    output: app_id + file[1],
    type: file[3],
    po_dir: '../po',
    install: true,
    install_dir: datadir / file[2],
  )
endforeach

icons = datadir / 'icons' / 'hicolor'
install_data('icons/icon.svg', rename: app_id + '.svg', install_dir: icons / 'scalable' / 'apps')
install_data('icons/icon-symbolic.svg', rename: app_id + '-symbolic.svg', install_dir: icons / 'symbolic' / 'apps')
install_data('steiner-cli.bash', rename: 'steiner-cli', install_dir: datadir / 'bash-completion' / 'completions')
install_man('man/steiner.1', 'man/steiner-cli.1')
install_subdir('examples', install_dir: datadir / meson.project_name())
install_subdir('../docs', install_dir: datadir / 'doc' / meson.project_name(), strip_directory: true)

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
