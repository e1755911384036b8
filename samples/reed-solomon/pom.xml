<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.staircase</groupId>
    <artifactId>staircase-samples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>staircase-sample-reed-solomon</artifactId>
  <name>Staircase sample: Reed-Solomon</name>
  <description>Corrects the bytes of a QR code by solving its syndrome equations over GF(256).</description>

  <properties>
    <demo.skip>false</demo.skip>
    <demo.class>dev.staircase.samples.reedsolomon.ReedSolomon</demo.class>
  </properties>
</project>
