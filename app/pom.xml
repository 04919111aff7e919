<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gfrft</groupId>
    <artifactId>gfrft-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>app</artifactId>
  <description>The command line and the runtime image.</description>

  <properties>
    <!-- What goes into the image, and where it is written: see docs/shipping.md. -->
    <image.plugins>org.gfrft.prior.subspace,org.gfrft.prior.smoothness,org.gfrft.prior.stochastic,org.gfrft.baselines,org.gfrft.fillers</image.plugins>
    <image.formats>org.gfrft.io.excel,org.gfrft.io.hdf5,org.gfrft.io.parquet</image.formats>
    <image.openblas>${native.available}</image.openblas>
    <image.path/>
    <image.archive/>
    <image.folder>${project.build.directory}/gfrft</image.folder>
    <maven.build.timestamp.format>yyyy-MM-dd'T'HH:mm:ss.SSSXXX</maven.build.timestamp.format>
    <build.start>${maven.build.timestamp}</build.start>
    <!-- The app ships as its image, not as a library. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>prior-subspace</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>prior-smoothness</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>prior-stochastic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>baselines</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>openblas</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>fillers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <!-- Only for its licence, which goes into the image. -->
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>oracle</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- This module is built last and alone, so its tests may take both cores. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- jlink resolves the graph of a module with a main class ahead of time. -->
            <manifest>
              <mainClass>org.gfrft.app.Main</mainClass>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>licences</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>compile</includeScope>
              <excludeGroupIds>org.gfrft</excludeGroupIds>
              <includes>**/*LICENSE*,**/NOTICE*</includes>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <markersDirectory>${project.build.directory}/licence-markers</markersDirectory>
              <outputDirectory>${project.build.directory}/licences</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- jlink refuses automatic modules, so these jars get a descriptor. -->
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
        <version>1.3.0.Final</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>add-module-info</goal>
            </goals>
            <configuration>
              <overwriteExistingFiles>true</overwriteExistingFiles>
              <modules>
                <module>
                  <artifact>
                    <groupId>com.google.inject</groupId>
                    <artifactId>guice</artifactId>
                  </artifact>
                  <moduleInfoSource>
                    open module com.google.guice {
                      requires transitive jakarta.inject;
                      requires aopalliance;
                      requires com.google.common;
                      requires java.logging;
                      requires jdk.unsupported;
                      exports com.google.inject;
                      exports com.google.inject.binder;
                      exports com.google.inject.multibindings;
                      exports com.google.inject.name;
                      exports com.google.inject.spi;
                    }
                  </moduleInfoSource>
                </module>
                <module>
                  <artifact>
                    <groupId>aopalliance</groupId>
                    <artifactId>aopalliance</artifactId>
                  </artifact>
                  <moduleInfoSource>
                    module aopalliance {
                      exports org.aopalliance.intercept;
                    }
                  </moduleInfoSource>
                </module>
                <module>
                  <artifact>
                    <groupId>io.jhdf</groupId>
                    <artifactId>jhdf</artifactId>
                  </artifact>
                  <moduleInfoSource>
                    module io.jhdf {
                      requires com.ning.compress.lzf;
                      requires org.apache.commons.lang3;
                      requires org.lz4.java;
                      requires org.slf4j;
                      exports io.jhdf;
                      exports io.jhdf.api;
                      exports io.jhdf.api.dataset;
                      exports io.jhdf.btree;
                      exports io.jhdf.checksum;
                      exports io.jhdf.dataset;
                      exports io.jhdf.dataset.chunked;
                      exports io.jhdf.dataset.chunked.indexing;
                      exports io.jhdf.exceptions;
                      exports io.jhdf.filter;
                      exports io.jhdf.object.datatype;
                      exports io.jhdf.object.message;
                      exports io.jhdf.storage;
                      uses io.jhdf.filter.Filter;
                    }
                  </moduleInfoSource>
                </module>
                <module>
                  <artifact>
                    <groupId>at.yawk.lz4</groupId>
                    <artifactId>lz4-java</artifactId>
                  </artifact>
                  <moduleInfoSource>
                    module org.lz4.java {
                      requires jdk.unsupported;
                      exports net.jpountz.lz4;
                    }
                  </moduleInfoSource>
                </module>
                <module>
                  <artifact>
                    <groupId>net.razorvine</groupId>
                    <artifactId>pickle</artifactId>
                  </artifact>
                  <moduleInfoSource>
                    module pickle {
                      requires java.sql;
                      exports net.razorvine.pickle;
                      exports net.razorvine.pickle.objects;
                    }
                  </moduleInfoSource>
                </module>
                <module>
                  <file>${project.build.directory}/parquet-hadoop-bundle.jar</file>
                  <moduleInfoSource>
                    module parquet.hadoop.bundle {
                      requires org.locationtech.jts;
                      requires org.slf4j;
                      exports org.apache.parquet;
                      exports org.apache.parquet.bytes;
                      exports org.apache.parquet.column;
                      exports org.apache.parquet.column.impl;
                      exports org.apache.parquet.column.page;
                      exports org.apache.parquet.column.statistics;
                      exports org.apache.parquet.column.values;
                      exports org.apache.parquet.format;
                      exports org.apache.parquet.format.converter;
                      exports org.apache.parquet.hadoop.metadata;
                      exports org.apache.parquet.io.api;
                      exports org.apache.parquet.schema;
                    }
                  </moduleInfoSource>
                </module>
                <module>
                  <artifact>
                    <groupId>io.airlift</groupId>
                    <artifactId>aircompressor</artifactId>
                  </artifact>
                  <moduleInfoSource>
                    module aircompressor {
                      requires jdk.unsupported;
                      exports io.airlift.compress;
                      exports io.airlift.compress.lz4;
                      exports io.airlift.compress.snappy;
                      exports io.airlift.compress.zstd;
                    }
                  </moduleInfoSource>
                </module>
                <module>
                  <artifact>
                    <groupId>org.locationtech.jts</groupId>
                    <artifactId>jts-core</artifactId>
                  </artifact>
                  <moduleInfoSource>
                    module org.locationtech.jts {
                      exports org.locationtech.jts.geom;
                      exports org.locationtech.jts.io;
                    }
                  </moduleInfoSource>
                </module>
              </modules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <!-- Parquet's jar carries a stray descriptor of Jackson's, which must make way. -->
            <id>parquet</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <zip destfile="${project.build.directory}/parquet-hadoop-bundle.jar" compress="false">
                  <zipfileset src="${org.apache.parquet:parquet-hadoop-bundle:jar}" excludes="META-INF/versions/**"/>
                </zip>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>image</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="src/image/build.xml" inheritRefs="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Classes named *IT test the linked image from outside. -->
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <useModulePath>false</useModulePath>
          <includeJUnit5Engines>junit-jupiter</includeJUnit5Engines>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
          <forkCount>2</forkCount>
          <systemPropertyVariables>
            <image.folder>${image.folder}</image.folder>
            <image.openblas>${image.openblas}</image.openblas>
            <image.archive>${image.archive}</image.archive>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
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
      <properties>
        <image.archive>${image.folder}-${project.version}.tar.gz</image.archive>
      </properties>
    </profile>
  </profiles>
</project>
