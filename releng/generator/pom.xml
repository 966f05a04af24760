<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.loom</groupId>
    <artifactId>loom</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>generator</artifactId>
  <packaging>pom</packaging>
  <name>Generate the metamodel's classes and the language's parser</name>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.eclipse.xtext</groupId>
        <artifactId>xtext-dev-bom</artifactId>
        <version>2.42.0</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.mwe2.launch</artifactId></dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xtext.generator</artifactId><version>2.42.0</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xbase</artifactId><version>2.42.0</version>
    </dependency>
    <!-- Without this the generator tries to download ANTLR by itself. -->
    <dependency>
      <groupId>org.eclipse.xtext</groupId><artifactId>xtext-antlr-generator</artifactId><version>2.1.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <property name="bundles" location="${loom.root}/bundles"/>
                <checksum totalproperty="inputs" todir="${project.build.directory}/checksums" forceoverwrite="true">
                  <fileset dir="${loom.root}" includes="bundles/*/model/*,bundles/*/src/**/*.xtext,releng/generator/*"/>
                </checksum>
                <condition property="current">
                  <and>
                    <available file="${project.build.directory}/${inputs}.generated"/>
                    <available file="${bundles}/org.loom.model/src-gen/org"/>
                    <available file="${bundles}/org.loom.dsl/src-gen/org"/>
                  </and>
                </condition>
                <sequential unless:set="current">
                  <delete><fileset dir="${project.build.directory}" includes="*.generated"/></delete>
                  <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" classpathref="maven.compile.classpath"
                      fork="true" failonerror="true">
                    <jvmarg line="-Dfile.encoding=UTF-8 -XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
                    <arg value="${project.baseUri}Generate.mwe2"/>
                    <arg value="--param"/>
                    <arg value="bundles=${bundles}"/>
                  </java>
                  <touch file="${project.build.directory}/${inputs}.generated"/>
                </sequential>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
