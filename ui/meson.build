resources = gnome.compile_resources(
  'sb-resources',
  'simbook.gresource.xml',
  source_dir: ['.', '../data'],
  c_name: 'sb',
)
