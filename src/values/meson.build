sources = files(
  'sb-address.c',
  'sb-conversation.c',
  'sb-entry-normalize.c',
  'sb-entry-text.c',
  'sb-entry-typed.c',
  'sb-entry.c',
  'sb-event.c',
  'sb-extra-number.c',
  'sb-kind.c',
  'sb-list-name.c',
  'sb-message-words.c',
  'sb-message.c',
  'sb-phrase.c',
  'sb-report-words.c',
  'sb-report.c',
  'sb-strings.c',
  'sb-subject.c',
)
uses = [codec, numbers]

values = declare_dependency(
  link_with: static_library('values', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
