name: Test

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    name: Every test, on Linux
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: '17'
          cache: maven
      - run: releng/test
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-reports
          path: tests/*/target/surefire-reports

  installer:
    name: Installer, on ${{ matrix.system }}
    strategy:
      fail-fast: false
      matrix:
        # This image of Windows has the WiX Toolset, which jpackage needs.
        system: [windows-2022, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: '25'
          cache: maven
      - run: releng/package
      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ matrix.system }}
          path: |
            releng/target/*.msi
            releng/target/*.dmg
          if-no-files-found: error
      - run: tests/installed.sh
