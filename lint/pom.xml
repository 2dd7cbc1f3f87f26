<?xml version="1.0" encoding="UTF-8"?>
<!-- Checkstyle for all modules. As a module of its own, it runs while the others compile. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>monty</groupId>
    <artifactId>monty-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>monty-lint</artifactId>
  <packaging>pom</packaging>

  <name>Monty style rules</name>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <configuration>
          <configLocation>${project.basedir}/checkstyle.xml</configLocation>
          <sourceDirectories>
            <directory>../interpreter/src</directory>
            <directory>../grader/src</directory>
            <directory>../bench/src</directory>
          </sourceDirectories>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
