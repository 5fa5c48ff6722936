sources = files(
  'changes/sb-plan-changes.c',
  'changes/sb-plan-context.c',
  'changes/sb-tally.c',
  'phonebook/sb-book-read.c',
  'phonebook/sb-book-usage.c',
  'phonebook/sb-book-write.c',
  'phonebook/sb-book.c',
  'phonebook/sb-capability.c',
  'phonebook/sb-cell.c',
  'phonebook/sb-chain-users.c',
  'phonebook/sb-chain.c',
  'phonebook/sb-details.c',
  'phonebook/sb-gsm-list.c',
  'phonebook/sb-label.c',
  'phonebook/sb-mailbox.c',
  'phonebook/sb-pointers.c',
  'phonebook/sb-sync.c',
  'restrictions/sb-fdn-check.c',
  'restrictions/sb-switch.c',
  'sb-catalog.c',
  'sb-summary.c',
  'settings/sb-areas.c',
  'settings/sb-setting.c',
)
folders = include_directories('.', 'changes', 'phonebook', 'restrictions', 'settings')
uses = [codec, values, image]

model = declare_dependency(
  link_with: static_library('model', sources, include_directories: folders, dependencies: uses),
  include_directories: folders,
  dependencies: uses,
)
