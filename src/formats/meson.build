sources = files(
  'sb-contact-file.c',
  'sb-contact.c',
  'sb-csv-read.c',
  'sb-encoding.c',
  'sb-headings.c',
  'sb-input.c',
  'sb-legacy-read.c',
  'sb-roles.c',
  'sb-table.c',
  'sb-vcard-read.c',
  'sb-writer.c',
)
uses = [codec, values, libcsv, uchardet]

formats = declare_dependency(
  link_with: static_library('formats', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
