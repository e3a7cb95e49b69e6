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

  <properties>
    <module.name>io.luciola.engine</module.name>
    <jmh.version>1.37</jmh.version>
    <jmh.include>Benchmark</jmh.include>
  </properties>

  <dependencies>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- Runs the microbenchmarks: mvn -q -Dquick -Pjmh -pl engine test [-Djmh.include=REGEX] -->
      <id>jmh</id>
      <properties>
        <skipTests>true</skipTests>
      </properties>
      <build>
        <!-- Apart from the ordinary build, whose test classes lack the generated harness. -->
        <directory>${project.basedir}/target/jmh</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>org.openjdk.jmh</groupId>
                      <artifactId>jmh-generator-annprocess</artifactId>
                      <version>${jmh.version}</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath />
                    <argument>org.openjdk.jmh.Main</argument>
                    <argument>${jmh.include}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
