<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/simbook/Simbook">
    <file>style.css</file>
    <file>card-page.ui</file>
    <file>fdn-check-dialog.ui</file>
    <file>editor.ui</file>
    <file>entry-form.ui</file>
    <file>groups-dialog.ui</file>
    <file>import-dialog.ui</file>
    <file>import-options.ui</file>
    <file>item-row.ui</file>
    <file>item-view.ui</file>
    <file>key-dialog.ui</file>
    <file>list-page.ui</file>
    <file>pins-page.ui</file>
    <file>review-dialog.ui</file>
    <file>setting-section.ui</file>
    <file>settings-page.ui</file>
    <file>shortcuts.ui</file>
    <file>sidebar.ui</file>
    <file>status-page.ui</file>
    <file>switch-panel.ui</file>
    <file>window.ui</file>
  </gresource>
  <gresource prefix="/io/github/simbook/Simbook/icons/scalable/apps">
    <file alias="io.github.simbook.Simbook-symbolic.svg">icons/io.github.simbook.Simbook-symbolic.svg</file>
    <file alias="io.github.simbook.Simbook.svg">icons/io.github.simbook.Simbook.svg</file>
  </gresource>
</gresources>
