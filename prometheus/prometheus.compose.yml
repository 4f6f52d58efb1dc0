global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: broadsheet
    # Compose's name server gives every replica.
    dns_sd_configs:
      - names: [app]
        type: A
        port: 9464
        refresh_interval: 10s
