sources = files(
  'sb-card-source.c',
  'sb-commit.c',
  'sb-demo.c',
  'sb-edit.c',
  'sb-executor.c',
  'sb-hidden-key.c',
  'sb-history.c',
  'sb-i18n.c',
  'sb-job.c',
  'sb-journal-file.c',
  'sb-journal.c',
  'sb-key-entry.c',
  'sb-key-request.c',
  'sb-keyring.c',
  'sb-process.c',
  'sb-recovery.c',
  'sb-refusals.c',
  'sb-rescue.c',
  'sb-session.c',
  'sb-tasks.c',
  'sb-undo.c',
  'sb-voicemail.c',
  'sb-witness.c',
  'sb-worker.c',
)
uses = [operations, card, virtual, gio]

session = declare_dependency(
  link_with: static_library('session', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
