version: "2"
linters:
  default: standard
  disable:
    - govet # .ci/run runs go vet itself
  enable:
    - errorlint
    - misspell
    - revive
    - unconvert
  settings:
    misspell:
      ignore-rules:
        - terminales # Spanish
    errcheck:
      exclude-functions:
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
