<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.luciola</groupId>
    <artifactId>luciola</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>luciola-ops</artifactId>
  <description>Commands, result files, progress and metrics.</description>

  <dependencies>
    <dependency>
      <groupId>io.luciola</groupId>
      <artifactId>luciola-ingest</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
