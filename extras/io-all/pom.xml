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

  <artifactId>gfrft-io</artifactId>
  <description>Graphs, tables and model files, read and written, in every format.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-io-base</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-io-excel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-io-hdf5</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-io-parquet</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>prior-stochastic</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>prior-subspace</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>../io/src/test/java</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>../io/src/test/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <workingDirectory>../io</workingDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>full</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <!-- Having no classes, it takes the Javadoc of those that it brings. -->
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>javadoc</id>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <classesDirectory>../io/target/reports/apidocs</classesDirectory>
                  <classifier>javadoc</classifier>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
