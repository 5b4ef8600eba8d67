<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that it fixes the versions of no other library in a user's build. -->
  <groupId>io.lpbasis</groupId>
  <artifactId>bas-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>The versions of the modules of bas.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.lpbasis</groupId>
        <artifactId>bas-all</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.lpbasis</groupId>
        <artifactId>bas-core</artifactId>
        <version>${project.version}</version>
      </dependency>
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
        <artifactId>bas-jackson2</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.lpbasis</groupId>
        <artifactId>bas-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <!-- So that `mvn spotless:apply` can pass over this module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
