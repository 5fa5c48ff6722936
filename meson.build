project(
  'simbook',
  ['c', 'cpp'],
  version: '0.2.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c17', 'cpp_std=c++17', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'io.github.simbook.Simbook'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DAPP_ID="@0@"'.format(app_id),
  '-DPACKAGE_VERSION="@0@"'.format(meson.project_version()),
  '-DGETTEXT_PACKAGE="simbook"',
  '-DLOCALEDIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  # The floor is Debian 12.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    '-Wformat-security',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wvla',
  ),
  language: 'c',
)

glib = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
json_glib = dependency('json-glib-1.0', include_type: 'system')
adwaita = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')
qrencode = dependency('libqrencode', include_type: 'system')
libcsv = cc.find_library('csv', has_headers: ['csv.h'])
uchardet = dependency('uchardet', include_type: 'system')
archive = dependency('libarchive', include_type: 'system')
icu = dependency('icu-uc', include_type: 'system')
# It has no pkg-config file, and its headers use those of protobuf.
phonenumber = [
  meson.get_compiler('cpp').find_library('phonenumber'),
  dependency('protobuf', include_type: 'system'),
]
pcsclite = dependency('libpcsclite', include_type: 'system')

# Only the dialogs use later API, where the build has it.
has_new_dialogs = adwaita.version().version_compare('>= 1.5')
add_project_arguments(
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_' + (has_new_dialogs ? '4_10' : '4_8'),
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_' + (has_new_dialogs ? '1_5' : '1_2'),
  language: 'c',
)

subdir('data')
subdir('po')
subdir('ui')
subdir('src')
if get_option('tests')
  subdir('tests')
endif
