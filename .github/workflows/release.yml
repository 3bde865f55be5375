# Untested: this workflow has not run yet, and no AppImage, Windows or macOS build has been made.
# It leaves a draft, so that someone tries each installer before it is published.
name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-22.04, targets: deb rpm tar.gz AppImage }
          - { os: windows-latest, targets: nsis }
          - { os: macos-latest, targets: dmg }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Check that the tag names this version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes rpm libgtk-3-0 libasound2 libnss3 libgbm1 libnotify4 dbus-x11
      # --release refuses the fallback runtime.
      - run: npm run dist -- --release ${{ matrix.targets }}
        env:
          WINNOW_MAINTAINER: ${{ vars.WINNOW_MAINTAINER }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: dist/winnow*
          if-no-files-found: error

  draft:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum winnow* > SHA256SUMS
      - run: >
          gh release create "$GITHUB_REF_NAME" --draft --title "Winnow $GITHUB_REF_NAME"
          --notes 'The AppImage, Windows and macOS builds are untested and unsigned.'
          winnow* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
