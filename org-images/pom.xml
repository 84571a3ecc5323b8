<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.org4j</groupId>
    <artifactId>org4j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org-images</artifactId>
  <name>org-images</name>
  <description>Finds, scales and publishes the photographs of tsfile: links without their metadata.</description>

  <properties>
    <module.name>io.github.org4j.images</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.org4j</groupId>
      <artifactId>org-html-export</artifactId>
    </dependency>
  </dependencies>
</project>
