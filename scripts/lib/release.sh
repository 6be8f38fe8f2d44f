# The last release, which the upgrade tests compare this checkout with.
# shellcheck shell=bash

release_commit=f977a8686303c9ad72e9bb15005aa65c14455c61

# Exports TEST_LAST_RELEASE: the folder of its programs, which are built once from git's history, or else "none".
release_build() {
    local folder=build-last-release
    [[ -z ${TEST_LAST_RELEASE-} ]] || return 0
    if [[ $(cat "$folder/commit" 2>/dev/null) != "$release_commit" ]]; then
        if ! git cat-file -e "$release_commit^{commit}" 2>/dev/null; then
            say "This checkout lacks the last release's commit, so the rolling upgrade tests will be skipped."
            say "Run \`git fetch --unshallow\`, or set TEST_LAST_RELEASE to the folder of that release's programs."
            export TEST_LAST_RELEASE=none
            return
        fi
        rm -rf "$folder"
        git archive --prefix="$folder/source/" "$release_commit" | tar -x
        build "$folder/source" "$folder" -DCMAKE_BUILD_TYPE=None # not optimised, which halves the time
        echo "$release_commit" >"$folder/commit"
    fi
    export TEST_LAST_RELEASE=$PWD/$folder/bin
}
