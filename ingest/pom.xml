<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.luciola</groupId>
    <artifactId>luciola</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>luciola-ingest</artifactId>
  <description>Everything that yields probe values.</description>

  <properties>
    <module.name>io.luciola.ingest</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.luciola</groupId>
      <artifactId>luciola-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-clients</artifactId>
      <version>4.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.2</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
    </dependency>
  </dependencies>
</project>
