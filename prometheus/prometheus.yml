global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: broadsheet
    static_configs:
      # Each node's management port.
      - targets: ["127.0.0.1:9464"]
