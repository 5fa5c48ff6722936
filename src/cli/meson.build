sources = files(
  'commands/sb-command-backup.c',
  'commands/sb-command-check.c',
  'commands/sb-command-edit.c',
  'commands/sb-command-erase.c',
  'commands/sb-command-export.c',
  'commands/sb-command-import.c',
  'commands/sb-command-info.c',
  'commands/sb-command-list.c',
  'commands/sb-command-messages.c',
  'commands/sb-command-pin.c',
  'commands/sb-command-profile.c',
  'commands/sb-command-purge.c',
  'commands/sb-command-readers.c',
  'commands/sb-command-recover.c',
  'commands/sb-command-restrict.c',
  'commands/sb-command-setting.c',
  'commands/sb-command-setup.c',
  'commands/sb-command-state.c',
  'commands/sb-command-tidy.c',
  'commands/sb-command-toggle.c',
  'commands/sb-command-undo.c',
  'sb-cli-change.c',
  'sb-cli-connect.c',
  'sb-cli-error.c',
  'sb-cli-keys.c',
  'sb-cli-run.c',
  'sb-cli-show.c',
  'sb-cli-tell.c',
  'sb-cli.c',
  'sb-commands.c',
  'sb-interrupt.c',
  'sb-json.c',
  'sb-options.c',
  'sb-print.c',
  'sb-progress-bar.c',
  'sb-prompt.c',
  'sb-text-table.c',
)
folders = include_directories('.', 'commands')
uses = [session]

cli = declare_dependency(
  link_with: static_library('cli', sources, include_directories: folders, dependencies: uses),
  include_directories: folders,
  dependencies: uses,
)

simbookctl = executable('simbookctl', 'main.c', dependencies: cli, install: true)
