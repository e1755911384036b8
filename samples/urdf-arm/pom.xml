<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.staircase</groupId>
    <artifactId>staircase-samples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>staircase-sample-urdf-arm</artifactId>
  <name>Staircase sample: an arm from its URDF file</name>
  <description>Goes from a robot's description to its joint angles.</description>

  <properties>
    <demo.skip>false</demo.skip>
    <demo.class>dev.staircase.samples.urdfarm.Controller</demo.class>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.staircase</groupId>
        <artifactId>staircase-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <!-- Named, so that a clean build does not ask the plugin before it is built. -->
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <robots>
            <robot>
              <file>dev/staircase/samples/urdfarm/bench-arm.urdf</file>
              <tip>tool</tip>
            </robot>
          </robots>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
