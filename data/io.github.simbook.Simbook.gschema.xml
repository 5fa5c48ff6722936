<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="simbook">
  <schema id="io.github.simbook.Simbook" path="/io/github/simbook/Simbook/">
    <key name="window-size" type="(ii)">
      <default>(860, 640)</default>
      <summary>The window’s width and height</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="sort-by" type="s">
      <choices>
        <choice value="name"/>
        <choice value="slot"/>
      </choices>
      <default>'name'</default>
      <summary>The order in which entries are shown</summary>
    </key>
    <key name="keep-history" type="b">
      <default>true</default>
      <summary>Whether each card’s last changes are kept on disk for a week, so that they can be undone</summary>
    </key>
    <key name="port" type="s">
      <default>''</default>
      <summary>The serial reader or modem that was chosen; empty for none</summary>
    </key>
  </schema>
</schemalist>
