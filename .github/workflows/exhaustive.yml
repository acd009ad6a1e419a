# What CI only samples: every run of every lab through a real process, the hostile class in every layout,
# every lab on Windows, the editor, and Slurm.
name: Exhaustive tests

on:
  schedule:
    - cron: "17 3 * * 0"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 300
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: |
            25
            17
          cache: maven
      - uses: mamba-org/setup-micromamba@v2
      - name: Allow user namespaces, for bubblewrap
        run: sudo sysctl -e kernel.apparmor_restrict_unprivileged_userns=0
      - run: .ci/run -Dexhaustive
