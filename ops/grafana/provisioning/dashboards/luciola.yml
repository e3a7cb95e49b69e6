apiVersion: 1
providers:
  - name: Luciola
    type: file
    options:
      path: /etc/grafana/dashboards
