name: STEP files
on: [push, pull_request]
permissions:
  actions: read
  contents: read
  security-events: write
jobs:
  steplint:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v6
        with:
          lfs: true
      - uses: steplint/steplint@main
        with:
          download-schemas: true
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
      - uses: github/codeql-action/upload-sarif@v4
        if: ${{ !cancelled() }}
        with:
          sarif_file: steplint.sarif
          category: steplint-${{ matrix.shard }}
