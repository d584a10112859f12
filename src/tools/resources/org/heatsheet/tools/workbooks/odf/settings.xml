<?xml version="1.0" encoding="UTF-8"?>
<office:document-settings xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
    xmlns:config="urn:oasis:names:tc:opendocument:xmlns:config:1.0" xmlns:ooo="http://openoffice.org/2004/office"
    office:version="1.3">
  <office:settings>
    <config:config-item-set config:name="ooo:view-settings">
      <config:config-item-map-indexed config:name="Views">
        <config:config-item-map-entry>
          <config:config-item config:name="ViewId" config:type="string">view1</config:config-item>
          <config:config-item-map-named config:name="Tables">
            <config:config-item-map-entry config:name="${sheet}">
              <config:config-item config:name="CursorPositionX" config:type="int">1</config:config-item>
              <config:config-item config:name="CursorPositionY" config:type="int">4</config:config-item>
            </config:config-item-map-entry>
            ${frozen}
          </config:config-item-map-named>
          <config:config-item config:name="ShowGrid" config:type="boolean">false</config:config-item>
          <config:config-item config:name="ShowPageBreaks" config:type="boolean">false</config:config-item>
        </config:config-item-map-entry>
      </config:config-item-map-indexed>
    </config:config-item-set>
    <config:config-item-set config:name="ooo:configuration-settings">
      <config:config-item config:name="ShowGrid" config:type="boolean">false</config:config-item>
      <config:config-item config:name="ShowPageBreaks" config:type="boolean">false</config:config-item>
      <config:config-item config:name="AutoCalculate" config:type="boolean">true</config:config-item>
    </config:config-item-set>
  </office:settings>
</office:document-settings>
