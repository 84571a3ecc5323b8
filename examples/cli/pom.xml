<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.org4j</groupId>
    <artifactId>org4j-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org4j-cli</artifactId>
  <name>org4j-cli</name>
  <description>The org4j command line.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.org4j</groupId>
      <artifactId>org-images</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
