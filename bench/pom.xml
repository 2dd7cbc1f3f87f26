<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>monty</groupId>
    <artifactId>monty-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <!-- Not shipped. It is a module so that the build checks and tests it; bench/run starts it. -->
  <artifactId>monty-bench</artifactId>
  <name>Monty diagnosis benchmark</name>

  <properties>
    <main.class>monty.bench.Main</main.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>monty</groupId>
      <artifactId>monty-grader</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
