<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.loom</groupId>
    <artifactId>loom</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>sirius</artifactId>
  <packaging>pom</packaging>
  <name>What needs Sirius</name>

  <!-- Only these modules see the sites, so the rest of the build is the same with and without the profile. -->
  <properties>
    <site.sirius>https://download.eclipse.org/sirius/updates/releases/7.5.0/2025-09</site.sirius>
    <site.aql>https://download.eclipse.org/acceleo/updates/releases/4.2/R202510230846</site.aql>
    <site.gmf>https://download.eclipse.org/modeling/gmp/gmf-runtime/updates/releases/R202508120942</site.gmf>
    <site.notation>https://download.eclipse.org/modeling/gmp/gmf-notation/updates/releases/R202211151334</site.notation>
    <site.gef>https://download.eclipse.org/tools/gef/classic/release/3.24.0</site.gef>
    <site.orbit>https://download.eclipse.org/tools/orbit/simrel/orbit-aggregation/2025-09</site.orbit>
    <site.eclipse>https://download.eclipse.org/releases/2025-12</site.eclipse>
  </properties>

  <modules>
    <module>org.loom.sirius.tests</module>
    <module>product</module>
  </modules>

  <repositories>
    <repository><id>site-sirius</id><layout>p2</layout><url>${site.sirius}</url></repository>
    <repository><id>site-aql</id><layout>p2</layout><url>${site.aql}</url></repository>
    <repository><id>site-gmf</id><layout>p2</layout><url>${site.gmf}</url></repository>
    <repository><id>site-notation</id><layout>p2</layout><url>${site.notation}</url></repository>
    <repository><id>site-gef</id><layout>p2</layout><url>${site.gef}</url></repository>
    <repository><id>site-orbit</id><layout>p2</layout><url>${site.orbit}</url></repository>
    <repository><id>site-eclipse</id><layout>p2</layout><url>${site.eclipse}</url></repository>
  </repositories>

  <profiles>
    <profile>
      <id>one-site</id>
      <activation><property><name>sirius.sites</name></property></activation>
      <properties>
        <site.sirius>${sirius.sites}</site.sirius>
        <site.aql>${sirius.sites}</site.aql>
        <site.gmf>${sirius.sites}</site.gmf>
        <site.notation>${sirius.sites}</site.notation>
        <site.gef>${sirius.sites}</site.gef>
        <site.orbit>${sirius.sites}</site.orbit>
        <site.eclipse>${sirius.sites}</site.eclipse>
      </properties>
    </profile>
  </profiles>
</project>
