# Fails when Telegram's live pages no longer give the committed code. docs/contributing.md says how to update.
name: Bot API

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  compare:
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
        with: { persist-credentials: false }
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - run: npm run setup
      - run: npm run codegen -- --check
      - run: node packages/codegen/src/generate-mini-apps.ts --check
