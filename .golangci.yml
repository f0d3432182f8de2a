version: "2"
run:
  tests: true
linters:
  default: standard
  enable:
    - errorlint
    - gocritic
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    gocritic:
      enabled-checks: # beside the defaults
        - initClause
  exclusions:
    presets:
      - std-error-handling
    rules:
      # As in math/big, a receiver is z where it is written and x where it is read.
      - path: natural/(big/|residue\.go)
        text: "^receiver-naming"
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
formatters:
  enable:
    - gofmt
