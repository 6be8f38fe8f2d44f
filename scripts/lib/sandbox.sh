# A throwaway PostgreSQL and Redis on private sockets. They go, with their files, when the script exits.
# shellcheck shell=bash

sandbox=$(mktemp -d -t pgbackfill-XXXXXX)
chmod 711 "$sandbox"
sandbox_children=()

sandbox_stop() {
    local i signal pid
    for ((i = ${#sandbox_children[@]} - 1; i >= 0; i--)); do
        read -r signal pid <<<"${sandbox_children[i]}"
        kill -s "$signal" "$pid" 2>/dev/null || true
        wait "$pid" 2>/dev/null || true
    done
    sandbox_children=()
}

# sandbox_remove CODE shows the ends of the logs if the script has failed.
sandbox_remove() {
    trap '' INT TERM HUP
    if (($1 == 1)); then
        tail -v -n 5 "$sandbox"/*.log >&2 2>/dev/null || true
    fi
    sandbox_stop
    rm -rf "$sandbox"
}
trap 'sandbox_remove $?' EXIT
trap 'exit 130' INT
trap 'exit 143' TERM HUP

# PostgreSQL refuses to run as root.
as_nobody=()
if ((EUID == 0)); then
    as_nobody=(--reuid 65534 --regid 65534 --clear-groups)
fi

# sandbox_spawn NAME SIGNAL [SETPRIV OPTION...] COMMAND... starts a program that SIGNAL will stop.
sandbox_spawn() {
    (cd "$sandbox" && exec setsid setpriv --pdeathsig "$2" "${@:3}" >>"$1.log" 2>&1) &
    sandbox_children+=("$2 $!")
}

sandbox_await() {
    local deadline=$((SECONDS + 60))
    until "$@" >/dev/null 2>&1; do
        if ((SECONDS > deadline)) || ! kill -0 "$!" 2>/dev/null; then
            fail "$1 gets no answer from the server that was just started"
        fi
        sleep 0.05
    done
}

# sandbox_start [POSTGRES OPTION...] exports DATABASE_URL and REDIS_URL, and hides the caller's own.
sandbox_start() {
    local data=$sandbox/postgres redis=$sandbox/redis.sock initdb
    unset "${!PG@}" "${!BACKFILL_@}"
    initdb=$(printf '%s\n' /usr/lib/postgresql/*/bin/initdb | sort -V | tail -n 1)
    export PATH=${initdb%/*}:$PATH
    export DATABASE_URL="postgresql:///postgres?host=$data&user=postgres" REDIS_URL=unix://$redis

    say "Starting PostgreSQL and Redis in $sandbox"
    mkdir -m 700 "$data"
    ((EUID != 0)) || chown 65534:65534 "$data"
    quietly env -C "$sandbox" setpriv --pdeathsig KILL "${as_nobody[@]}" \
        initdb --no-sync --auth=trust --username=postgres --encoding=UTF8 --locale=C.UTF-8 "$data"
    sandbox_spawn postgres QUIT "${as_nobody[@]}" postgres -D "$data" -k "$data" -h '' "$@"
    sandbox_await pg_isready -d "$DATABASE_URL"
    sandbox_spawn redis TERM redis-server --port 0 --unixsocket "$redis" --unixsocketperm 700 --save ''
    sandbox_await redis-cli -s "$redis" ping
}

sql() {
    psql -qXAt -v ON_ERROR_STOP=1 -d "$DATABASE_URL" "$@"
}

# run_main_job ROWS loads the posts, fills them with the programs on PATH, and checks every row.
run_main_job() {
    say "Loading $1 posts"
    sql -v rows="$1" -f demo/posts.sql
    say "Starting two workers"
    sandbox_spawn worker-1 TERM backfill-worker
    sandbox_spawn worker-2 TERM backfill-worker
    say "enqueue backfill_org_id --wait"
    env -C "$sandbox" timeout --foreground 10m enqueue backfill_org_id --wait || fail "the run did not succeed"
    check_posts "$1"
}

# check_posts ROWS
check_posts() {
    local right
    right=$(sql -c 'SELECT count(*) FROM posts JOIN users ON users.id = user_id WHERE organization_id = org_id')
    ((right == $1)) || fail "only $right of $1 posts have their user's organization"
    say "All $right posts have their user's organization"
}
