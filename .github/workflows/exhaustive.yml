# What CI only samples: every run of every lab through a real process, and the hostile class in every layout.
name: Exhaustive tests

on:
  schedule:
    - cron: "17 3 * * 0"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: |
            25
            17
          cache: maven
      - name: Allow user namespaces, for bubblewrap
        run: sudo sysctl -e kernel.apparmor_restrict_unprivileged_userns=0
      - run: .ci/run -Dexhaustive
