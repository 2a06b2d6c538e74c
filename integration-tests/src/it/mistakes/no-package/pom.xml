<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>mistakes</artifactId>
    <version>1</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>no-package</artifactId>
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
          <targetPakage>com.acme</targetPakage>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
