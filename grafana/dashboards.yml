apiVersion: 1
providers:
  - name: Broadsheet
    type: file
    options:
      path: /etc/grafana/dashboards
