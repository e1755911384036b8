<?xml version="1.0" encoding="UTF-8"?>
<settings>
  <!-- The folder that .ci/release deploys to is the only source of Staircase. -->
  <profiles>
    <profile>
      <id>release-folder</id>
      <repositories>
        <repository>
          <id>release-folder</id>
          <url>${release.repository}</url>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>release-folder</id>
          <url>${release.repository}</url>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>release-folder</activeProfile>
    <activeProfile>user-repository</activeProfile>
  </activeProfiles>
</settings>
