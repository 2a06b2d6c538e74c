<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>client-parent</artifactId>
    <version>1</version>
    <relativePath>client-parent.xml</relativePath>
  </parent>
  <artifactId>corpus</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>by-plugin</module>
    <module>by-processor</module>
  </modules>
  <dependencies>
    <dependency>
      <groupId>dev.formwright</groupId>
      <artifactId>formwright-runtime</artifactId>
    </dependency>
  </dependencies>
</project>
