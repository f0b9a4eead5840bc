steplint:
  image: golang:1.26
  variables:
    STEPLINT_REPOSITORY: https://github.com/steplint/steplint
    STEPLINT_REF: main
    STEPLINT_CACHE_DIR: $CI_PROJECT_DIR/.steplint-cache
  cache:
    key: steplint-schemas
    paths: [.steplint-cache]
    when: always
  before_script:
    - source=$(mktemp -d)
    - git -C "$source" init --quiet
    - git -C "$source" fetch --quiet --depth 1 "$STEPLINT_REPOSITORY" "$STEPLINT_REF"
    - git -C "$source" checkout --quiet FETCH_HEAD
    - go install -C "$source" ./cmd/steplint
  script:
    - steplint check . --download-schemas --format gitlab=steplint.json --format junit=steplint.xml
  artifacts:
    when: always
    reports:
      codequality: steplint.json
      junit: steplint.xml
