<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.broadsheet</groupId>
    <artifactId>broadsheet</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>load-tests</artifactId>
  <description>Gatling simulations, which know the server only by HTTP</description>

  <properties>
    <!-- Gatling's version check has no switch. These preferences say that it was done already. -->
    <no.version.check>-Djava.util.prefs.userRoot=${project.build.testOutputDirectory}/preferences</no.version.check>
    <simulation>Readers</simulation>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.gatling.highcharts</groupId>
      <artifactId>gatling-charts-highcharts</artifactId>
      <version>3.15.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <groupId>io.gatling</groupId>
        <artifactId>gatling-maven-plugin</artifactId>
        <version>4.21.12</version>
        <configuration>
          <simulationClass>dev.broadsheet.load.${simulation}Simulation</simulationClass>
          <jvmArgs>
            <jvmArg>${no.version.check}</jvmArg>
          </jvmArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- The module has no jar of its own. -->
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <systemPropertyVariables>
            <broadsheet.jar>${project.basedir}/../launcher/target/broadsheet.jar</broadsheet.jar>
            <no.version.check>${no.version.check}</no.version.check>
            <reports>${project.build.directory}/gatling</reports>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
