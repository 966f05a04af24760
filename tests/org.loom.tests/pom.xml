<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.loom</groupId>
    <artifactId>loom</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.loom.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <loom.compilerSettings>tests.prefs</loom.compilerSettings>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <systemProperties><java.awt.headless>true</java.awt.headless></systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
