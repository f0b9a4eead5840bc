name: STEP files
on: [push, pull_request]
permissions:
  contents: read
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
