# What every script starts with. Sourcing it moves to the top of the checkout.
# shellcheck shell=bash
set -euo pipefail
script=$(realpath "$0")
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

say() {
    printf '==> %s\n' "$*" >&2
}

fail() {
    printf '%s: %s\n' "${0##*/}" "$*" >&2
    exit 1
}

# usage CODE prints the comment at the top of the script, and exits.
usage() {
    sed -n '2,/^[^#]/s/^# \{0,1\}//p' "$script" >&"$(($1 == 0 ? 1 : 2))"
    exit "$1"
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        fail "this needs root, and there is no sudo. As root, run: $*"
    fi
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || fail "$output"$'\n'"this failed: $*"
}

# build SOURCE FOLDER [CMAKE OPTION...]
build() {
    say "Building in $2"
    CMAKE_GENERATOR=Ninja quietly cmake -S "$1" -B "$2" "${@:3}"
    quietly cmake --build "$2" --parallel "$(nproc)"
}

build_tests() {
    build . build-test -DBACKFILL_TESTS=ON -DBACKFILL_SANITIZE=ON -DBACKFILL_WERROR=ON
}

# For long runs, where the sanitizers would take most of the time.
build_quick_tests() {
    build . build-quick -DBACKFILL_TESTS=ON -DCMAKE_BUILD_TYPE=None
}
