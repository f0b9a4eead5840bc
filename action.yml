name: steplint
description: Check STEP files (ISO 10303-21), annotate the findings, and leave SARIF for code scanning.
branding:
  icon: box
  color: blue

inputs:
  paths:
    description: Files and folders to check, one a line.
    default: .
  working-directory:
    description: The folder in which to run steplint, and from which paths are taken. Give it the "path" of actions/checkout.
    default: .
  download-schemas:
    description: Whether to download the published schemas that the files declare. They are cached between runs.
    default: "false"
  fail-on:
    description: The least level that fails the step (error, warning, note or never). Overrides the configuration.
    default: ""
  shard:
    description: Check only share i of n, as in 2/4.
    default: ""
  args:
    description: Further flags of "steplint check". Quotes work as in a shell, but nothing is expanded.
    default: ""
  sarif-file:
    description: Where to write SARIF, from the workspace. It is written whatever the findings.
    default: steplint.sarif
  diff-base:
    description: A commit, such as the base of a pull request. The job summary then says what changed in each STEP file since.
    default: ""
  binary:
    description: An installed steplint to run. Without it, the action builds its own and caches it.
    default: ""

outputs:
  exit-status:
    description: 0 for a pass, 1 for findings, 2 where the job could not be done.
    value: ${{ steps.check.outputs.status }}

