sources = files(
  'sb-columns.c',
  'sb-contact.c',
  'sb-csv-read.c',
  'sb-encoding.c',
  'sb-export.c',
  'sb-fit.c',
  'sb-fitter.c',
  'sb-import.c',
  'sb-input.c',
  'sb-legacy-read.c',
  'sb-names.c',
  'sb-restore-entries.c',
  'sb-restore.c',
  'sb-roles.c',
  'sb-roster.c',
  'sb-save.c',
  'sb-source.c',
  'sb-table.c',
  'sb-tidy.c',
  'sb-vcard-read.c',
)
uses = [model, libcsv, uchardet]

exchange = declare_dependency(
  link_with: static_library('exchange', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
