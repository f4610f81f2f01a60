name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    # At the addresses that .ci/run uses by default.
    services:
      postgres:
        image: postgres:15
        env: { POSTGRES_USER: root, POSTGRES_DB: test, POSTGRES_HOST_AUTH_METHOD: trust }
        ports: ["127.0.0.1:5432:5432"]
        options: --health-cmd "pg_isready -h 127.0.0.1 -U root -d test" --health-interval 2s --health-retries 30
      mariadb:
        image: mariadb:10.11
        env: { MARIADB_DATABASE: test, MARIADB_ALLOW_EMPTY_ROOT_PASSWORD: "1" }
        ports: ["127.0.0.1:3306:3306"]
        options: --health-cmd "healthcheck.sh --connect --innodb_initialized" --health-interval 2s --health-retries 30
      redis:
        image: redis:7.0
        ports: ["127.0.0.1:6379:6379"]
        options: --health-cmd "redis-cli ping" --health-interval 2s --health-retries 30
    steps:
      - uses: actions/checkout@v4
        with: { persist-credentials: false }
      # The oldest Node that we support. The install brings the Node 24 that runs the sources.
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: .ci/run
        env:
          # Telegram serves only its latest pages. bot-api.yml compares with those.
          BOT_API_PAGES: none
          CHROMIUM: /usr/bin/google-chrome
