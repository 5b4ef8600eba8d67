<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lpbasis</groupId>
    <artifactId>bas</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>bas-all</artifactId>
  <description>One dependency that brings every format, and the analysis.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <!-- The order is that of the formats' precedence. -->
  <dependencies>
    <dependency>
      <groupId>io.lpbasis</groupId>
      <artifactId>bas-mps</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lpbasis</groupId>
      <artifactId>bas-lp</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lpbasis</groupId>
      <artifactId>bas-json</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lpbasis</groupId>
      <artifactId>bas-solvers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lpbasis</groupId>
      <artifactId>bas-compress</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lpbasis</groupId>
      <artifactId>bas-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lpbasis</groupId>
      <artifactId>bas-testkit</artifactId>
    </dependency>
  </dependencies>
</project>
