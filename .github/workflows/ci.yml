name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian has Chromium as an ordinary package, and Python 3.11. On Ubuntu, Chromium is a snap.
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      # The tests clone this folder, which belongs to another user than the container's.
      - run: git config --global --add safe.directory "*"
      - run: .ci/run
