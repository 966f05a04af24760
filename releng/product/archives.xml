<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs, for each platform, the launcher, the command line's jars, the workbench, the examples and the manual. -->
<project default="all">
  <property name="out" location="${root}/target/archives"/>
  <property name="name" value="loom-workbench-${version}"/>
  <property name="products" location="target/products/org.loom.workbench"/>
  <property name="reading" value="LICENSE,README.md,docs/**,example-worlds/**/*.loom"/>

  <macrodef name="unix">
    <attribute name="platform"/>
    <attribute name="product"/>
    <sequential>
      <tar destfile="${out}/${name}-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${root}" prefix="${name}" includes="${reading}"/>
        <tarfileset dir="${root}/releng/command-line/target/lib" prefix="${name}/lib"/>
        <tarfileset file="launchers/loom" prefix="${name}" filemode="755"/>
        <tarfileset dir="${products}/@{product}" prefix="${name}/workbench" excludes="p2/**,artifacts.xml"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="all">
    <delete dir="${out}"/>
    <mkdir dir="${out}"/>
    <parallel threadsPerProcessor="1">
      <unix platform="linux-x86_64" product="linux/gtk/x86_64"/>
      <unix platform="macos-aarch64" product="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
      <unix platform="macos-x86_64" product="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
      <zip destfile="${out}/${name}-windows-x86_64.zip">
        <zipfileset dir="${root}" prefix="${name}" includes="${reading}"/>
        <zipfileset dir="${root}/releng/command-line/target/lib" prefix="${name}/lib"/>
        <zipfileset file="launchers/loom.cmd" prefix="${name}"/>
        <zipfileset dir="${products}/win32/win32/x86_64" prefix="${name}/workbench" excludes="p2/**,artifacts.xml"/>
      </zip>
      <zip destfile="${out}/${name}-p2.zip" basedir="target/repository" compress="false"/>
    </parallel>
  </target>
</project>
