<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.org4j</groupId>
    <artifactId>org4j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org-html-export</artifactId>
  <name>org-html-export</name>
  <description>Exports Org documents as HTML, with pluggable links and a workspace index.</description>

  <properties>
    <module.name>io.github.org4j.html</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.org4j</groupId>
      <artifactId>org-ast</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>nu.validator</groupId>
      <artifactId>validator</artifactId>
      <version>20.7.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
