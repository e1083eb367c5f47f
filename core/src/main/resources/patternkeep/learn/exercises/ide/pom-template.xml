<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>exercises</groupId>
  <artifactId>patternkeep-exercises</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <api.version>@API_VERSION@</api.version>
    <!-- Maven reads the jar directly from the folder lib. That also works offline, and with any mirror. -->
    <api.scope>system</api.scope>
    <api.path>${project.basedir}/lib/patternkeep/patternkeep-api/${api.version}/patternkeep-api-${api.version}.jar</api.path>
  </properties>

  <dependencies>
    <dependency>
      <groupId>patternkeep</groupId>
      <artifactId>patternkeep-api</artifactId>
      <version>${api.version}</version>
      <scope>${api.scope}</scope>
      <systemPath>${api.path}</systemPath>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <!-- An IDE finds a jar's sources and Javadoc only through a repository. So for an IDE, lib is a repository. -->
  <profiles>
    <profile>
      <id>intellij</id>
      <activation>
        <property>
          <name>idea.version</name>
        </property>
      </activation>
      <properties>
        <api.scope>compile</api.scope>
        <api.path/>
      </properties>
      <repositories>
        <repository>
          <id>patternkeep-lib</id>
          <url>file:///${project.basedir}/lib</url>
        </repository>
      </repositories>
    </profile>
    <profile>
      <id>vs-code-and-eclipse</id>
      <activation>
        <property>
          <name>m2e.version</name>
        </property>
      </activation>
      <properties>
        <api.scope>compile</api.scope>
        <api.path/>
      </properties>
      <repositories>
        <repository>
          <id>patternkeep-lib</id>
          <url>file:///${project.basedir}/lib</url>
        </repository>
      </repositories>
    </profile>
  </profiles>
</project>
