<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.staircase</groupId>
    <artifactId>staircase-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>staircase-testing-parent</artifactId>
  <packaging>pom</packaging>
  <name>Staircase testing</name>
  <description>Test support, frozen releases, campaigns, fuzzers and portability. Never published.</description>

  <modules>
    <module>support</module>
    <module>releases</module>
    <module>campaigns</module>
    <module>fuzzers</module>
    <module>portability</module>
  </modules>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <xlint>-Xlint:all,-processing</xlint>
  </properties>
</project>
