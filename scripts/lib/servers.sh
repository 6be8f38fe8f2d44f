# The server versions that pgbackfill supports, from conda-forge.
# shellcheck shell=bash

# Outside the checkout, since PostgreSQL runs as "nobody" when the tests run as root.
servers_folder=${TEST_SERVERS_FOLDER:-${TMPDIR:-/tmp}/pgbackfill-servers}

# server_package NAME prints the conda-forge package of postgresql-13, redis-6.2 or valkey-9.
server_package() {
    case $1 in
    postgresql-[0-9]*) echo "postgresql=${1#*-}" ;;
    redis-[0-9]* | valkey-[0-9]*) echo "${1%%-*}-server=${1#*-}" ;;
    *) fail "\"$1\" is no server; name one like postgresql-13, redis-6.2 or valkey-9" ;;
    esac
}

# server_program NAME prints the path of the server's own program.
server_program() {
    if [[ $1 == postgresql-* ]]; then
        echo "$servers_folder/$1/bin/postgres"
    else
        echo "$servers_folder/$1/bin/${1%%-*}-server"
    fi
}

# server_use NAME fetches a server unless it is there already, and exports the variable that makes the tests use it.
server_use() {
    local package program
    package=$(server_package "$1")
    program=$(server_program "$1")
    mkdir -p "$servers_folder"
    [[ -O $servers_folder ]] || fail "$servers_folder belongs to another user; set TEST_SERVERS_FOLDER"
    if [[ ! -x $program ]]; then
        command -v micromamba >/dev/null || fail "$1 comes from conda-forge, which needs micromamba on PATH"
        say "Fetching $1 into $servers_folder"
        quietly micromamba create --yes --prefix "$servers_folder/$1" --override-channels --channel conda-forge "$package"
    fi
    if [[ $1 == postgresql-* ]]; then
        export TEST_POSTGRES=${program%/*}
    else
        export TEST_REDIS=$program
    fi
}
