<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006"
             xmlns:d="http://openoffice.org/extensions/description/2006"
             xmlns:l="http://libreoffice.org/extensions/description/2011"
             xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="org.heatsheet"/>
  <version value="${version}"/>
  <platform value="all"/>
  <dependencies>
    <l:LibreOffice-minimal-version value="7.0" d:name="LibreOffice 7.0"/>
  </dependencies>
  <display-name>
    <name lang="en">HeatSheet</name>
  </display-name>
  <icon>
    <default xlink:href="description/icon.png"/>
  </icon>
  <extension-description>
    <src lang="en" xlink:href="description/en.txt"/>
    <src lang="ru" xlink:href="description/ru.txt"/>
  </extension-description>
</description>
