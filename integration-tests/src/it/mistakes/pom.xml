<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>client-parent</artifactId>
    <version>1</version>
    <relativePath>client-parent.xml</relativePath>
  </parent>
  <artifactId>mistakes</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>no-package</module>
    <module>illegal-package</module>
    <module>wrong-folder</module>
    <module>no-runtime</module>
    <module>misspelt-values</module>
    <module>unmatched-override</module>
    <module>envelope</module>
    <module>unversioned-artifact</module>
  </modules>
  <properties>
    <formwright.sourceDirectory>../schemas</formwright.sourceDirectory>
  </properties>
</project>
