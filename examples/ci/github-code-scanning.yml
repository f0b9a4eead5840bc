name: STEP files
on: [push, pull_request]
permissions:
  actions: read
  contents: read
  security-events: write
jobs:
  steplint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          lfs: true
      - uses: steplint/steplint@main
        with:
          download-schemas: true
      - uses: github/codeql-action/upload-sarif@v4
        if: ${{ !cancelled() }}
        with:
          sarif_file: steplint.sarif
          category: steplint
