#!/bin/sh
# Runs a command with POVERKA_TEST_POSTGRES naming a throw-away PostgreSQL server on loopback.
# POVERKA_POSTGRES_BIN is the folder with initdb and pg_ctl, where it is not Debian's for version 15.
set -eu

if [ $# -eq 0 ]; then
    echo "usage: $0 COMMAND [ARGUMENT...]" >&2
    exit 2
fi

bin=${POVERKA_POSTGRES_BIN:-/usr/lib/postgresql/15/bin}
if [ ! -x "$bin/initdb" ]; then
    echo "$0: there is no initdb in $bin; install postgresql-15 or set POVERKA_POSTGRES_BIN" >&2
    exit 2
fi

# Not under TMPDIR, which the server's own user may be unable to enter.
folder=$(mktemp -d /tmp/poverka-postgres.XXXXXX)

# PostgreSQL refuses to run as root.
as_server() (
    cd "$folder"
    if [ "$(id -u)" -eq 0 ]; then
        setpriv --reuid nobody --regid "$(id -g nobody)" --clear-groups "$@"
    else
        "$@"
    fi
)

# shellcheck disable=SC2317 # The trap calls it.
finish() {
    as_server "$bin/pg_ctl" stop --pgdata data --mode immediate >/dev/null 2>&1 || true
    rm -rf "$folder"
}
trap finish EXIT
trap 'exit 130' INT
trap 'exit 143' HUP TERM

random() {
    od -An -N"$1" -t"$2" /dev/urandom | tr -d ' \n'
}

password=$(random 16 x1)
echo "$password" >"$folder/password"
if [ "$(id -u)" -eq 0 ]; then
    chown -R nobody "$folder"
fi
as_server "$bin/initdb" --pgdata data --username poverka --pwfile password --auth scram-sha-256 \
    --encoding UTF8 --no-locale --no-sync >/dev/null

# A port that is taken makes the start fail, and another is tried.
for _ in 1 2 3 4 5 6 7 8; do
    port=$((20000 + $(random 2 u2) % 12000))
    if as_server "$bin/pg_ctl" start --pgdata data --log log --wait \
        --options "-c listen_addresses=127.0.0.1 -c port=$port -c unix_socket_directories=" >/dev/null 2>&1; then
        POVERKA_TEST_POSTGRES="postgres://poverka:$password@127.0.0.1:$port/postgres" "$@"
        exit
    fi
done
cat "$folder/log" >&2
exit 2
