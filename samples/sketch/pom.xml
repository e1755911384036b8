<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.staircase</groupId>
    <artifactId>staircase-samples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>staircase-sample-sketch</artifactId>
  <name>Staircase sample: sketch</name>
  <description>Solves a sketch that its user types.</description>

  <properties>
    <demo.skip>false</demo.skip>
    <demo.class>dev.staircase.samples.sketch.SketchPad</demo.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.staircase</groupId>
      <artifactId>staircase-compiler</artifactId>
    </dependency>
  </dependencies>
</project>
