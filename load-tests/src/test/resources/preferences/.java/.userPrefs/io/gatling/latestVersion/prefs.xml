<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!DOCTYPE map SYSTEM "http://java.sun.com/dtd/preferences.dtd">
<!-- Gatling looks for a newer version of itself unless it did so lately. This says it did in 2200. -->
<map MAP_XML_VERSION="1.0">
  <entry key="lastCheckTimestamp" value="7258118400000"/>
  <entry key="lastCheckSuccess" value="false"/>
</map>