# Inputs reach a script through its environment alone, so none can become code.
runs:
  using: composite
  steps:
    # hashFiles cannot see an action's own files, and a ref such as "main" moves.
    - name: Identify this version
      id: source
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        hash=$(find . -name .git -prune -o -type f -print0 | LC_ALL=C sort -z | xargs -0 git hash-object --no-filters -- | git hash-object --stdin)
        echo "hash=$hash" >>"$GITHUB_OUTPUT"

    - name: Restore steplint
      id: built
      if: inputs.binary == ''
      uses: actions/cache/restore@v5
      with:
        path: ${{ runner.temp }}/steplint/bin
        key: steplint-bin-${{ runner.os }}-${{ runner.arch }}-${{ steps.source.outputs.hash }}

    - name: Set up Go
      if: inputs.binary == '' && steps.built.outputs.cache-hit != 'true'
      uses: actions/setup-go@v6
      with:
        go-version: stable
        cache: false

    - name: Build steplint
      if: inputs.binary == '' && steps.built.outputs.cache-hit != 'true'
      shell: bash
      env:
        GOWORK: "off"
      run: go build -C "$GITHUB_ACTION_PATH" -o "$RUNNER_TEMP/steplint/bin/" ./cmd/steplint

    - name: Save steplint
      if: inputs.binary == '' && steps.built.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ runner.temp }}/steplint/bin
        key: ${{ steps.built.outputs.cache-primary-key }}

    - name: Restore the schemas
      id: schemas
      uses: actions/cache/restore@v5
      with:
        path: ${{ runner.temp }}/steplint/schemas
        key: steplint-schemas-${{ steps.source.outputs.hash }}-
        restore-keys: steplint-schemas-${{ steps.source.outputs.hash }}-

    # This step keeps its status for the last one, so that findings do not stop the schemas being saved.
    - name: Check
      id: check
      shell: bash
      env:
        BINARY: ${{ inputs.binary }}
        FOLDER: ${{ inputs.working-directory }}
        PATHS: ${{ inputs.paths }}
        DOWNLOAD_SCHEMAS: ${{ inputs.download-schemas }}
        FAIL_ON: ${{ inputs.fail-on }}
        SHARD: ${{ inputs.shard }}
        ARGS: ${{ inputs.args }}
        SARIF_FILE: ${{ inputs.sarif-file }}
      run: |
        export STEPLINT_CACHE_DIR="$RUNNER_TEMP/steplint/schemas"
        text="$RUNNER_TEMP/steplint/report.txt"
        mkdir -p "$STEPLINT_CACHE_DIR"
        rm -f "$text"

        # The steps before and after this one know these two by their paths from the workspace.
        case "$SARIF_FILE" in /* | ?:*) ;; *) SARIF_FILE="$PWD/$SARIF_FILE" ;; esac
        case "$BINARY" in /* | ?:*) ;; */*) BINARY="$PWD/$BINARY" ;; esac
        CDPATH='' cd -- "$FOLDER"
        if [ "$FOLDER" = . ] && [ ! -e .git ] && compgen -G '*/.git' >/dev/null; then
          echo "::warning::The repository is checked out in a folder. Name that in the input working-directory, or steplint will miss its configuration and report wrong paths."
        fi

        arguments=(--format=github "--format=text=$text" "--format=sarif=$SARIF_FILE" "--download-schemas=$DOWNLOAD_SCHEMAS")
        if [ -n "$FAIL_ON" ]; then arguments+=("--fail-on=$FAIL_ON"); fi
        if [ -n "$SHARD" ]; then arguments+=("--shard=$SHARD"); fi
        words=$(xargs printf '%s\n' <<<"$ARGS")
        while IFS= read -r line; do
          if [ -n "$line" ]; then arguments+=("$line"); fi
        done <<<"$words"$'\n--\n'"$PATHS"

        status=0
        "${BINARY:-$RUNNER_TEMP/steplint/bin/steplint}" check "${arguments[@]}" || status=$?
        echo "status=$status" >>"$GITHUB_OUTPUT"
        if [ -f "$text" ]; then
          echo "::group::The full report"
          cat "$text"
          echo "::endgroup::"
        fi

        installed=$(find "$STEPLINT_CACHE_DIR" -type f | LC_ALL=C sort)
        if [ -n "$installed" ]; then
          echo "schemas=$(git hash-object --stdin <<<"$installed")" >>"$GITHUB_OUTPUT"
        fi

    - name: Save the schemas
      if: steps.check.outputs.schemas != '' && !endsWith(steps.schemas.outputs.cache-matched-key, steps.check.outputs.schemas)
      uses: actions/cache/save@v5
      with:
        path: ${{ runner.temp }}/steplint/schemas
        key: steplint-schemas-${{ steps.source.outputs.hash }}-${{ steps.check.outputs.schemas }}

    # The comparison informs, and so never fails the job.
    - name: Say what changed
      if: inputs.diff-base != ''
      shell: bash
      env:
        BINARY: ${{ inputs.binary }}
        FOLDER: ${{ inputs.working-directory }}
        PATHS: ${{ inputs.paths }}
        BASE: ${{ inputs.diff-base }}
      run: |
        case "$BINARY" in /* | ?:*) ;; */*) BINARY="$PWD/$BINARY" ;; esac
        export STEPLINT="${BINARY:-$RUNNER_TEMP/steplint/bin/steplint}" STEPLINT_CACHE_DIR="$RUNNER_TEMP/steplint/schemas" GIT_LITERAL_PATHSPECS=1
        summary="$RUNNER_TEMP/steplint/changes.md"
        CDPATH='' cd -- "$FOLDER"
        give_up() {
          echo "::warning::The STEP files were not compared, since $1."
          exit 0
        }

        # A checkout has only its own commit, unless it was asked for more.
        if ! commit=$(git rev-parse --verify --quiet --end-of-options "$BASE^{commit}"); then
          fetch=(git fetch --quiet --no-tags)
          if [ "$(git rev-parse --is-shallow-repository)" = true ]; then fetch+=(--depth=1); fi
          "${fetch[@]}" --end-of-options origin "$BASE" || give_up "the commit in diff-base could not be fetched"
          commit=FETCH_HEAD
        fi

        scope=()
        while IFS= read -r line; do
          if [ -n "$line" ]; then scope+=("$line"); fi
        done <<<"$PATHS"
        git diff --name-only --no-renames --relative -z "$commit" -- "${scope[@]}" >"$summary" || give_up "git could not list those that changed"
        files=()
        shopt -s nocasematch
        while IFS= read -r -d '' file; do
          case "$file" in *.stp | *.step | *.p21 | *.210 | *.stpz) files+=("$file") ;; esac
        done <"$summary"

        echo "No STEP file has changed." >"$summary"
        if [ "${#files[@]}" -gt 0 ]; then
          GIT_EXTERNAL_DIFF="\"\$STEPLINT\" diff --git --format=markdown --" git diff --ext-diff --find-renames "$commit" -- "${files[@]}" >"$summary" ||
            give_up "steplint or git failed"
        fi
        # GitHub drops a summary of more than 1 MiB.
        printf '## Changes to STEP files\n\n' >>"$GITHUB_STEP_SUMMARY"
        LC_ALL=C awk '(size += length + 1) > 1000000 { print "\nThe rest is left out, since a summary cannot be longer."; exit } 1' "$summary" >>"$GITHUB_STEP_SUMMARY"

    - name: Give the verdict
      shell: bash
      env:
        STATUS: ${{ steps.check.outputs.status }}
      run: exit "$STATUS"
