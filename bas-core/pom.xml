<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lpbasis</groupId>
    <artifactId>bas</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bas-core</artifactId>
  <description>The basis, the model, diagnostics and the codec SPI.</description>

  <dependencies>
    <!-- Only to compile: Basis tells a mapper that lacks its module to fail. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
