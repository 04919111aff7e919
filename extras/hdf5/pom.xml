<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gfrft</groupId>
    <artifactId>gfrft-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>gfrft-io-hdf5</artifactId>
  <description>HDF5 and NetCDF, with pandas stores and MAT-files of version 7.3.</description>

  <dependencies>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-io-base</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- No package is exported, so by default Javadoc would find nothing to describe. -->
          <additionalOptions>--show-packages all</additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
