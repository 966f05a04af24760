<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.loom</groupId>
    <artifactId>loom</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.loom.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <loom.compilerSettings>tests.prefs</loom.compilerSettings>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type><id>org.loom.workbench.feature</id><versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-plugin</type><id>org.eclipse.equinox.event</id><versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-plugin</type><id>org.eclipse.swt.svg</id><versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-plugin</type><id>org.eclipse.swt.gtk.linux.x86_64</id><versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <skip>${loom.skipUiTests}</skip>
          <useUIHarness>true</useUIHarness>
          <product>org.loom.ui.app.product</product>
          <application>org.loom.ui.app.application</application>
          <!-- The tests must not touch the keys of whoever runs them. -->
          <appArgLine>-eclipse.keyring "${project.build.directory}/work/data/keyring"</appArgLine>
          <environmentVariables><NO_AT_BRIDGE>1</NO_AT_BRIDGE></environmentVariables>
          <bundleStartLevel combine.children="append">
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
