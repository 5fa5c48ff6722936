sources = files(
  'sb-country.c',
  'sb-number-forms.c',
  'sb-number-reader.c',
  'sb-number-split.c',
  'sb-numbering.cc',
  'sb-spelling.c',
)
uses = [codec]

# Their headers stay inside this layer.
numbers = declare_dependency(
  link_with: static_library('numbers', sources, dependencies: [uses, phonenumber, icu]),
  include_directories: '.',
  dependencies: uses,
)
