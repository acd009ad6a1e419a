# Attaches kata.jar to the release of a tag such as v1.1.0. With that jar, a JDK is all that a learner needs.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  jar:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
      - name: Build the jar, and grade the references with it
        run: ./kata grade solutions --all --sandbox off --fail-under 100
      - name: Attach it
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          TAG: ${{ github.ref_name }}
        run: |
          gh release view "$TAG" >/dev/null 2>&1 || gh release create "$TAG" --verify-tag --generate-notes
          gh release upload "$TAG" grader/app/target/kata.jar --clobber
