name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # Lint and every test, with bubblewrap, BusyBox, Chromium and Wine, on JDK 17 and 25.
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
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
      - run: .ci/run

  # What a learner does, on the systems that have no sandbox.
  learner:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
        java: [17, 25]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: mvn -B -ntp test
      - if: runner.os != 'Windows'
        run: ./kata grade solutions --all --fail-under 100
      - if: runner.os == 'Windows'
        shell: cmd
        run: kata.cmd grade solutions --all --fail-under 100
