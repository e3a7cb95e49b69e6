<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.luciola</groupId>
    <artifactId>luciola</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>luciola-engine</artifactId>
  <description>The mathematics and the run.</description>

  <dependencies>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
