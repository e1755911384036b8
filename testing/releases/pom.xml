<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.staircase</groupId>
    <artifactId>staircase-testing-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>staircase-releases</artifactId>
  <name>Staircase frozen releases</name>
  <description>Runs what users wrote and generated with each release on today's code.</description>

  <properties>
    <!-- Mostly short runs of javac, with which the optimising compiler only competes. -->
    <test.jvm.options>-Xmx2g -XX:TieredStopAtLevel=1</test.jvm.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.staircase</groupId>
      <artifactId>staircase-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.staircase</groupId>
      <artifactId>staircase-algebra</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.staircase</groupId>
      <artifactId>staircase-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- For its descriptor alone. -->
      <groupId>dev.staircase</groupId>
      <artifactId>staircase-maven-plugin</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
