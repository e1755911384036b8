<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.acme</groupId>
  <artifactId>annotated</artifactId>
  <version>1</version>
</project>
