<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>patternkeep</groupId>
    <artifactId>patternkeep</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>patternkeep-asset-pipeline</artifactId>
  <description>Builds the art and the sounds from assets/source. The game does not depend on it.</description>

  <profiles>
    <profile>
      <id>assets</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>patternkeep.assets.AssetPipeline</mainClass>
                  <arguments>
                    <argument>${assets.dir}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
