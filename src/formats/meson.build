sources = files(
  'sb-contact-file.c',
  'sb-contact.c',
  'sb-csv-rows.c',
  'sb-csv.c',
  'sb-encoding.c',
  'sb-formats-error.c',
  'sb-headings.c',
  'sb-input.c',
  'sb-legacy.c',
  'sb-number-kind.c',
  'sb-number-text.c',
  'sb-phrase.c',
  'sb-role.c',
  'sb-vcard-property.c',
  'sb-vcard.c',
  'sb-writer.c',
)
uses = [codec, values, libcsv, uchardet]

formats = declare_dependency(
  link_with: static_library('formats', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
