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

  <artifactId>gfrft-io-parquet</artifactId>
  <description>Parquet, read and written.</description>

  <dependencies>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-io-base</artifactId>
    </dependency>
    <dependency>
      <!-- Apache Parquet in one jar. Its separate jars share packages, and so cannot be modules.
           Despite the name, it brings no Hadoop, and the parts used here need none. -->
      <groupId>org.apache.parquet</groupId>
      <artifactId>parquet-hadoop-bundle</artifactId>
      <version>1.16.0</version>
    </dependency>
    <dependency>
      <!-- Parquet loads it for every file, but its one jar does not declare it. -->
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.airlift</groupId>
      <artifactId>aircompressor</artifactId>
      <version>2.0.3</version>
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
