<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>eigentone</groupId>
    <artifactId>eigentone</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>eigentone-fem</artifactId>
  <description>The model, its analyses, reports, the Java API and the command line.</description>

  <dependencies>
    <dependency>
      <groupId>eigentone</groupId>
      <artifactId>eigentone-mesh</artifactId>
    </dependency>
    <dependency>
      <groupId>eigentone</groupId>
      <artifactId>eigentone-assembly</artifactId>
    </dependency>
    <dependency>
      <groupId>eigentone</groupId>
      <artifactId>eigentone-eigensolvers</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
