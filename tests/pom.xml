<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.perron</groupId>
    <artifactId>perron</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <!-- releng/coverage sets it. -->
    <coverage.agent></coverage.agent>
  </properties>

  <modules>
    <module>org.perron.architecture</module>
    <module>org.perron.testing</module>
    <module>org.perron.core.tests</module>
    <module>org.perron.analysis.tests</module>
    <module>org.perron.model.tests</module>
    <module>org.perron.model.edit.tests</module>
    <module>org.perron.validation.tests</module>
    <module>org.perron.diagram.tests</module>
    <module>org.perron.io.tests</module>
    <module>org.perron.io.script.tests</module>
    <module>org.perron.study.tests</module>
    <module>org.perron.report.tests</module>
    <module>org.perron.estimation.tests</module>
    <module>org.perron.study.builtin.tests</module>
    <module>org.perron.cli.tests</module>
    <module>org.perron.workbench.tests</module>
    <module>org.perron.sirius.tests</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>target-platform-configuration</artifactId>
          <configuration>
            <dependency-resolution>
              <!-- Tests run on what the product ships, including the bundles that nothing requires. -->
              <extraRequirements>
                <requirement>
                  <type>eclipse-feature</type>
                  <id>org.perron.feature</id>
                  <versionRange>0.0.0</versionRange>
                </requirement>
                <requirement>
                  <type>eclipse-feature</type>
                  <id>org.perron.runtime.feature</id>
                  <versionRange>0.0.0</versionRange>
                </requirement>
              </extraRequirements>
            </dependency-resolution>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <configuration>
            <compilerArgs combine.children="append">
              <!-- Tests are meant to reach internal packages. -->
              <arg>-warn:-discouraged</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <product>org.perron.workbench.product</product>
            <!-- A locale with decimal commas and a dotless i catches text that depends on the locale. -->
            <argLine>${coverage.agent} -Djava.awt.headless=true -Duser.language=tr -Duser.country=TR</argLine>
            <forkedProcessTimeoutInSeconds>2700</forkedProcessTimeoutInSeconds>
            <systemProperties>
              <perron.root>${perron.root}</perron.root>
              <perron.home>${project.build.directory}/home</perron.home>
            </systemProperties>
            <bundleStartLevel>
              <bundle>
                <id>org.apache.felix.scr</id>
                <level>2</level>
                <autoStart>true</autoStart>
              </bundle>
            </bundleStartLevel>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
