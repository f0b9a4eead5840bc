# To build the archives into dist/ without publishing: goreleaser release --snapshot --clean
version: 2
project_name: steplint

before:
  hooks:
    - go build -o build/ ./cmd/steplint
    - sh -c 'sh tools/notices.sh >build/THIRD-PARTY-NOTICES.txt'
    - mkdir -p build/completions build/man
    - sh -c 'build/steplint man >build/man/steplint.1'
    - sh -c 'build/steplint completion bash >build/completions/steplint.bash'
    - sh -c 'build/steplint completion zsh >build/completions/_steplint'
    - sh -c 'build/steplint completion fish >build/completions/steplint.fish'
    - sh -c 'build/steplint completion powershell >build/completions/steplint.ps1'

builds:
  - main: ./cmd/steplint
    env: [CGO_ENABLED=0]
    goos: [linux, darwin, windows]
    goarch: [amd64, arm64]
    # The version comes from the tag, through the build info.
    flags: [-trimpath, -buildvcs=true]
    ldflags: [-s -w]
    mod_timestamp: "{{ .CommitTimestamp }}"

archives:
  - wrap_in_directory: true
    formats: [tar.gz]
    format_overrides:
      - goos: windows
        formats: [zip]
    files:
      - LICENSE
      - { src: build/THIRD-PARTY-NOTICES.txt, strip_parent: true }
      - README.md
      - docs/*.md
      - docs/guide/*.md
      - docs/reference/*.md
      - examples/*/*
      - testdata/examples/*
      - { src: build/completions/*, dst: completions }
      - { src: build/man/*, dst: man }

checksum:
  name_template: checksums.txt
  algorithm: sha256

release:
  draft: true
