<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.luciola</groupId>
    <artifactId>luciola</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>luciola-storage</artifactId>
  <description>The RocksDB job store.</description>

  <properties>
    <module.name>io.luciola.storage</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.luciola</groupId>
      <artifactId>luciola-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.rocksdb</groupId>
      <artifactId>rocksdbjni</artifactId>
      <version>11.8.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- Borrows the engine's in-memory store. A test jar would break builds that skip the tests. -->
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../engine/src/test/java</root>
              </compileSourceRoots>
              <testIncludes>
                <include>io/luciola/storage/*.java</include>
                <include>io/luciola/run/MemoryStore.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
