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

  <artifactId>bas-solvers</artifactId>
  <description>The files of HiGHS, GLPK and CPLEX that are not BAS, solution files, and tables in CSV and JSON.</description>

  <dependencies>
    <dependency>
      <groupId>io.lpbasis</groupId>
      <artifactId>bas-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.lpbasis</groupId>
      <artifactId>bas-testkit</artifactId>
    </dependency>
  </dependencies>
</project>
