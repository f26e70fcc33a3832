name: Checkout
description: Plays actions/checkout under act, with a depth-1 fetch from the stand-in.
inputs:
  ref:
    description: The branch, if not the event's ref
  persist-credentials:
    description: Ignored, since none are kept
outputs:
  commit:
    description: The commit that was checked out
    value: ${{ steps.fetch.outputs.commit }}
runs:
  using: composite
  steps:
    - id: fetch
      shell: bash
      env:
        REF: ${{ inputs.ref || github.ref }}
        TOKEN: ${{ github.token }}
      run: |
        git init --quiet
        git remote add origin "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        git -c http.extraheader="Authorization: Bearer $TOKEN" fetch --quiet --depth=1 origin "$REF"
        git checkout --quiet FETCH_HEAD
        echo "commit=$(git rev-parse HEAD)" >>"$GITHUB_OUTPUT"
