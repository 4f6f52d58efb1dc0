<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <filter class="ch.qos.logback.classic.filter.ThresholdFilter">
      <level>ERROR</level>
    </filter>
    <encoder>
      <pattern>%level %logger %msg %kvp%n</pattern>
    </encoder>
  </appender>
  <logger name="broadsheet" level="DEBUG"/>
  <root level="WARN">
    <appender-ref ref="console"/>
  </root>
</configuration>
