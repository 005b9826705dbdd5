name: Test and package

on:
  push:
    branches: [main]
    tags: ["*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 120
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - name: Install the oldest Rust that is supported
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
          rustup toolchain install "$version" --profile minimal --no-self-update
          rustup default "$version"
      - name: Test
        run: cargo test --workspace --locked --no-fail-fast
      - name: Package
        run: cargo xtask dist
      - name: Try the archive
        run: |
          mkdir target/unpacked
          if [[ $RUNNER_OS == Windows ]]; then
            unzip -q target/dist/*.zip -d target/unpacked
          else
            tar -xf target/dist/*.tar.gz -C target/unpacked
          fi
          folders=("$PWD"/target/unpacked/*)
          "${folders[0]}/luau-check" examples/coins
          "${folders[0]}/luau-check" run examples/dungeon/main.luau
      - uses: actions/upload-artifact@v6
        with:
          name: luau-check-${{ runner.os }}-${{ runner.arch }}
          path: target/dist
          if-no-files-found: error
