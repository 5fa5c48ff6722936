sources = files(
  'sb-cli-connect.c',
  'sb-cli-keys.c',
  'sb-cli-report.c',
  'sb-cli.c',
  'sb-command-backup.c',
  'sb-command-edit.c',
  'sb-command-export.c',
  'sb-command-import.c',
  'sb-command-info.c',
  'sb-command-list.c',
  'sb-command-maintain.c',
  'sb-command-pin.c',
  'sb-command-restrict.c',
  'sb-command-setting.c',
  'sb-command-tidy.c',
  'sb-command-undo.c',
  'sb-interaction.c',
  'sb-json.c',
  'sb-options.c',
  'sb-output.c',
)
uses = [session]

cli = declare_dependency(
  link_with: static_library('cli', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)

simbookctl = executable('simbookctl', 'main.c', dependencies: cli, install: true)
