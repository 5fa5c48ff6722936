<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/simbook/Simbook">
    <file>style.css</file>
    <file>backup/restore-form.ui</file>
    <file>card/card-page.ui</file>
    <file>changes/review-dialog.ui</file>
    <file>common/banner.ui</file>
    <file>details/detail-view.ui</file>
    <file>editor/editor.ui</file>
    <file>editor/entry-form.ui</file>
    <file>help/help-window.ui</file>
    <file>import/import-options.ui</file>
    <file>items/item-row.ui</file>
    <file>items/item-view.ui</file>
    <file>items/text-row.ui</file>
    <file>keys/key-dialog.ui</file>
    <file>keys/pins-page.ui</file>
    <file>lists/groups-dialog.ui</file>
    <file>lists/list-page.ui</file>
    <file>messages/conversation-row.ui</file>
    <file>messages/conversation-view.ui</file>
    <file>messages/message-bubble.ui</file>
    <file>messages/messages-page.ui</file>
    <file>ports/ports-dialog.ui</file>
    <file>profiles/profiles-dialog.ui</file>
    <file>restrictions/fdn-check-dialog.ui</file>
    <file>restrictions/switch-panel.ui</file>
    <file>settings/network-list.ui</file>
    <file>settings/network-row.ui</file>
    <file>settings/network-state.ui</file>
    <file>settings/preferred-editor.ui</file>
    <file>settings/setting-section.ui</file>
    <file>settings/settings-page.ui</file>
    <file>setup/setup-dialog.ui</file>
    <file>setup/setup-form.ui</file>
    <file>window/shortcuts.ui</file>
    <file>window/sidebar.ui</file>
    <file>window/status-page.ui</file>
    <file>window/window.ui</file>
  </gresource>
  <gresource prefix="/io/github/simbook/Simbook/icons/scalable/apps">
    <file alias="io.github.simbook.Simbook-symbolic.svg">icons/io.github.simbook.Simbook-symbolic.svg</file>
    <file alias="io.github.simbook.Simbook.svg">icons/io.github.simbook.Simbook.svg</file>
  </gresource>
</gresources>
