<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>client-parent</artifactId>
    <version>1</version>
    <relativePath>client-parent.xml</relativePath>
  </parent>
  <artifactId>multi-module</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>model</module>
    <module>service</module>
  </modules>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.formwright</groupId>
        <artifactId>formwright-maven-plugin</artifactId>
        <configuration>
          <targetPackage>com.acme.${project.artifactId}</targetPackage>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
