<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.staircase</groupId>
    <artifactId>staircase-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>staircase-bom</artifactId>
  <packaging>pom</packaging>
  <name>Staircase BOM</name>
  <description>One version for all of Staircase's libraries.</description>

  <properties>
    <flatten.mode>bom</flatten.mode>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.staircase</groupId>
        <artifactId>staircase-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.staircase</groupId>
        <artifactId>staircase-compiler</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.staircase</groupId>
        <artifactId>staircase-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.staircase</groupId>
        <artifactId>staircase-algebra</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.staircase</groupId>
        <artifactId>staircase-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
