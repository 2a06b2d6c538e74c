<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>client-parent</artifactId>
    <version>1</version>
    <relativePath>client-parent.xml</relativePath>
  </parent>
  <artifactId>frameworks</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>model</module>
    <module>jackson-2-oldest</module>
    <module>jackson-2</module>
    <module>jackson-3</module>
    <module>boot-3</module>
    <module>boot-4</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
