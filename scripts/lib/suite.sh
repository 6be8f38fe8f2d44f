# What the scripts that run the test suite share.
# shellcheck shell=bash

# apt cannot install node-pg beside a Node.js that is not Debian's own, so its JavaScript is only unpacked.
unpack_node_pg() {
    local folder=build-node-pg package
    local download=(env -C "$folder.part" apt-get download node-pg node-readable-stream node-split2 node-xtend)
    if [[ ! -d $folder ]]; then
        mkdir -p "$folder.part"
        if ! "${download[@]}" >/dev/null 2>&1; then
            as_root apt-get -qq update || true
            quietly "${download[@]}"
        fi
        for package in "$folder.part"/*.deb; do
            dpkg-deb --extract "$package" "$folder.part"
        done
        mv "$folder.part" "$folder"
    fi
    export NODE_PATH=$PWD/$folder/usr/share/nodejs
}

# Gets all that the tests need but their own build.
suite_prepare() {
    scripts/install-packages build servers test
    unpack_node_pg
    unset "${!CRITERION_@}"
}

# suite_run BUILD [PATTERN] runs the unit and end-to-end tests that match, and prints how many passed and failed.
suite_run() {
    local no_test_ran=5 # see tests/support/runner.h
    local passed=0 failed=0 kind code output failed_here
    for kind in unit e2e; do
        say "Running the $kind tests"
        code=0
        output=$(timeout --foreground 30m "$1/bin/$kind-tests" ${2:+--filter "$2"}) || code=$?
        failed_here=0
        if [[ ${output##*$'\n'} =~ ^([0-9]+)\ passed,\ ([0-9]+)\ failed$ ]]; then
            passed=$((passed + BASH_REMATCH[1]))
            failed_here=${BASH_REMATCH[2]}
        elif ((code == 0)); then
            code=1
        fi
        # A pattern may match in one binary alone.
        if ((code != 0 && failed_here == 0)) && [[ $code != "$no_test_ran" || -z ${2-} ]]; then
            say "$kind-tests did not finish (exit code $code)"
            failed_here=1
        fi
        failed=$((failed + failed_here))
    done
    ((passed + failed > 0)) || fail "no test matches \"${2-}\"; $1/bin/e2e-tests --list shows their names"
    echo "$passed passed, $failed failed"
    ((failed == 0))
}
