repos:
  - repo: https://github.com/steplint/steplint
    rev: main # pin it with: pre-commit autoupdate --freeze
    hooks:
      - id: steplint
