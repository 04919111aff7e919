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

  <artifactId>fuzz</artifactId>
  <description>Jazzer targets for the readers of files.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>gfrft-io</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>fillers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gfrft</groupId>
      <artifactId>prior-subspace</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- -Dfuzz=TARGET fuzzes that target in the phase "test". -->
    <profile>
      <id>fuzz</id>
      <activation>
        <property>
          <name>fuzz</name>
        </property>
      </activation>
      <properties>
        <fuzz.seconds>120</fuzz.seconds>
        <fuzz.input>target/fuzz/${fuzz}/corpus</fuzz.input>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.24.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <!-- A small heap makes a file that declares a large size fail quickly. -->
                  <commandlineArgs>
                    -Xmx256m -XX:+UseSerialGC -XX:-OmitStackTraceInFastThrow
                    -cp %classpath com.code_intelligence.jazzer.Jazzer
                    --target_class=org.gfrft.fuzz.Fuzzer --target_args=${fuzz}
                    --instrumentation_includes=org.gfrft.**
                    --reproducer_path=target -artifact_prefix=target/fuzz/${fuzz}/
                    -max_len=65536 -timeout=25 -max_total_time=${fuzz.seconds} ${fuzz.input}
                  </commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
