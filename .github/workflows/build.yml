# The tests on the official Electron, and the installers of each system.
name: Test and build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    env:
      # Never fall back to the test runtime here.
      JU_PASSWORD_RUNTIME: official
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci

      - name: Prepare the test desktop
        if: runner.os == 'Linux'
        run: |
          sudo env "PATH=$PATH" npm run test:setup
          # Ubuntu denies Chromium's sandbox to programs that have no AppArmor profile.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0

      - run: npm run lint && npm run typecheck
        if: runner.os == 'Linux'
      - run: npm test

      - name: Build the installers, signed if the secrets are set
        env:
          WIN_CSC_LINK: ${{ secrets.WIN_CSC_LINK }}
          WIN_CSC_KEY_PASSWORD: ${{ secrets.WIN_CSC_KEY_PASSWORD }}
          # For `azureSignOptions` in electron-builder.yml.
          AZURE_TENANT_ID: ${{ secrets.AZURE_TENANT_ID }}
          AZURE_CLIENT_ID: ${{ secrets.AZURE_CLIENT_ID }}
          AZURE_CLIENT_SECRET: ${{ secrets.AZURE_CLIENT_SECRET }}
          CSC_LINK: ${{ runner.os == 'macOS' && secrets.MAC_CSC_LINK || '' }}
          CSC_KEY_PASSWORD: ${{ runner.os == 'macOS' && secrets.MAC_CSC_KEY_PASSWORD || '' }}
          CSC_INSTALLER_LINK: ${{ secrets.MAC_CSC_INSTALLER_LINK }}
          CSC_INSTALLER_KEY_PASSWORD: ${{ secrets.MAC_CSC_INSTALLER_KEY_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
        run: |
          # A missing secret arrives as an empty variable, which would be taken for a file name.
          for name in {WIN_CSC,CSC,CSC_INSTALLER}_{LINK,KEY_PASSWORD}; do
            [ -n "${!name}" ] || unset "$name"
          done
          npm run dist

      - name: Install the .deb and drive it
        if: runner.os == 'Linux'
        run: |
          sudo apt-get install -y ./dist/*.deb
          JU_PASSWORD_INSTALLED=/usr/bin/ju-password-helper npx tsx scripts/test.ts packaged

      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.exe
            dist/*.msi
            dist/*.dmg
            dist/*.pkg
            dist/*.deb
            dist/*.AppImage
            dist/*.cdx.json
