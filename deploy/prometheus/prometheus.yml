global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: tickwell
    static_configs:
      - { targets: ["lpo:8081"], labels: { service: lpo } }
      - { targets: ["lrs:9091"], labels: { service: lrs } }
      - { targets: ["webhook:8081"], labels: { service: webhook } }
      - { targets: ["market:8081"], labels: { service: market } }
      - { targets: ["console:8081"], labels: { service: console } }
      - { targets: ["writer:8081"], labels: { service: writer } }
