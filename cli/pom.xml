<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.staircase</groupId>
    <artifactId>staircase-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>staircase-cli</artifactId>
  <name>Staircase commands</name>
  <description>The commands generate, basis, solve and report: files in, files out.</description>

  <properties>
    <!-- Our own processor is a library here, and Commons CSV names annotations that it does not ship. -->
    <xlint>-Xlint:all,-processing,-classfile</xlint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.staircase</groupId>
      <artifactId>staircase-processor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <!-- For its matching of Ant patterns. It depends on nothing. -->
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-utils</artifactId>
      <version>3.6.4</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
    </dependency>
    <dependency>
      <groupId>dev.staircase</groupId>
      <artifactId>staircase-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
