sources = files(
  'sb-disk.c',
  'sb-document.c',
  'sb-draft.c',
  'sb-file.c',
  'sb-image-format.c',
  'sb-image.c',
  'sb-plan.c',
)
uses = [codec, json_glib]

image = declare_dependency(
  link_with: static_library('image', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
