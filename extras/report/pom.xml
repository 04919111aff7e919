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

  <artifactId>gfrft-report</artifactId>
  <description>Results as tables, figures and HTML.</description>

  <dependencies>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-io-base</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <!-- Reports inline one file of this large jar, so only that goes into the image. -->
            <id>echarts</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <overWrite>true</overWrite>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
              <includes>**/dist/echarts.min.js</includes>
              <outputDirectory>${project.build.outputDirectory}/org/gfrft/report/page</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- No package is exported to all, so by default Javadoc would find nothing to describe. -->
          <additionalOptions>--show-packages all</additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
