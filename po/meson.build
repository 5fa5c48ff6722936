i18n.gettext('simbook', preset: 'glib', args: ['--add-comments=Translators:'])
