<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>eigentone</groupId>
    <artifactId>eigentone</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>eigentone-samples</artifactId>
  <description>Example models, validation tests and benchmarks.</description>

  <dependencies>
    <dependency>
      <groupId>eigentone</groupId>
      <artifactId>eigentone-fem</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
