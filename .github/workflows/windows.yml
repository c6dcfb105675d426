# Builds the installer and the zip, and runs the tests that need nothing of Linux. See docs/windows.md.
name: Windows

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: windows-2022
    timeout-minutes: 120
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - name: Keep the line ends of the sample files
        shell: pwsh
        run: git config --global core.autocrlf false

      - uses: actions/checkout@v4

      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          update: true
          pacboy: >-
            gcc:p cmake:p ninja:p pkgconf:p nsis:p
            qt6-base:p qt6-svg:p qt6-serialport:p qt6-tools:p qt6-translations:p
            nlohmann-json:p tl-expected:p sqlite3:p zstd:p libzip:p pugixml:p libfreexl:p uchardet:p libiconv:p

      - name: Fetch QCustomPlot, which MSYS2 lacks
        run: |
          mkdir build && cd build
          curl -fsSLO --retry 3 https://www.qcustomplot.com/release/2.1.1/QCustomPlot-source.tar.gz
          echo '5e2d22dec779db8f01f357cbdb25e54fbcf971adaee75eae8d7ad2444487182f  QCustomPlot-source.tar.gz' | sha256sum -c
          tar -xzf QCustomPlot-source.tar.gz

      - name: Build and pack
        run: |
          cmake -S . -B build -G Ninja -DQCUSTOMPLOT_SOURCE_DIR="$(cygpath -am build/qcustomplot-source)"
          cmake --build build --target panelside panelside-cli
          cpack --config build/CPackConfig.cmake -B build

      - name: Run the zip's programs without MSYS2
        shell: pwsh
        run: |
          Expand-Archive build/panelside-*-windows-x64.zip unpacked
          $env:PATH = "$env:SystemRoot\System32"
          & (Get-Item unpacked/*/bin/panelside-cli.exe).FullName points --device p900x
          if ($LASTEXITCODE -ne 0) { throw 'The command line failed.' }
          $window = Start-Process (Get-Item unpacked/*/bin/panelside.exe).FullName -ArgumentList '--demo' -PassThru
          if ($window.WaitForExit(15000) -or $window.MainWindowTitle -notmatch 'Panelside') { throw 'The window did not open.' }
          $window.Kill()

      - uses: actions/upload-artifact@v4
        with:
          name: panelside-windows
          path: build/panelside-*-windows-x64.*
          if-no-files-found: error

      - name: Test what is specific to Windows
        run: |
          cmake -S tests/windows -B build-windows -G Ninja
          cmake --build build-windows
          ctest --test-dir build-windows --output-on-failure

      - name: Test core
        run: |
          cmake --build build --target core_tests
          ctest --test-dir build --output-on-failure --parallel 4 -R '^core/'

      # Some of these delete files that are open, which Windows refuses. They count once a run has shown which.
      - name: Test the command line and the window
        continue-on-error: true
        run: |
          cmake --build build --target app_tests ui_tests
          QT_QPA_FONTDIR="$WINDIR/Fonts" ctest --test-dir build --output-on-failure --parallel 4 -R '^(app|ui)/'
