<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.perron</groupId>
    <artifactId>tests</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../tests</relativePath>
  </parent>
  <artifactId>org.perron.workbench.scripts</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <!-- No class here is named as a test, so none runs unless releng/benchmark or releng/screenshots asks for it. -->
  <properties>
    <failIfNoTests>false</failIfNoTests>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- It has the helpers that start and operate the workbench. -->
            <extraRequirements combine.children="append">
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.perron.workbench.tests</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
