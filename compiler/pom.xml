<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.staircase</groupId>
    <artifactId>staircase-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>staircase-compiler</artifactId>
  <name>Staircase compiler</name>
  <description>Turns the text of a system into the plan of a solver, and runs that plan without generating code.</description>

  <dependencies>
    <dependency>
      <groupId>dev.staircase</groupId>
      <artifactId>staircase-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.staircase</groupId>
      <artifactId>staircase-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
