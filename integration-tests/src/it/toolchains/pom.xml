<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>client-parent</artifactId>
    <version>1</version>
    <relativePath>client-parent.xml</relativePath>
  </parent>
  <artifactId>toolchains</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>schemas</module>
    <module>model</module>
    <module>by-plugin</module>
    <module>by-processor</module>
    <module>modular</module>
    <module>checked</module>
    <module>error-prone</module>
  </modules>
  <properties>
    <lombok.version>1.18.48</lombok.version>
    <mapstruct.version>1.6.3</mapstruct.version>
  </properties>
</project>
