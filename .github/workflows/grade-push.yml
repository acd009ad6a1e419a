# Grades the code in this repository on each push. The score is a guide: whoever can push can also edit the tests.
name: Grade my work

on:
  push:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: grade-${{ github.ref }}
  cancel-in-progress: true

jobs:
  grade:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          # No token stays on the disk while the graded code runs.
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Install the sandbox
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq bubblewrap
          sudo sysctl -e kernel.apparmor_restrict_unprivileged_userns=0
      - name: Grade
        run: sh ./kata grade --out out
      - uses: actions/upload-artifact@v7
        with:
          name: report
          path: out
