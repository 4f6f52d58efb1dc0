<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.broadsheet</groupId>
    <artifactId>broadsheet</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>ssr-verticle</artifactId>
  <description>The public site and its default theme</description>

  <dependencies>
    <dependency>
      <groupId>dev.broadsheet</groupId>
      <artifactId>shared</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
