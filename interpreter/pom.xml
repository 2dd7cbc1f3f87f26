<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>monty</groupId>
    <artifactId>monty-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>monty-interpreter</artifactId>
  <name>Monty interpreter</name>

  <properties>
    <main.class>monty.Main</main.class>
  </properties>

  <build>
    <finalName>monty</finalName>
  </build>
</project>
