<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>frameworks</artifactId>
    <version>1</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>model</artifactId>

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
          <targetPackage>com.acme.model</targetPackage>
          <bigIntegers>true</bigIntegers>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
