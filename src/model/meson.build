sources = files(
  'sb-audit.c',
  'sb-backup.c',
  'sb-book.c',
  'sb-catalog.c',
  'sb-cell.c',
  'sb-chain-users.c',
  'sb-chain.c',
  'sb-change.c',
  'sb-details.c',
  'sb-entry.c',
  'sb-fdn-check.c',
  'sb-label.c',
  'sb-mirror.c',
  'sb-read.c',
  'sb-setting.c',
  'sb-sort.c',
  'sb-summary.c',
  'sb-switch.c',
  'sb-sync.c',
  'sb-usage.c',
  'sb-write.c',
)
uses = [codec, image]

model = declare_dependency(
  link_with: static_library('model', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
