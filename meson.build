project(
  'steiner',
  'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'app.steiner.Steiner'

cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  cc.get_supported_arguments(
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
    # A fused multiply-add would make results differ from one processor to another.
    '-ffp-contract=off',
    '-fno-math-errno',
  ),
  # What was deprecated after the oldest supported release draws no warning. There is no upper pin to match:
  # newer headers use their own newer API, and would not compile under one.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DPANGO_VERSION_MIN_REQUIRED=PANGO_VERSION_1_50',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  language: 'c',
)

core_dependencies = [
  cc.find_library('m'),
  dependency('gio-2.0', version: '>= 2.74', include_type: 'system'),
  dependency('gmodule-no-export-2.0', include_type: 'system'),
  dependency('libxml-2.0', version: '>= 2.9', include_type: 'system'),
  dependency('gsl', version: '>= 2.5', include_type: 'system'),
  # FLINT 2 has no pkg-config file.
  cc.find_library('flint', has_headers: 'flint/fmpz_mpoly_factor.h'),
  dependency('gmp', include_type: 'system'),
  dependency('zlib', include_type: 'system'),
  dependency('cairo', version: '>= 1.16', include_type: 'system'),
  dependency('pangocairo', version: '>= 1.50', include_type: 'system'),
]

adwaita = [
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]

markdown = dependency('libcmark-gfm', include_type: 'system')

subdir('data')
subdir('po')
subdir('ui')
subdir('src')
if get_option('tests')
  subdir('tests')
endif
