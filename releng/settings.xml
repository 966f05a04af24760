<?xml version="1.0" encoding="UTF-8"?>
<!-- Global settings for ./build. A user's own settings.xml still applies on top of these. -->
<settings>
  <mirrors>
    <!-- Version ranges in some libraries' POMs send Maven to snapshot servers. Only releases are wanted. -->
    <mirror>
      <id>no-snapshots</id>
      <mirrorOf>sonatype-snapshots,central-portal-snapshots</mirrorOf>
      <url>file:///no-snapshots</url>
    </mirror>
  </mirrors>
</settings>
