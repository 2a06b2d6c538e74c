<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>client-parent</artifactId>
    <version>1</version>
    <relativePath>client-parent.xml</relativePath>
  </parent>
  <artifactId>forms-by-formwright</artifactId>
  <dependencies>
    <dependency>
      <groupId>dev.formwright</groupId>
      <artifactId>formwright-runtime</artifactId>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.formwright</groupId>
        <artifactId>formwright-maven-plugin</artifactId>
        <configuration>
          <sourceDirectory>schemas</sourceDirectory>
          <targetPackage>com.acme.forms</targetPackage>
          <dialect>form</dialect>
          <overrides><!-- overrides --></overrides>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.self="override"/>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
