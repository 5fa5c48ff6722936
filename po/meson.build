i18n.gettext(
  'simbook',
  preset: 'glib',
  args: ['--add-comments=Translators:', '--add-location=file', '--copyright-holder=The Simbook contributors'],
)
