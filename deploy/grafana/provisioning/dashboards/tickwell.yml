apiVersion: 1
providers:
  - name: Tickwell
    folder: Tickwell
    type: file
    options:
      path: /etc/grafana/dashboards
